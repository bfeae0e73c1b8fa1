import type { ReactNode } from "react";
import { exampleOfField } from "../../examples";
import type { ApiModel, HttpOperation, Operation } from "../../model";
import { bodyText } from "../../requests";
import { Code } from "../parts/Code";
import { CopyButton } from "../parts/copy";
import { useSite } from "../state/site";

type Call = Exclude<Operation, HttpOperation>;

/** How to call what is not HTTP: its signature, and an example of what it takes. */
export function CallPanel({ operation }: { readonly operation: Call }): ReactNode {
  const { model, words } = useSite();
  const samples = [
    { title: words.signature, text: signatureOf(operation) },
    { title: operation.body ? words.payload : words.places.argument, text: inputExample(model, operation) },
  ];
  return samples.map(
    ({ title, text }) =>
      text && (
        <div key={title} className="panel inverse">
          <div className="panel-head">
            <span className="panel-title">{title}</span>
            <CopyButton label={words.copy} text={text} />
          </div>
          <Code text={text} />
        </div>
      ),
  );
}

function signatureOf(operation: Call): string | undefined {
  if (operation.kind !== "management") return operation.kind === "rpc" ? operation.signature : undefined;
  const head = `${operation.valueType} ${operation.name}`;
  return operation.member === "attribute" ? head : `${head}(${operation.argumentTypes.join(", ")})`;
}

function inputExample(model: ApiModel, { body, parameters }: Call): string | undefined {
  const content = body?.contents[0];
  if (content) return bodyText(model, content, "application/json", "request");
  const values = parameters
    .filter((one) => one.in === "argument")
    .map((one) => [one.name, exampleOfField(model, one, "request")]);
  return values.length > 0 ? JSON.stringify(Object.fromEntries(values), null, 2) : undefined;
}
