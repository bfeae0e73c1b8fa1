// Reads one handler: its returns, its exceptions, and what it takes from the request.
import { libraryType, remembered, type JavaType } from "../../java";
import {
  AMBIENT,
  anyOf,
  CALL_DEPTH,
  classOf,
  distinctTypes,
  exactly,
  fingerprintOf,
  isNull,
  isSubclass,
  isVague,
  mayHaveEffects,
  NOTHING,
  NULL,
  optionsOf,
  PRESENT,
  raiseDeclared,
  resolve,
  run,
  textOf,
  UNKNOWN,
  type Effect,
  type Frame,
  type Single,
  type Trail,
  type Value,
} from "../../java/flow";
import type { Cause } from "../../model";
import type { Handler, Inference, Input, Outcome } from "../framework";
import { listOf, STRING } from "../shared/results";
import { answersOf, answersOfExits, payloadsOf, repliesIn, type Answer } from "./answers";
import { causeOf } from "./causes";
import { evidenceOf, type InferenceContext } from "./context";
import type { Failure, Failures } from "./failures";
import { knowledgeOf } from "./knowledge";
import { BLANK_REPLY } from "./replies";
import { answersThroughCallback, isRequest, RESUMED } from "./servlet";
import { refusalsOf } from "./validation";

const THROWABLE = libraryType("java.lang.Throwable");
const RETURNS_NULL = /\breturn null\b|\.orElse\(null\)/;
/** Set by the client's software or by proxies, and so no part of the API. */
const AMBIENT_HEADERS =
  /^(accept.*|content-(type|length)|host|origin|referer|user-agent|cookie|x-forwarded-.*|.*-ip|http_.*)$/i;

/** Further from the handler than this, a general exception guards against bugs and not against requests. */
const DEEPEST_ASSERTION = 3;

const causes = new WeakMap<Single, Cause>();

export function infer(handler: Handler, failures: Failures, context: InferenceContext): Inference {
  const refused = refusalsOf(handler, context).flatMap(({ exception, status, at }) =>
    failures
      .of(refusalValue(exception.name), handler, status)
      .filter((failure) => failure.status >= 400 && failure.status < 500)
      .map((failure) => failed(failure, { basis: "default", message: "The request is not valid." }, [at], context)),
  );
  const { member } = handler.method;
  const returnsNull =
    knowledgeOf(handler.framework).nullStatus !== undefined && RETURNS_NULL.test(member.bodyText ?? "");
  const readsReturns =
    handler.choosesStatus || returnsNull || (handler.result !== undefined && isVague(handler.result));
  if (!readsReturns && member.throws.length === 0 && !mayHaveEffects(member, CALL_DEPTH, context.flow)) {
    return { outcomes: refused, isComplete: false, inputs: [] };
  }
  const frame = run(context.flow, { ...handler, given: argumentsOf(handler), ambient: BLANK_REPLY });
  const at = { scope: { ...member.scope, type: member.owner, method: member }, offset: member.offset };
  raiseDeclared({ frame, at }, handler.method);
  const resumed = frame.effects
    .filter(({ kind }) => kind === RESUMED)
    .flatMap((effect) => resolve(effect.value, ({ type }) => isVague(type())).map((value) => ({ ...effect, value })));
  const isError = ({ value }: Effect): boolean => {
    const type = classOf(value);
    return !!type && isSubclass(type, THROWABLE, context.flow) === true;
  };
  const answers = answersOfHandler(
    handler,
    frame,
    resumed.filter((effect) => !isError(effect)),
    readsReturns,
    context,
  );
  const returned = answers.flatMap((answer) =>
    succeeded({ ...answer, trail: answer.trail.length > 0 ? answer.trail : [at] }, handler, context),
  );
  const thrown = [
    ...frame.effects.filter(({ kind }) => kind === "thrown"),
    ...resumed.filter((effect) => isError(effect) && !isUnseen(effect.value)),
  ];
  return {
    outcomes: [
      ...withoutBlankWrappers(returned),
      ...refused,
      ...outcomesOfThrown(thrown, handler, frame, failures, context),
    ],
    isComplete: answers.every(({ status }) => status !== undefined) && answers.length > 0 && context.flow.steps > 0,
    inputs: inputsRead(frame.effects, handler, context),
  };
}

const refusalValues = new Map<string, Single>();

function refusalValue(exception: string): Single {
  return remembered(refusalValues, exception, () => exactly(libraryType(exception)));
}

/** The stand-in for whatever else a chain or a `catch` may receive. */
function isUnseen(value: Value): boolean {
  return value.kind === "opaque" && /^(Exception|Throwable|RuntimeException)$/.test(classOf(value)?.simpleName ?? "");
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

function answersOfHandler(
  handler: Handler,
  frame: Frame,
  resumed: readonly Effect[],
  readsReturns: boolean,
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
    const value = readsReturns ? present : exactly(handler.result ?? STRING);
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

function outcomesOfThrown(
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
      if (trail.length > DEEPEST_ASSERTION && isAssertion(value)) return [];
      seen.add(fingerprintOf(value).whole);
      return failures.of(value, handler).flatMap((failure) => {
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

function inputsRead(effects: readonly Effect[], handler: Handler, context: InferenceContext): readonly Input[] {
  const keyOf = (input: Pick<Input, "in" | "name">): string =>
    input.in === "header" ? `header ${input.name.toLowerCase()}` : input.name;
  const taken = new Set(handler.inputs.map(keyOf));
  return effects.flatMap(({ kind, value, trail }): readonly Input[] => {
    const name = /^(query|header)/.test(kind) ? textOf(value) : undefined;
    const place = kind === "header" ? "header" : "query";
    if (!name || taken.has(keyOf({ in: place, name })) || (place === "header" && AMBIENT_HEADERS.test(name))) return [];
    taken.add(keyOf({ in: place, name }));
    const evidence = evidenceOf(trail, context);
    const type = kind === "query-list" ? listOf(STRING) : STRING;
    return [{ in: place, name, type, required: false, annotations: [], evidence, origin: evidence.origin }];
  });
}

/** The `Result.failed()` of one branch adds nothing to the `Result.ok(order)` of another. */
function withoutBlankWrappers(outcomes: readonly Outcome[]): readonly Outcome[] {
  return outcomes.map((outcome) => {
    if (outcome.body?.kind !== "class" || !isVague(outcome.body)) return outcome;
    const bodies = outcomes.flatMap(({ status, body }) => (status === outcome.status && body) || []);
    return distinctTypes(bodies).includes(outcome.body) ? outcome : { ...outcome, body: undefined };
  });
}

function isAssertion(exception: Single): boolean {
  return /^java\.(lang|util|io)\.(?!IllegalArgument)/.test(classOf(exception)?.name ?? "");
}
