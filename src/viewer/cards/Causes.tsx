import type { ReactNode } from "react";
import type { Cause } from "../../model";
import { useFirst } from "../parts/choices";
import { InferredMark } from "../parts/origins";

const FIRST_CAUSES = 5;

interface CausesProps {
  readonly causes: readonly Cause[];
  readonly description?: string;
  readonly showsAll: boolean;
}

/** The ways in which a status comes about. */
export function Causes({ causes, description, showsAll }: CausesProps): ReactNode {
  const [shown, showAll] = useFirst(causes, FIRST_CAUSES, showsAll);
  return (
    <>
      <ul className="causes">
        {shown.map(({ errorCode, exception, message, evidence }, index) => (
          <li key={index}>
            {errorCode && (
              <code className="chip" title={errorCode.constant}>
                {errorCode.code}
              </code>
            )}{" "}
            {message !== description && message}{" "}
            {(errorCode ? errorCode.code !== errorCode.constant && !message : exception) && (
              <code className="muted" title={exception}>
                {errorCode?.constant ?? exception?.replace(/^.*\./, "")}
              </code>
            )}{" "}
            <InferredMark evidence={evidence} />
          </li>
        ))}
      </ul>
      {showAll}
    </>
  );
}
