import type { ReactNode } from "react";
import type { Operation, ParameterPlace } from "../../model";
import { Prose } from "../parts/Prose";
import type { TreeView } from "../tree/shape";
import { Tree } from "../tree/Tree";
import { useSite } from "../state/site";
import { Contents } from "./Contents";

export const PLACES: readonly ParameterPlace[] = ["argument", "path", "matrix", "query", "header", "cookie"];

export function Inputs({ operation, view }: { readonly operation: Operation; readonly view: TreeView }): ReactNode {
  const { words } = useSite();
  const { id, kind, parameters, body } = operation;
  return (
    <>
      {PLACES.map((place) => {
        const properties = parameters.filter((parameter) => parameter.in === place);
        return (
          properties.length > 0 && (
            <div key={place}>
              <h4 className="part-title">{words.places[place]}</h4>
              <Tree
                type={{ kind: "object", properties }}
                place={["endpoints", id, place]}
                view={view}
                direction="request"
              />
            </div>
          )
        );
      })}
      {body && (
        <div>
          <h4 className="part-title">
            {kind === "http" ? words.requestBody : words.payload}{" "}
            <span className={body.required ? "required" : "remark"}>
              {body.required ? words.isRequired : words.isOptional}
            </span>
          </h4>
          <Prose className="body-prose" text={body.description} />
          <Contents contents={body.contents} place={["endpoints", id, "body"]} view={view} direction="request" />
        </div>
      )}
    </>
  );
}
