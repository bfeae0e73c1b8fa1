// Reduces a call's arguments to what a callee can tell apart, so that one reading serves many calls.
import type { Method } from "../declarations";
import { remembered } from "../semantics/memo";
import { classOf } from "./typing";
import {
  anyOf,
  isExceptionName,
  isSettled,
  keyOf,
  PRESENT,
  settle,
  SIGNED_IN,
  UNKNOWN,
  type Single,
  type Value,
} from "./values";

export interface Key {
  readonly text: string;
  /** The argument with all that is not in `text` taken away. */
  readonly value: Value;
}

const identities = new WeakMap<Single, string>();
const nullTesting = new WeakMap<Method, boolean>();
let identified = 0;

export function isException(value: Single): boolean {
  if (value.kind === "object") return isExceptionName(value.creation.typeName);
  return value.kind === "opaque" && value.isExact === true && isExceptionName(classOf(value)?.simpleName ?? "");
}

/** For one constant, or for exceptions. Those are told apart by identity, since a callee may throw them again. */
export function exactKeyOf(value: Value): string | undefined {
  const options = settle(value);
  const key = options.length === 1 && options[0] ? keyOf(options[0]) : undefined;
  if (key !== undefined || options.length === 0 || !options.every(isException)) return key;
  return options
    .map((one) => (one.kind === "object" ? remembered(identities, one, () => `#${++identified}`) : classOf(one)?.name))
    .join();
}

/** Undefined when an argument cannot be reduced to a key, as with lambdas. */
export function keysOf(values: readonly Value[], callee: Method): readonly Key[] | undefined {
  // Asking whether a result may be null means finding its method, so it is asked only where it may count.
  const testsNull = remembered(nullTesting, callee, () => /null/i.test(callee.bodyText ?? ""));
  const keys: Key[] = [];
  for (const value of values) {
    const options = settle(value);
    const text = exactKeyOf(value);
    if (text !== undefined) keys.push({ text, value: anyOf(options) });
    else if (options.some(isIrreducible)) return undefined;
    else if (options.some((one) => one.kind === "opaque" && one.isSignedIn)) keys.push({ text: "@", value: SIGNED_IN });
    else if (options.every((one) => isPresent(one, testsNull))) keys.push({ text: "!", value: PRESENT });
    else keys.push({ text: "?", value: UNKNOWN });
  }
  return keys;
}

function isIrreducible(value: Single): boolean {
  return value.kind === "function" ? !value.isPassive : value.kind === "object" && isSettled(value);
}

function isPresent(value: Single, asksOfResults: boolean): boolean {
  if (value.kind !== "opaque") return value.kind !== "constant";
  return (!value.refine || asksOfResults || value.unchecked !== undefined) && value.isPresent?.() === true;
}
