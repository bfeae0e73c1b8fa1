import type { Annotated, Field, TypeDeclaration } from "../declarations";
import type { JavaProject, Members } from "../java-project";
import { lombokAccessors } from "./lombok-accessors";
import { accessModifiers, LOMBOK_NAMES, LombokClass } from "./lombok-class";
import { lombokConstructors } from "./lombok-constructors";
import { lombokDelegates } from "./lombok-delegates";

/** By simple name alone, so that the many types without Lombok cost no name resolution. */
export function usesLombok(type: TypeDeclaration): boolean {
  const isMarked = ({ annotations }: Annotated): boolean =>
    annotations.some(({ simpleName }) => LOMBOK_NAMES.has(simpleName));
  return (
    (type.kind === "class" || type.kind === "enum") &&
    (isMarked(type) || type.fields.some(isMarked) || type.methods.some(isMarked))
  );
}

export function lombokMembers(type: TypeDeclaration, java: JavaProject): Members {
  const lombok = new LombokClass(type, java);
  const fields = hasDefaults(lombok) ? type.fields.map((field) => withDefaults(lombok, field)) : type.fields;
  const made = lombokConstructors(lombok, fields);
  const methods = [
    ...type.methods,
    ...lombokAccessors(lombok, fields),
    ...made.filter(({ kind }) => kind === "method"),
  ];
  return {
    fields,
    methods: [...methods, ...lombokDelegates(lombok, methods)],
    constructors: [...type.constructors, ...made.filter(({ kind }) => kind === "constructor")],
  };
}

function hasDefaults(lombok: LombokClass): boolean {
  return (
    ["FieldDefaults", "Value", "UtilityClass"].some((name) => lombok.on(lombok.type, name)) ||
    ["lombok.fieldDefaults.defaultPrivate", "lombok.fieldDefaults.defaultFinal"].some((key) =>
      lombok.config.setting(key),
    )
  );
}

/** With the modifiers that `@Value`, `@FieldDefaults` and `@UtilityClass` add. */
function withDefaults(lombok: LombokClass, field: Field): Field {
  const { type } = lombok;
  if (field.modifiers.has("static")) return field;
  const defaults = lombok.on(type, "FieldDefaults");
  const byDefault = (key: string): boolean =>
    !!lombok.on(type, "Value") || lombok.config.setting(`lombok.fieldDefaults.${key}`) === "true";
  const hasAccess =
    ["public", "protected", "private"].some((access) => field.modifiers.has(access)) ||
    lombok.on(field, "PackagePrivate");
  const level = defaults?.symbol("level") ?? (byDefault("defaultPrivate") ? "PRIVATE" : "NONE");
  const isFinal = (defaults?.boolean("makeFinal") ?? byDefault("defaultFinal")) && !lombok.on(field, "NonFinal");
  const added = [
    ...(hasAccess ? [] : (accessModifiers(level) ?? [])),
    ...(isFinal ? ["final"] : []),
    ...(lombok.on(type, "UtilityClass") ? ["static"] : []),
  ].filter((modifier) => !field.modifiers.has(modifier));
  return added.length > 0 ? { ...field, modifiers: new Set([...field.modifiers, ...added]) } : field;
}
