import { useEffect, useRef, type ReactNode } from "react";
import { hashOf, type Place } from "../state/place";
import { useSite, useViewer } from "../state/site";
import { Icon } from "../ui";

const NOTICE_MS = 1600;

export function useCopy(): (text: string) => void {
  const { store, words } = useSite();
  return (text) => {
    void writeClipboard(text).then((isDone) =>
      store.setState({ notice: { text: isDone ? words.copied : words.copyFailed } }),
    );
  };
}

/** The Clipboard API is absent from pages served over plain HTTP, where the old command still works. */
async function writeClipboard(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    const fill = (event: ClipboardEvent): void => {
      event.clipboardData?.setData("text/plain", text);
      event.preventDefault();
    };
    document.addEventListener("copy", fill);
    const isDone = document.execCommand("copy");
    document.removeEventListener("copy", fill);
    return isDone;
  }
}

export function addressOf(place: Place): string {
  return location.href.replace(/#.*/, "") + hashOf(place);
}

export function CopyButton({ label, text }: { readonly label: string; readonly text: string }): ReactNode {
  const copy = useCopy();
  return (
    <button
      type="button"
      className="button quiet small square"
      aria-label={label}
      title={label}
      onClick={() => copy(text)}
    >
      <Icon name="copy" size={14} />
    </button>
  );
}

/** Copies the link to a place that is already in view. */
export function Permalink({ to, name }: { readonly to: Place; readonly name: string }): ReactNode {
  const { store, words, isEmbedded, isPrint } = useSite();
  const copy = useCopy();
  if (isEmbedded || isPrint) return null;
  return (
    <a
      className="row-action"
      href={hashOf(to)}
      aria-label={words.linkTo(name)}
      title={words.copyLink}
      onClick={(event) => {
        event.preventDefault();
        store.getState().mark(to);
        copy(addressOf(to));
      }}
    >
      <Icon name="link" size={13} />
    </a>
  );
}

/** A popover, so that it also shows above a dialog. */
export function CopyNotice(): ReactNode {
  const { store } = useSite();
  const notice = useViewer((state) => state.notice);
  const toast = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!notice) return undefined;
    toast.current?.showPopover();
    const timer = setTimeout(() => store.setState({ notice: undefined }), NOTICE_MS);
    return () => clearTimeout(timer);
  }, [notice, store]);
  return (
    <div role="status">
      {notice && (
        <div ref={toast} className="toast" popover="manual">
          {notice.text}
        </div>
      )}
    </div>
  );
}
