// A part is lines of JSON: first an object whose long lists are empty, then `[path, items]` for each batch of them.
// No line takes long to parse, so a page that reads a big part never stops answering.
import { newId, type Part } from "./records";

const BATCH = 25;
/** Deep enough for `model.operations`. */
const DEEPEST_LIST = 2;
const LONGEST_TURN_MS = 20;

type Batch = readonly [path: readonly string[], items: readonly unknown[]];

function withoutLongLists(value: unknown, path: readonly string[], batches: Batch[]): unknown {
  if (Array.isArray(value)) {
    if (value.length <= BATCH) return value;
    for (let at = 0; at < value.length; at += BATCH) batches.push([path, value.slice(at, at + BATCH)]);
    return [];
  }
  if (typeof value !== "object" || value === null || path.length === DEEPEST_LIST) return value;
  const entries = Object.entries(value).map(([key, inner]) => [key, withoutLongLists(inner, [...path, key], batches)]);
  return Object.fromEntries(entries);
}

export function packPart(content: object): Part {
  const batches: Batch[] = [];
  const lines = [withoutLongLists(content, [], batches), ...batches].flatMap((line) => [JSON.stringify(line), "\n"]);
  return { id: newId(), blob: new Blob(lines) };
}

/** Unlike a timer, a message is not held back in a tab that is out of sight. */
function nextTask(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(undefined);
  return new Promise((resolve) => (port1.onmessage = resolve)).finally(() => port1.close());
}

export async function unpackPart<Content>({ blob }: Part): Promise<Content> {
  const bytes = new Uint8Array(await blob.arrayBuffer());
  const decoder = new TextDecoder();
  let at = 0;
  function nextLine(): unknown {
    const end = bytes.indexOf(10, at);
    if (end < 0) throw new Error("The stored project is cut short. Drop its sources again.");
    const line = decoder.decode(bytes.subarray(at, end));
    at = end + 1;
    return JSON.parse(line);
  }

  const content = nextLine();
  for (let turnStart = performance.now(); at < bytes.length;) {
    const [path, items] = nextLine() as Batch;
    (path.reduce((holder, key) => Object(holder)[key], content) as unknown[]).push(...items);
    if (performance.now() - turnStart < LONGEST_TURN_MS) continue;
    await nextTask();
    turnStart = performance.now();
  }
  return content as Content;
}
