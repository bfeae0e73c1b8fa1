import { useEffect, useMemo, useRef, type ReactNode } from "react";
import { curl, parseJson, type HttpRequest } from "../../requests";
import { statusText } from "../../wording";
import { Code } from "../parts/Code";
import { CopyButton } from "../parts/copy";
import { codes, Facts } from "../parts/facts";
import { statusTone } from "../parts/labels";
import { useSite } from "../state/site";
import { Icon } from "../ui";
import { indentJson, type Answer, type Failure } from "./send";

const KILOBYTE = 1000;

interface OutcomeProps {
  readonly outcome: Answer | Failure | "waiting" | undefined;
  readonly request: HttpRequest;
}

export function Outcome({ outcome, request }: OutcomeProps): ReactNode {
  const { words } = useSite();
  const box = useRef<HTMLElement>(null);
  useEffect(() => {
    if (outcome) box.current?.scrollIntoView({ block: "nearest" });
  }, [outcome]);
  return (
    <section ref={box} aria-label={words.response}>
      {typeof outcome !== "object" ? (
        <p className="panel panel-empty" role="status">
          {outcome ? words.sending : words.notSentYet}
        </p>
      ) : outcome.kind === "answer" ? (
        <AnswerView answer={outcome} />
      ) : (
        <FailureView failure={outcome} request={request} />
      )}
    </section>
  );
}

function AnswerView({ answer }: { readonly answer: Answer }): ReactNode {
  const { words } = useSite();
  const { status, milliseconds, headers, body, text, redirectedTo } = answer;
  const shown = useMemo(() => (text && parseJson(text) !== undefined ? indentJson(text) : text), [text]);
  const size = body.size < KILOBYTE ? `${body.size} B` : `${(body.size / KILOBYTE).toFixed(1)} kB`;
  return (
    <div className="panel">
      <div className="panel-head">
        <span className="panel-title" role="alert">
          <span className="status" data-tone={statusTone(String(status))}>
            {status}
          </span>{" "}
          {statusText(status)}
        </span>
        <span className="panel-note">{`${milliseconds} ms · ${size}`}</span>
        {text && <CopyButton label={words.copy} text={text} />}
        {body.size > 0 && (
          <button
            type="button"
            className="button quiet small square"
            aria-label={words.saveBody}
            title={words.saveBody}
            onClick={() => save(answer)}
          >
            <Icon name="download" size={14} />
          </button>
        )}
      </div>
      {shown ? <Code text={shown} /> : <p className="panel-empty">{body.size > 0 ? words.binaryBody : words.noBody}</p>}
      <details className="answer-headers" open>
        <summary>{words.headers}</summary>
        <Facts
          facts={[[words.redirectedTo, redirectedTo], ...headers.map(({ name, value }) => [name, value] as const)]}
        />
        {answer.isCrossOrigin && <p className="hint">{words.hiddenHeaders}</p>}
      </details>
    </div>
  );
}

function save({ body, headers }: Answer): void {
  const disposition = headers.find(({ name }) => name === "content-disposition")?.value ?? "";
  const link = document.createElement("a");
  link.download = /filename="?([^";]+)/.exec(disposition)?.[1] ?? "response";
  link.href = URL.createObjectURL(body);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href));
}

function FailureView({
  failure: { cause, detail },
  request,
}: {
  readonly failure: Failure;
  readonly request: HttpRequest;
}): ReactNode {
  const { words } = useSite();
  const isBrowsersDoing = cause !== "address" && cause !== "incomplete";
  // A page opened from disk has no origin that a server could name.
  const origin = location.protocol === "file:" ? "*" : location.origin;
  return (
    <div className="notice failure" data-tone="danger">
      <p role="alert">
        {words.failures[cause]} {detail}
      </p>
      {cause === "network" && (
        <p>
          {words.allowOrigin} {codes([`Access-Control-Allow-Origin: ${origin}`])}
        </p>
      )}
      {isBrowsersDoing && (
        <div className="panel">
          <div className="panel-head">
            <span className="panel-title">{words.useCurl}</span>
            <CopyButton label={words.copy} text={curl(request)} />
          </div>
          <Code text={curl(request)} />
        </div>
      )}
    </div>
  );
}
