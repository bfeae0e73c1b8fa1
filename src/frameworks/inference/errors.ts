// The outcomes of exceptions, and of requests that validation refuses.
import { remembered } from "../../java";
import {
  classOf,
  exactly,
  fingerprintOf,
  isCheck,
  type Effect,
  type Frame,
  type Single,
  type Trail,
} from "../../java/flow";
import type { Cause } from "../../model";
import type { Handler, Outcome } from "../framework";
import { causeOf } from "./causes";
import { evidenceOf, type InferenceContext } from "./context";
import type { Failure, Failures } from "./failures";
import { refusalsOf } from "./validation";

/** Further from the handler than this, a general exception guards against bugs and not against requests. */
const DEEPEST_ASSERTION = 3;
const INVALID: Cause = { basis: "default", message: "The request is not valid." };

const causes = new WeakMap<Single, Cause>();

export function refusedOutcomes(handler: Handler, failures: Failures, context: InferenceContext): readonly Outcome[] {
  return refusalsOf(handler, context).flatMap(({ exception, status, at }) =>
    failures
      .of(exactly(exception), handler, status)
      .filter((failure) => failure.status >= 400 && failure.status < 500)
      .map((failure) => failed(failure, INVALID, [at], context)),
  );
}

export function thrownOutcomes(
  thrown: readonly Effect[],
  handler: Handler,
  frame: Frame,
  failures: Failures,
  context: InferenceContext,
): readonly Outcome[] {
  const seen = new Set<string>();
  // The shortest way to an exception explains it best.
  return thrown
    .toSorted((left, right) => left.trail.length - right.trail.length)
    .flatMap(({ value, trail }) => {
      const at = trail.at(-1);
      if (value.kind === "choice" || !at || seen.has(fingerprintOf(value).whole)) return [];
      if (isAssertion(value, trail)) return [];
      seen.add(fingerprintOf(value).whole);
      return failures.of(value, handler).flatMap((failure) => {
        if (failure.status === 500 && isBarePresenceCheck(value)) return [];
        const cause = remembered(causes, value, () => causeOf(value, at, frame));
        const isTelling = failure.status >= 300 || cause.errorCode || cause.message;
        return isTelling
          ? [
              failed(
                failure,
                failure.message && !cause.message ? { ...cause, message: failure.message } : cause,
                trail,
                context,
              ),
            ]
          : [];
      });
    });
}

function isAssertion(exception: Single, trail: Trail): boolean {
  const name = classOf(exception)?.name ?? "";
  if (name !== "java.lang.IllegalArgumentException")
    return trail.length > DEEPEST_ASSERTION && /^java\.(lang|util|io)\./.test(name);
  // Behind the first callee the arguments are the program's own, unless a method is there to check them.
  return trail.length > 2 && !trail.slice(1).some(({ scope }) => isCheck(scope.method?.name ?? ""));
}

/** As with `orElseThrow()`: an author who leaves it to the catch-all knows that the value is there. */
function isBarePresenceCheck(exception: Single): boolean {
  const isBare = exception.kind === "object" && exception.arguments.length === 0;
  return isBare && /^java\.\w+\.(NoSuchElement|Illegal\w+)Exception$/.test(classOf(exception)?.name ?? "");
}

/** Under a 2xx status, an error's envelope is not offered as another shape of the result. */
function failed(
  { status, body, mediaType, headers }: Failure,
  cause: Cause,
  trail: Trail,
  context: InferenceContext,
): Outcome {
  return {
    status: String(status),
    cause,
    evidence: evidenceOf(trail, context),
    ...(status >= 300 && { body, mediaType, headers }),
  };
}
