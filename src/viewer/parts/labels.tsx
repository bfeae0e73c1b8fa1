import { Fragment, type ReactNode } from "react";
import type { Operation } from "../../model";
import { Link } from "./Link";

const METHOD_TONES: ReadonlyMap<string, string> = new Map([
  ["GET", "success"],
  ["POST", "info"],
  ["PUT", "warning"],
  ["PATCH", "special"],
  ["DELETE", "danger"],
]);

const STATUS_TONES: ReadonlyMap<string, string> = new Map([
  ["2", "success"],
  ["3", "info"],
  ["4", "warning"],
  ["5", "danger"],
  ["result", "success"],
  ["error", "danger"],
]);

export const LEVEL_TONES = { error: "danger", warning: "warning", advice: "info", info: "info" } as const;

export function methodTone(method: string): string {
  return METHOD_TONES.get(method) ?? "plain";
}

export function statusTone(status: string): string {
  return STATUS_TONES.get(status) ?? STATUS_TONES.get(status.charAt(0)) ?? "plain";
}

export function Method({ method }: { readonly method: string }): ReactNode {
  return (
    <span className="method" data-tone={methodTone(method)}>
      {method}
    </span>
  );
}

/** Marks the variables, and lets a long path break after a slash. */
export function Path({ path }: { readonly path: string }): ReactNode {
  return (
    <span className="path">
      {path.split(/(\{[^}]*\}|\/)/).map((piece, index) => (
        <Fragment key={index}>
          {piece.startsWith("{") ? <var>{piece}</var> : piece}
          {piece === "/" && <wbr />}
        </Fragment>
      ))}
    </span>
  );
}

export function OperationLink({ operation }: { readonly operation: Operation }): ReactNode {
  return (
    <Link className="operation-link" to={["endpoints", operation.id]}>
      <Method method={operation.method} /> <Path path={operation.path} />
      {operation.summary && <span className="muted"> {operation.summary}</span>}
    </Link>
  );
}
