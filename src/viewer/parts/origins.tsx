import type { ReactNode } from "react";
import type { Evidence, Origin } from "../../model";
import { useAuthor, useSite, useViewer } from "../state/site";
import { Dialog, Icon } from "../ui";

/** `OrderController.java:48`, which opens the line for an author. */
export function SourceLink({ origin, onOpen }: { readonly origin?: Origin; readonly onOpen?: () => void }): ReactNode {
  const { openSource } = useAuthor();
  if (!origin) return null;
  const text = `${origin.file.replace(/^.*\//, "")}:${origin.line}`;
  if (!openSource) {
    return (
      <span className="source" title={origin.file}>
        {text}
      </span>
    );
  }
  return (
    <button
      type="button"
      className="source"
      title={origin.file}
      onClick={() => {
        onOpen?.();
        openSource(origin);
      }}
    >
      <Icon name="code" size={13} /> {text}
    </button>
  );
}

export function SourceAction({ origin, name }: { readonly origin?: Origin; readonly name: string }): ReactNode {
  const { words } = useSite();
  const { openSource } = useAuthor();
  if (!origin || !openSource) return null;
  const label = words.sourceOf(name);
  return (
    <button type="button" className="row-action" aria-label={label} title={label} onClick={() => openSource(origin)}>
      <Icon name="code" size={13} />
    </button>
  );
}

export function InferredMark({ evidence }: { readonly evidence?: Evidence }): ReactNode {
  const { words, store } = useSite();
  if (!evidence) return null;
  return (
    <button
      type="button"
      className="inferred"
      aria-label={`${words.isInferred}: ${words.why}`}
      title={words.why}
      onClick={() => store.setState({ explaining: evidence })}
    >
      {words.isInferred}
    </button>
  );
}

export function WhyDialog(): ReactNode {
  const { words, store } = useSite();
  const evidence = useViewer((state) => state.explaining);
  if (!evidence) return null;
  const close = (): void => store.setState({ explaining: undefined });
  return (
    <Dialog title={words.why} closeLabel={words.close} onClose={close}>
      <p>{words.whyAnswer}</p>
      <ol className="call-chain">
        {evidence.calls.map(({ name, origin }, index) => (
          <li key={index}>
            <code>{name}</code> <SourceLink origin={origin} onOpen={close} />
          </li>
        ))}
        <li>
          <strong>{words.foundAt}</strong> <SourceLink origin={evidence.origin} onOpen={close} />
        </li>
      </ol>
    </Dialog>
  );
}
