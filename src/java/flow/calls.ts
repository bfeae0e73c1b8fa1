// Decides what a call is: a library's, a link of a chain, or a project method to follow now or when its value is needed.
import type { ExpressionOf } from "../code";
import { declaredType } from "../types";
import { OPERATIONS } from "./chain-operators";
import { callOnChain } from "./chains";
import { areEqual, fromTruth, negated } from "./conditions";
import { evaluate } from "./expressions";
import { quietly, type Call, type Frame } from "./frame";
import { follow, valueOf } from "./invocation";
import { callOnMap } from "./maps";
import { evaluateReceiver, implicitReceiver } from "./names";
import { callOnObject, classValueOf, construct, enumMember, fieldOf } from "./objects";
import { isEveryday } from "./relevance";
import { resultOf } from "./return-types";
import { targetOf } from "./targets";
import { callOnThrowable } from "./throwables";
import { staticType } from "./typing";
import {
  anyOf,
  deferred,
  isNull,
  isSettled,
  known,
  mapOptions,
  NOTHING,
  NULL,
  once,
  resolve,
  UNKNOWN,
  type Value,
} from "./values";

export function evaluateCall(at: ExpressionOf<"call">, frame: Frame): Value {
  const { java } = frame.flow;
  const { name, target, scope } = at;
  const effectsFrom = frame.effects.length;
  const written = target && evaluateReceiver(target, frame);
  const given = at.arguments.map((argument) => evaluate(argument, frame));
  const isSuper = name === "super" || (target?.kind === "name" && target.name === "super");
  const via = isSuper && scope.type ? java.superclassOf(declaredType(scope.type)) : undefined;
  if (name === "this" || name === "super") {
    const receiver = frame.variables.get("this");
    const type = isSuper ? via : scope.type && declaredType(scope.type);
    return receiver?.kind === "object" ? construct({ frame, at, receiver, name, arguments: given }, type) : UNKNOWN;
  }
  const typeArguments =
    at.typeArguments.length > 0
      ? () => at.typeArguments.map((type) => java.resolve(type, frame.bindings()))
      : undefined;
  const call = { frame, at, name, arguments: given, typeArguments, via, effectsFrom };
  return callOn(written ?? implicitReceiver(name, scope, frame), call);
}

export function callOn(receivers: Value, call: Omit<Call, "receiver">): Value {
  const { frame, at, name, arguments: given, typeArguments, via, effectsFrom } = call;
  return mapOptions(receivers, (receiver) =>
    isNull(receiver)
      ? NOTHING
      : dispatch({ frame, at, receiver, name, arguments: given, typeArguments, via, effectsFrom }),
  );
}

function dispatch(call: Call): Value {
  const { receiver, frame } = call;
  if (receiver.kind === "function") return receiver.apply(call.arguments, frame);
  const modelled = frame.flow.library.call(call) ?? callOnAnything(call) ?? callOnMap(call);
  if (modelled) return modelled;
  if (!canWait(call)) return callOnChain(call) ?? callOnObject(call) ?? follow(call) ?? postpone(call);
  if (!OPERATIONS.has(call.name)) return callOnObject(call) ?? postpone(call);
  const result = once(() => callOnChain({ ...call, frame: quietly(frame) }) ?? postpone(call), UNKNOWN);
  return deferred(() => staticType(result()), result);
}

/** Whether nothing is lost by leaving the receiver's type unknown until the result is wanted. */
function canWait({ receiver, name, arguments: given, frame }: Call): boolean {
  const isData = receiver.kind === "object" || (receiver.kind === "opaque" && !receiver.isCollaborator);
  if (!isData || receiver === frame.variables.get("this")) return false;
  const operation = OPERATIONS.get(name);
  const isHarmless = operation ? /^(keep|map|stream|gather|collect|take|takeOr)$/.test(operation) : isEveryday(name);
  const passesFunction = given.some((value) => value.kind === "function" && !value.isPassive);
  return isHarmless && !passesFunction && !(name.startsWith("get") && name !== "get" && given.length > 0);
}

function callOnAnything({ receiver, name, arguments: given }: Call): Value | undefined {
  if (name === "getClass") return classValueOf(receiver);
  if (name === "name" && receiver.kind === "constant" && receiver.constant.kind === "symbol") {
    return known(receiver.constant.name);
  }
  if (name !== "equals" && receiver.kind !== "type") return undefined;
  const [first, second] = given;
  if (!first) return undefined;
  if (name === "equals") return fromTruth(second ? areEqual(first, second) : areEqual(receiver, first));
  if (name === "requireNonNull") return first;
  if (name === "isNull") return fromTruth(areEqual(first, NULL));
  if (/^(nonNull|isNotNull)$/.test(name)) return fromTruth(negated(areEqual(first, NULL)));
  if (!isNull(first)) return undefined;
  if (/^is(Empty|Blank|NullOrEmpty)$/.test(name)) return known(true);
  return /^(isNot(Empty|Blank)|hasText|hasLength)$/.test(name) ? known(false) : undefined;
}

function postpone(call: Call): Value {
  const { receiver, arguments: given } = call;
  const isException = receiver.kind === "opaque" && receiver.isExact === true && call.name === "getCause";
  const isCheap = isException || (isSettled(receiver) && given.every(isSettled));
  return resultOf(call, () => valueOfCall({ ...call, frame: quietly(call.frame), effectsFrom: undefined }), isCheap);
}

function valueOfCall(call: Call): Value {
  const { receiver, frame, name } = call;
  if (receiver.kind === "opaque" && receiver.refine) return callOn(anyOf(resolve(receiver)), call);
  const member = call.arguments.length === 0 ? enumMember(receiver, name, frame.flow) : undefined;
  if (member) return member;
  const target = targetOf(call);
  if (!target) return callOnThrowable(call) ?? UNKNOWN;
  const { generatedFrom, parameters } = target.member;
  if (generatedFrom) return parameters.length === 0 ? fieldOf(receiver, generatedFrom.name, frame.flow) : UNKNOWN;
  return valueOf(call, target);
}
