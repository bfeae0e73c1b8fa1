// Reads the project's own methods. What one throws is summarised once for each set of constant arguments.
import type { Block } from "../code";
import type { Located, Method } from "../declarations";
import type { Bound } from "../java-project";
import { remembered } from "../semantics/memo";
import { declaredType, NO_BINDINGS, type ClassType } from "../types";
import { runDetached } from "./chains";
import { declared } from "./expressions";
import { distinctEffects } from "./fingerprints";
import {
  AMBIENT,
  CALL_DEPTH,
  LONGEST_TRAIL,
  meet,
  newFrame,
  quietly,
  trailTo,
  type Call,
  type Effect,
  type Flow,
  type Frame,
} from "./frame";
import { exactKeyOf, isException, keysOf, type Key } from "./keys";
import { depthBehind, mayHaveEffects, type Callee } from "./relevance";
import { bindingsFor, resultOf } from "./return-types";
import { execute } from "./statements";
import { methodFor, runningClass } from "./targets";
import { raiseDeclared } from "./throwables";
import { classOf } from "./typing";
import {
  anyOf,
  exactly,
  isExceptionName,
  isSettled,
  NOTHING,
  once,
  optionsOf,
  resolve,
  UNKNOWN,
  type Callable,
  type Value,
} from "./values";

const STEPS_PER_QUESTION = 100_000;

interface Start {
  readonly method: Bound<Method>;
  readonly owner: ClassType;
  readonly given: readonly Value[];
  /** What is known of the owner's fields. */
  readonly fields?: ReadonlyMap<string, Value>;
  readonly ambient?: Value;
  readonly isQuiet?: boolean;
}

/** Starts reading at a method. The frame holds its exits and effects. */
export function run(flow: Flow, { method, owner, given, fields, ambient, isQuiet = false }: Start): Frame {
  flow.steps = STEPS_PER_QUESTION;
  flow.reading.clear();
  const frame = newFrame({ flow, bindings: () => method.bindings, trail: [], depth: CALL_DEPTH, effects: [], isQuiet });
  frame.variables = new Map(fields);
  bind(frame, method.member, exactly(owner), given, ambient);
  const body = flow.java.bodyOf(method.member);
  if (body) runBody(body, frame);
  else frame.exits.push({ value: UNKNOWN, variables: frame.variables });
  return frame;
}

function bind(frame: Frame, method: Method, self: Value, given: readonly Value[], ambient: Value | undefined): void {
  if (!method.modifiers.has("static")) frame.variables.set("this", self);
  if (ambient) frame.variables.set(AMBIENT, ambient);
  method.parameters.forEach(({ name, type, isVarargs }, index) => {
    frame.variables.set(name, declared((isVarargs ? undefined : given[index]) ?? UNKNOWN, type, frame));
  });
}

/** The frame in which a call's method runs. */
export function enter(call: Call, target: Bound<Method>): Frame {
  const bindings = once(() => bindingsFor(call, target), NO_BINDINGS);
  const { flow, depth, effects, isQuiet } = call.frame;
  const frame = newFrame({ flow, bindings, trail: trailTo(call), depth, effects, isQuiet });
  bind(frame, target.member, call.receiver, call.arguments, call.frame.variables.get(AMBIENT));
  return frame;
}

/** What a body returns. The frame is left with its variables as they are on leaving. */
export function runBody(body: Block, frame: Frame): Value {
  if (execute(body, frame)) frame.exits.push({ value: NOTHING, variables: frame.variables });
  meet(
    frame,
    frame.exits.map((exit) => exit.variables),
  );
  return anyOf(frame.exits.map((exit) => exit.value));
}

function invoke(call: Call, target: Bound<Method>): Value {
  const { frame, receiver } = call;
  const { member } = target;
  const isRecursive = trailTo(call).some(({ scope }) => scope.method === member);
  const body = isRecursive || frame.trail.length >= LONGEST_TRAIL ? undefined : frame.flow.java.bodyOf(member);
  if (!body) return UNKNOWN;
  const running = receiver.kind === "opaque" && !receiver.isExact ? runningClass(call) : undefined;
  const callee = enter(running ? { ...call, receiver: exactly(running) } : call, target);
  const value = runBody(body, callee);
  const ambient = callee.variables.get(AMBIENT);
  if (ambient) frame.variables.set(AMBIENT, ambient);
  return value;
}

