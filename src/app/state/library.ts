import { asStorageError, Library, newId, StorageError } from "../../storage";
import { notify, useApp } from "./store";

let opening: Promise<Library | undefined> | undefined;

function warnNothingIsKept({ message }: StorageError): undefined {
  opening = Promise.resolve(undefined);
  notify({ topic: "storage", tone: "warning", title: "Nothing is kept", text: message });
}

function onClosed(cause: "newer" | "cleared"): void {
  opening = undefined;
  if (cause === "newer") warnNothingIsKept(new StorageError(cause));
}

/** Undefined when the browser stores nothing for us, which the user is told once. */
export function library(): Promise<Library | undefined> {
  return (opening ??= Library.open(onClosed).catch((error: unknown) => warnNothingIsKept(asStorageError(error))));
}

export async function refreshList(): Promise<void> {
  useApp.setState({ stored: (await (await library())?.list()) ?? [] });
}

const lockName = (id: string): string => `restdrop-work-${id}`;

/** Leaves a mark for as long as `work` runs. The lock tells other tabs that the mark's owner is alive. */
export async function marked(description: string, work: () => Promise<void>): Promise<void> {
  const opened = await library();
  if (!opened || !navigator.locks) return work();
  const id = newId();
  await navigator.locks.request(lockName(id), async () => {
    // The mark is a courtesy: a full disk must not stop the work, and saving reports it anyway.
    await opened.markUnfinished(id, description).catch(() => undefined);
    await work().finally(() => opened.takeUnfinished(id).catch(() => undefined));
  });
}

export async function reportInterruptedWork(): Promise<void> {
  const opened = await library();
  if (!opened || !navigator.locks) return;
  for (const id of await opened.unfinishedIds()) {
    const description = await navigator.locks.request(lockName(id), () => opened.takeUnfinished(id));
    if (description === undefined) continue;
    notify({
      topic: "interrupted",
      tone: "warning",
      title: "A tab was closed before its work was done",
      text: `It was busy with: ${description}. Your stored projects are whole. If that change is missing, make it again.`,
    });
  }
}
