import { isNamed } from "../name-table";
import { remembered } from "../semantics/memo";
import type { Effect } from "./frame";
import { classOf, staticType } from "./typing";
import { keyOf, resolve, settle, type Value } from "./values";

/** Equal for exceptions that are made alike. */
export interface Fingerprint {
  readonly whole: string;
  /** Without the texts, which do not decide how one is handled. */
  readonly kind: string;
}

const fingerprints = new WeakMap<Value, Fingerprint>();
let unmatched = 0;

export function fingerprintOf(value: Value): Fingerprint {
  return remembered(fingerprints, value, () => {
    const key = keyOf(value);
    if (key !== undefined) return { whole: key, kind: key.startsWith("string:") ? "" : key };
    if (value.kind === "model") return { whole: `#${++unmatched}`, kind: `#${unmatched}` };
    const isTyped = value.kind === "object" || (value.kind === "opaque" && value.isExact);
    const name = isTyped ? classOf(value)?.name : "";
    const parts = value.kind === "object" ? value.arguments.map((one) => optionsFor(one).map(fingerprintOf)) : [];
    const text = (side: keyof Fingerprint): string =>
      `${name}(${parts.map((options) => options.map((one) => one[side]).join("|")).join()})`;
    return { whole: text("whole"), kind: text("kind") };
  });
}

/** A message is not worth reading a method for. */
function optionsFor(argument: Value): readonly Value[] {
  const isText = argument.kind === "opaque" && !argument.isCheap && isNamed(staticType(argument), "java.lang.String");
  return isText ? settle(argument) : resolve(argument);
}

/** The first way to each exception is enough. */
export function distinctEffects(effects: readonly Effect[]): readonly Effect[] {
  if (effects.length < 2) return effects;
  const seen = new Set<unknown>();
  return effects.filter(({ kind, value }) => {
    const key = kind === "thrown" ? fingerprintOf(value).whole : value;
    return !seen.has(key) && seen.add(key);
  });
}
