// Reads one handler: its returns, its exceptions, and what it takes from the request.
import { libraryType } from "../../java";
import {
  CALL_DEPTH,
  classOf,
  isSpecific,
  isSubclass,
  isVague,
  mayHaveEffects,
  PRESENT,
  raiseDeclared,
  resolve,
  run,
  UNKNOWN,
  type Effect,
  type Value,
} from "../../java/flow";
import type { Handler, Inference } from "../framework";
import { placeIn, type InferenceContext } from "./context";
import { refusedOutcomes, thrownOutcomes } from "./errors";
import type { Failures } from "./failures";
import { inputsRead } from "./inputs";
import { nullFieldsOf } from "./located";
import { BLANK_REPLY } from "./replies";
import { readsReturns, returnedOutcomes } from "./returns";
import { isRequest, RESUMED } from "./servlet";

const THROWABLE = libraryType("java.lang.Throwable");

export function infer(handler: Handler, failures: Failures, context: InferenceContext): Inference {
  const refused = refusedOutcomes(handler, failures, context);
  const unread = { outcomes: refused, isComplete: false, inputs: [] };
  const { member } = handler.method;
  if (!readsReturns(handler) && member.throws.length === 0 && !mayHaveEffects(member, CALL_DEPTH, context.flow))
    return unread;
  try {
    const read = readBody(handler, failures, context);
    return { ...read, outcomes: [...refused, ...read.outcomes] };
  } catch (error) {
    // A value that thousands of statements built on each other is too deep for the stack. The signature still stands.
    if (error instanceof Error && /call stack|recursion/.test(error.message)) return unread;
    throw error;
  }
}

function readBody(handler: Handler, failures: Failures, context: InferenceContext): Inference {
  const { flow } = context;
  const fields = nullFieldsOf(handler, flow);
  const frame = run(flow, {
    method: handler.method,
    owner: handler.owner,
    given: argumentsOf(handler),
    fields,
    ambient: BLANK_REPLY,
  });
  raiseDeclared({ frame, at: placeIn(handler.method.member) }, handler.method);
  const thrown = frame.effects.filter(({ kind }) => kind === "thrown");
  const resumed: Effect[] = [];
  for (const effect of frame.effects.filter(({ kind }) => kind === RESUMED)) {
    for (const value of resolve(effect.value, ({ type }) => isVague(type()))) {
      const type = classOf(value);
      if (!type || !isSubclass(type, THROWABLE, flow)) resumed.push({ ...effect, value });
      else if (value.kind === "object" || isSpecific(type)) thrown.push({ ...effect, value });
    }
  }
  const { outcomes, isComplete } = returnedOutcomes(handler, frame, resumed, context);
  return {
    outcomes: [...outcomes, ...thrownOutcomes(thrown, handler, frame, failures, context)],
    isComplete,
    inputs: inputsRead(frame.effects, handler, context),
  };
}

/** What the framework never leaves null is marked so, which rules out the checks for it. */
function argumentsOf({ method, inputs }: Handler): readonly Value[] {
  return method.member.parameters.map(({ type }, index) => {
    const own = inputs.filter((input) => input.index === index);
    const isPresent =
      (type.kind === "named" && isRequest(type.name)) ||
      own.some((input) => input.required || input.defaultValue !== undefined);
    return isPresent ? PRESENT : UNKNOWN;
  });
}