/** What a call gives. A factory of exceptions is read once for each set of arguments that are known exactly. */
export function valueOf(call: Call, target: Bound<Method>): Value {
  const { member } = target;
  const quiet = { ...call, frame: quietly(call.frame) };
  const isFactory = member.returnType.kind === "named" && isExceptionName(member.returnType.name);
  const keys = isFactory && calleeOf(call) !== "other" ? call.arguments.map(exactKeyOf) : [undefined];
  if (keys.includes(undefined)) return invoke(quiet, target);
  const made = remembered(call.frame.flow.exceptions, member, () => new Map<string, Value>());
  const key = keys.join("\0");
  const value = made.get(key) ?? anyOf(resolve(invoke(quiet, target)));
  if (optionsOf(value).every(isException)) made.set(key, value);
  return value;
}

/** Follows a call for its effects, if its text shows that it may have some. */
export function follow(call: Call): Value | undefined {
  const { frame, receiver, name, arguments: given } = call;
  const { flow } = frame;
  if (frame.isQuiet) return undefined;
  const functions = given.filter((value): value is Callable => value.kind === "function" && !value.isPassive);
  const depth = depthBehind(name, calleeOf(call), frame.depth, flow);
  const owner = depth < 0 ? undefined : runningClass(call);
  const candidates = owner?.declaration ? flow.java.methodsNamed(owner, name) : [];
  if (!owner || candidates.length === 0) {
    // What they throw goes elsewhere, so they are run only where they may emit something else.
    const mayEmit = ({ scope: { method } }: Located): boolean => !!method && flow.library.isMentionedIn(method);
    if (functions.length > 0 && trailTo(call).some(mayEmit)) for (const one of functions) runDetached(one, frame);
    return undefined;
  }
  const isWorthIt =
    candidates.some(({ member }) => mayHaveEffects(member, depth, flow)) ||
    functions.some((one) => runDetached(one, frame, { isTrial: true }));
  const target = isWorthIt ? methodFor(call, owner) : undefined;
  if (!target || target.member.annotations.some((one) => /^Async(hronous)?$/.test(one.name))) return undefined;
  if (target.member.bodyText === undefined) {
    raiseDeclared(call, target);
    return undefined;
  }
  const deeper = { ...call, frame: { ...frame, depth } };
  const keys = flow.library.isMentionedIn(target.member) ? undefined : keysOf([receiver, ...given], target.member);
  const direct = keys ? undefined : invoke(deeper, target);
  if (keys) {
    const from = trailTo(call);
    for (const effect of summaryOf(deeper, target, owner, keys)) {
      if (from.length + effect.trail.length > LONGEST_TRAIL) continue;
      frame.effects.push({ kind: effect.kind, value: effect.value, trail: from.concat(effect.trail) });
    }
  }
  return resultOf(call, () => direct ?? valueOf(call, target));
}

function calleeOf({ receiver, frame }: Call): Callee {
  if (receiver === frame.variables.get("this")) return "own";
  return receiver.kind === "type" ? "static" : "other";
}

function summaryOf(call: Call, target: Bound<Method>, owner: ClassType, keys: readonly Key[]): readonly Effect[] {
  const { flow, depth } = call.frame;
  const { member } = target;
  const self = selfFor(member, call.via ? (classOf(call.receiver) ?? owner) : owner, flow);
  const summaries = remembered(flow.summaries, member, () => new Map<string, readonly Effect[]>());
  const key = `${depth} ${self.name} ${keys.map(({ text }) => text).join("\0")}`;
  const earlier = summaries.get(key);
  if (earlier) return earlier;
  const body = flow.reading.has(member) || flow.reading.size >= LONGEST_TRAIL ? undefined : flow.java.bodyOf(member);
  if (!body) return [];
  const frame = newFrame({ flow, bindings: () => target.bindings, trail: [], depth, effects: [], isQuiet: false });
  const [receiver, ...given] = keys.map(({ value }) => value);
  bind(frame, member, receiver && isSettled(receiver) ? receiver : exactly(self), given, undefined);
  flow.reading.add(member);
  runBody(body, frame);
  flow.reading.delete(member);
  const summary = distinctEffects(frame.effects);
  if (flow.steps > 0) summaries.set(key, summary);
  return summary;
}

/** Subclasses share the summary of an inherited method, unless they override something that it may call. */
function selfFor({ owner }: Method, running: ClassType, { sharing }: Flow): ClassType {
  const own = running.declaration;
  if (own === owner || owner.typeParameters.length > 0 || owner.kind !== "class") return running;
  const isShared = remembered(
    remembered(sharing, owner, () => new Map()),
    own,
    () =>
      !owner.methods.some((method) => method.modifiers.has("abstract")) &&
      !own?.methods.some((method) => method.annotations.some(({ name }) => name === "Override")),
  );
  return isShared ? declaredType(owner) : running;
}
