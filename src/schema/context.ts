import type { DialectContext, Docs } from "../dialects";
import type { ClassType } from "../java";
import type { Origin } from "../model";
import type { Serializer } from "./serializers/serializer";

export interface SchemaContext extends DialectContext {
  readonly docs: Docs;
}

/** Everything about a place of use that can change a type's shape. It passes on to the type's properties. */
export interface Site {
  readonly serializer: Serializer;
  readonly medium: "json" | "xml" | "text";
  readonly ignoresEnumFactories?: boolean;
  readonly view?: ClassType;
  readonly groups: readonly ClassType[];
  readonly origin: Origin;
  /** Counts the generic types that one generic type has led to. */
  readonly expansion?: { count: number };
}

/** Without its undefined entries, so that it can be spread over other values and leaves no empty keys in the model. */
export function defined<Value extends object>(value: Value): Value {
  const result: Partial<Value> = {};
  for (const key in value) if (value[key] !== undefined) result[key] = value[key];
  return result as Value;
}

export function words(text: string): readonly string[] {
  return text.trim().split(/\s+/);
}

/** `inPackage("java.util", "List Set")` */
export function inPackage(packageNames: string | readonly string[], simpleNames: string): readonly string[] {
  return [packageNames].flat().flatMap((prefix) => words(simpleNames).map((name) => `${prefix}.${name}`));
}

export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
