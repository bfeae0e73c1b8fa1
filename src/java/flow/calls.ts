// Decides what a call is: a library's, a link of a chain, or a project method to follow now or when its value is needed.
import type { ExpressionOf } from "../code";
import { declaredType } from "../types";
import { callOnChain } from "./chains";
import { areEqual, fromTruth, negated } from "./conditions";
import { evaluate } from "./expressions";
import { quietly, type Call, type Frame } from "./frame";
import { follow, invoke } from "./invocation";
import { callOnMap } from "./maps";
import { evaluateReceiver, implicitReceiver } from "./names";
import { callOnObject, classValueOf, construct, enumMember, fieldOf } from "./objects";
import { returnTypeOf } from "./return-types";
import { targetOf } from "./targets";
import { callOnThrowable } from "./throwables";
import {
  anyOf,
  deferred,
  isNull,
  isSettled,
  known,
  mapOptions,
  NOTHING,
  NULL,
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
  return mapOptions(receivers, (receiver) => (isNull(receiver) ? NOTHING : dispatch({ ...call, receiver })));
}

function dispatch(call: Call): Value {
  const { receiver, frame } = call;
  if (receiver.kind === "function") return receiver.apply(call.arguments, frame);
  return (
    frame.flow.library.call(call) ??
    callOnAnything(call) ??
    callOnMap(call) ??
    callOnChain(call) ??
    callOnObject(call) ??
    follow(call) ??
    postpone(call)
  );
}

function callOnAnything({ receiver, name, arguments: [first, second] }: Call): Value | undefined {
  if (name === "getClass") return classValueOf(receiver);
  if (name === "name" && receiver.kind === "constant" && receiver.constant.kind === "symbol") {
    return known(receiver.constant.name);
  }
  if (!first) return undefined;
  if (name === "equals") return fromTruth(second ? areEqual(first, second) : areEqual(receiver, first));
  if (receiver.kind !== "type") return undefined;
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
  return deferred(
    () => returnTypeOf(call),
    () => valueOfCall({ ...call, frame: quietly(call.frame), effectsFrom: undefined }),
    isCheap,
  );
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
  return invoke(call, target);
}
