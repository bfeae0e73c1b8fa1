// The outcomes of what a handler returns, or gives to its callback.
import { type JavaType } from "../../java";
import {
  AMBIENT,
  anyOf,
  distinctTypes,
  exactly,
  isNull,
  isVague,
  NOTHING,
  NULL,
  optionsOf,
  type Effect,
  type Frame,
  type Value,
} from "../../java/flow";
import type { Cause } from "../../model";
import type { Handler, Inference, Outcome } from "../framework";
import { STRING } from "../shared/results";
import { answersOf, answersOfExits, payloadsOf, repliesIn, type Answer } from "./answers";
import { evidenceOf, placeIn, type InferenceContext } from "./context";
import { knowledgeOf } from "./knowledge";
import { BLANK_REPLY } from "./replies";
import { answersThroughCallback } from "./servlet";

const RETURNS_NULL = /\breturn null\b|\.orElse\(null\)/;

/** Whether the returned values may tell more than the signature does. */
export function readsReturns({ framework, method, result, choosesStatus }: Handler): boolean {
  const isNullTelling = knowledgeOf(framework).nullStatus !== undefined;
  return (
    choosesStatus || (!!result && isVague(result)) || (isNullTelling && RETURNS_NULL.test(method.member.bodyText ?? ""))
  );
}

export function returnedOutcomes(
  handler: Handler,
  frame: Frame,
  resumed: readonly Effect[],
  context: InferenceContext,
): Omit<Inference, "inputs"> {
  const answers = answersOfHandler(handler, frame, resumed, context);
  const outcomes = answers.flatMap((answer) =>
    succeeded(
      answer.trail.length > 0 ? answer : { ...answer, trail: [placeIn(handler.method.member)] },
      handler,
      context,
    ),
  );
  const isComplete =
    answers.length > 0 && answers.every(({ status }) => status !== undefined) && context.flow.steps > 0;
  return { outcomes: withoutBlankWrappers(outcomes), isComplete };
}

function answersOfHandler(
  handler: Handler,
  frame: Frame,
  resumed: readonly Effect[],
  context: InferenceContext,
): readonly Answer[] {
  const isCallback = answersThroughCallback(handler.method.member);
  const plainStatus = isCallback ? 200 : Number(handler.successStatus);
  const { nullStatus } = knowledgeOf(handler.framework);
  const later = resumed.flatMap(({ value, trail }) =>
    repliesIn(value, trail, frame, context).flatMap((model) =>
      answersOf(model, isNull(value) ? nullStatus : plainStatus),
    ),
  );
  if (isCallback) return later;
  // A method that returns nothing but null is a draft, and its signature says more than its body.
  if (frame.exits.every(({ value, variables }) => isNull(value) && variables.get(AMBIENT) === BLANK_REPLY))
    return [{ headers: [], trail: [] }];
  const answers = frame.exits.flatMap((exit) => {
    const answer = (value: Value, status: number): readonly Answer[] =>
      answersOfExits({ ...frame, exits: [{ ...exit, value }] }, status, context);
    if (exit.value === NOTHING) return exit.at && handler.result ? [] : answer(NOTHING, plainStatus);
    const present = anyOf(optionsOf(exit.value).filter((one) => !isNull(one)));
    // Where the signature is exact, the value itself is not looked at.
    const value = readsReturns(handler) ? present : exactly(handler.result ?? STRING);
    return [
      ...(present === NOTHING ? [] : answer(value, plainStatus)),
      ...(optionsOf(exit.value).some(isNull) && !handler.choosesStatus ? answer(NULL, nullStatus ?? plainStatus) : []),
    ];
  });
  return [...answers, ...later];
}

function succeeded(
  { status, body, mediaType, headers, message, trail }: Answer,
  handler: Handler,
  context: InferenceContext,
): readonly Outcome[] {
  if (status === undefined) return [];
  const evidence = evidenceOf(trail, context);
  const cause: Cause | undefined = message && status >= 400 ? { basis: "inferred", message } : undefined;
  const outcome: Outcome = { status: String(status), mediaType, headers, cause, evidence };
  if (!body) return [{ ...outcome, isEmpty: true }];
  const isPromised = handler.result && !isVague(handler.result);
  const types: readonly (JavaType | undefined)[] = isPromised ? [] : payloadsOf(body, context);
  return types.length > 0 ? types.map((type) => ({ ...outcome, body: type })) : [outcome];
}

/** The `Result.failed()` of one branch adds nothing to the `Result.ok(order)` of another. */
function withoutBlankWrappers(outcomes: readonly Outcome[]): readonly Outcome[] {
  return outcomes.map((outcome) => {
    if (outcome.body?.kind !== "class" || !isVague(outcome.body)) return outcome;
    const bodies = outcomes.flatMap(({ status, body }) => (status === outcome.status && body) || []);
    return distinctTypes(bodies).includes(outcome.body) ? outcome : { ...outcome, body: undefined };
  });
}
