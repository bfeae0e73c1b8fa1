import type { Field, Method } from "../declarations";
import { modifierSet } from "../modifiers";
import { VOID } from "../parser/type-names";
import { accessModifiers, type LombokClass } from "./lombok-class";
import { ownTypeName, syntheticMethod, syntheticParameter } from "./synthetic";

/** Lombok 1.18.16 to 1.18.38 copies these from a field to its setter. */
const COPIED_TO_SETTER: ReadonlySet<string> = new Set(
  `JacksonInject JsonAlias JsonFormat JsonIgnore JsonIgnoreProperties JsonProperty JsonSetter JsonSubTypes
  JsonTypeInfo JsonUnwrapped JsonView JsonDeserialize`.split(/\s+/),
);

export function lombokAccessors(lombok: LombokClass, field: Field): readonly Method[] {
  const base = lombok.baseName(field);
  if (base === undefined || field.name.startsWith("$")) return [];
  return [getter(lombok, field, base), setter(lombok, field, base)].filter((method) => method !== undefined);
}

function getter(lombok: LombokClass, field: Field, base: string): Method | undefined {
  const request = requested(lombok, field, "Getter", ["Data", "Value"]);
  const names = accessorNames(lombok, field, base, usesIsPrefix(lombok, field) ? ["is", "get"] : ["get"]);
  if (!request || isDeclared(lombok, names, 0)) return undefined;
  return syntheticMethod(lombok.type, field, {
    name: names[0] ?? base,
    modifiers: request.modifiers,
    returnType: field.type,
    annotations: [...request.forwarded, ...lombok.copied(field)],
    comments: field.comments,
    generatedFrom: field,
  });
}

function setter(lombok: LombokClass, field: Field, base: string): Method | undefined {
  const request = field.modifiers.has("final") ? undefined : requested(lombok, field, "Setter", ["Data"]);
  const names = accessorNames(lombok, field, base, ["set"]);
  if (!request || isDeclared(lombok, names, 1)) return undefined;
  const isChained = option(lombok, field, "chain") ?? option(lombok, field, "fluent");
  const copiesJackson = lombok.setting("lombok.copyJacksonAnnotationsToAccessors") !== "false";
  return syntheticMethod(lombok.type, field, {
    name: names[0] ?? base,
    modifiers: request.modifiers,
    returnType: isChained ? ownTypeName(lombok.type) : VOID,
    parameters: [syntheticParameter(field, field.name)],
    annotations: [...request.forwarded, ...lombok.copied(field, copiesJackson ? COPIED_TO_SETTER : undefined)],
    comments: field.comments,
    generatedFrom: field,
  });
}

/** What the field's own annotation asks for, or else the class's, which passes over static fields. */
function requested(lombok: LombokClass, field: Field, annotation: string, implying: readonly string[]) {
  const isStatic = field.modifiers.has("static");
  const view = lombok.on(field, annotation) ?? (isStatic ? undefined : lombok.on(lombok.type, annotation));
  if (!view && (isStatic || !implying.some((name) => lombok.on(lombok.type, name)))) return undefined;
  const access = accessModifiers(view?.symbol("value"));
  if (!access) return undefined;
  return {
    modifiers: modifierSet(isStatic ? [...access, "static"] : access),
    forwarded: lombok.forwarded(view, "onMethod"),
  };
}

/** The name that is generated, then the others that would stop Lombok if the class declared them. */
function accessorNames(lombok: LombokClass, field: Field, base: string, prefixes: readonly string[]): string[] {
  if (option(lombok, field, "fluent")) return [base];
  const stems = usesIsPrefix(lombok, field) && /^is[^\p{Ll}]/u.test(base) ? [base.slice(2), base] : [base];
  const keepsCase = (stem: string): boolean =>
    lombok.setting("lombok.accessors.capitalization") === "beanspec" && /^.\p{Lu}/u.test(stem);
  return stems
    .map((stem) => (keepsCase(stem) ? stem : stem.charAt(0).toUpperCase() + stem.slice(1)))
    .flatMap((stem) => prefixes.map((prefix) => prefix + stem));
}

function usesIsPrefix(lombok: LombokClass, { type }: Field): boolean {
  return type.kind === "primitive" && type.name === "boolean" && lombok.setting("lombok.getter.noIsPrefix") !== "true";
}

function option(lombok: LombokClass, field: Field, name: "fluent" | "chain"): boolean | undefined {
  const written = lombok.accessorsOf(field).find((view) => view.has(name));
  const configured = lombok.setting(`lombok.accessors.${name}`);
  return written?.boolean(name) ?? (configured === undefined ? undefined : configured === "true");
}

/** Lombok compares names without regard to case, and parameters by their number alone. */
function isDeclared(lombok: LombokClass, names: readonly string[], parameterCount: number): boolean {
  return lombok.type.methods.some(
    (method) =>
      method.parameters.length === parameterCount &&
      names.some((name) => name.toLowerCase() === method.name.toLowerCase()) &&
      !lombok.on(method, "Tolerate"),
  );
}
