import type { ReactNode } from "react";
import type { Operation, Response } from "../../model";
import { statusText } from "../../wording";
import type { ViewerWords } from "../../wording/viewer";
import { Permalink } from "../parts/copy";
import { statusTone } from "../parts/labels";
import { InferredMark, SourceAction } from "../parts/origins";
import { Prose } from "../parts/Prose";
import type { TreeView } from "../tree/shape";
import { Tree } from "../tree/Tree";
import { isWithin, type Place } from "../state/place";
import { useChoice, useSite } from "../state/site";
import { Icon } from "../ui";
import { Causes } from "./Causes";
import { Contents } from "./Contents";
import { ResponsePanel } from "./ResponsePanel";

function statusLabel(status: string, words: ViewerWords): string {
  return status === "result" || status === "error" ? words[status] : status;
}

export function Responses({ operation, view }: { readonly operation: Operation; readonly view: TreeView }): ReactNode {
  const { words, isPrint } = useSite();
  const { id, responses } = operation;
  const main = responses.find(({ status }) => statusTone(status) === "success") ?? responses[0];
  const withBody = responses.filter(({ contents }) => contents.length > 0);
  const [chosen, choose] = useChoice(view.stamp, view.target?.[2] ?? main?.status);
  const shown = withBody.find(({ status }) => status === chosen) ?? withBody[0];
  if (responses.length === 0) return null;
  return (
    <div className="columns">
      <div>
        <h4 className="part-title">{responses.length > 1 ? words.responses : words.response}</h4>
        {responses.map((response) => (
          <ResponseRow
            key={response.status}
            response={response}
            place={["endpoints", id, response.status]}
            view={view}
            isMain={response === main}
            onOpen={() => choose(response.status)}
          />
        ))}
      </div>
      <div className="beside">
        {withBody
          .filter((one) => one === shown || (isPrint && one.contents.some(({ examples }) => examples)))
          .map((response, index) => (
            <ResponsePanel
              key={index}
              response={response}
              tabs={(isPrint ? [response] : withBody).map(({ status }) => ({
                status,
                label: statusLabel(status, words),
              }))}
              onSelect={choose}
            />
          ))}
      </div>
    </div>
  );
}

interface ResponseRowProps {
  readonly response: Response;
  readonly place: Place;
  readonly view: TreeView;
  readonly isMain: boolean;
  readonly onOpen: () => void;
}

function ResponseRow({ response, place, view, isMain, onOpen }: ResponseRowProps): ReactNode {
  const { words, isPrint } = useSite();
  const { status, description, contents, headers = [], causes = [], basis } = response;
  const holdsTarget = isWithin(view.target, place);
  const isTarget = holdsTarget && view.target?.length === place.length;
  const [isOpen, setOpen] = useChoice(
    view.stamp,
    view.expansion === "all" || holdsTarget || (isMain && view.expansion === "usual"),
  );
  const canOpen = contents.length > 0 || headers.length > 0;
  const told = causes.filter(
    (cause) => cause.errorCode || cause.exception || (cause.message && cause.message !== description),
  );
  const evidence = response.evidence ?? causes.find((cause) => cause.evidence)?.evidence;
  const title = (
    <>
      <span className="status" data-tone={statusTone(status)}>
        {statusLabel(status, words)}
      </span>{" "}
      <span className="status-text">{statusText(status)}</span>
    </>
  );
  // Some services answer every failure with 200 and a code in the body. Those must not read as what 200 means.
  const hidesErrors = statusTone(status) === "success" && told.some((cause) => cause.errorCode ?? cause.exception);
  const causeList = told.length > 0 && (
    <Causes causes={told} description={description} showsAll={holdsTarget || view.expansion === "all"} />
  );
  function toggle(): void {
    setOpen(!isOpen);
    if (!isOpen && contents.length > 0) onOpen();
  }
  return (
    <div className="response">
      <div className="response-own" data-target={isTarget || undefined} tabIndex={isTarget ? -1 : undefined}>
        <div className="field-head">
          {canOpen ? (
            <button type="button" className="disclosure" aria-expanded={isOpen} onClick={toggle}>
              <Icon name="chevron-right" size={12} />
              {title}
            </button>
          ) : (
            <span>{title}</span>
          )}
          {isMain && contents.length === 0 && <span className="remark"> {words.noBody}</span>}
          {basis === "inferred" && (hidesErrors || !told.some((cause) => cause.evidence)) && (
            <InferredMark evidence={evidence} />
          )}
          <span className="row-actions">
            <SourceAction origin={response.origin} name={status} />
            <Permalink to={place} name={status} />
          </span>
        </div>
        {description !== statusText(status) && <Prose text={description} />}
        {!hidesErrors && causeList}
      </div>
      {canOpen && isOpen && (
        <div className="response-inside">
          {headers.length > 0 && (
            <div className="body">
              <div className="body-head muted">{words.headers}</div>
              <Tree
                type={{ kind: "object", properties: headers }}
                place={[...place, "~headers"]}
                view={view}
                direction="response"
              />
            </div>
          )}
          <Contents contents={contents} place={place} view={view} direction="response" isBrief={isPrint && !isMain} />
        </div>
      )}
      {hidesErrors && (
        <div className="hidden-errors">
          <p className="hint">{words.errorsWithin}</p>
          {causeList}
        </div>
      )}
    </div>
  );
}
