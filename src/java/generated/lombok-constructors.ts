import type { Expression } from "../code";
import type { Annotation, Field, Method, Parameter } from "../declarations";
import type { AnnotationView } from "../java-project";
import { modifierSet } from "../modifiers";
import { accessModifiers, type LombokClass } from "./lombok-class";
import { syntheticMethod, syntheticParameter } from "./synthetic";

/** Constructors, and the static methods that `staticName` puts in front of them. */
export function lombokConstructors(lombok: LombokClass, allFields: readonly Field[]): readonly Method[] {
  const { type } = lombok;
  const fields = allFields.filter(({ modifiers, name }) => !modifiers.has("static") && !name.startsWith("$"));
  const all = (): readonly Field[] =>
    fields.filter(
      (field) =>
        !field.modifiers.has("final") ||
        !field.initializer() ||
        field.annotations.some(({ name }) => /(^|\.)Default$/.test(name)),
    );
  const required = (): readonly Field[] =>
    fields.filter((field) => (field.modifiers.has("final") || lombok.on(field, "NonNull")) && !field.initializer());

  const asked = [
    { view: lombok.on(type, "NoArgsConstructor"), chosen: (): readonly Field[] => [] },
    { view: lombok.on(type, "RequiredArgsConstructor"), chosen: required },
    { view: lombok.on(type, "AllArgsConstructor"), chosen: all },
  ].filter(({ view }) => view);
  if (asked.length > 0) return asked.flatMap(({ view, chosen }) => constructor(lombok, chosen(), view));
  if (type.constructors.length > 0 || lombok.on(type, "SuperBuilder")) return [];
  if (lombok.on(type, "Builder")) return constructor(lombok, all(), undefined, "PACKAGE");

  const value = lombok.on(type, "Value");
  const implying = value ?? lombok.on(type, "Data");
  if (!implying) return [];
  const chosen = value ? all() : required();
  const addsPrivate = chosen.length > 0 && lombok.config.setting("lombok.noArgsConstructor.extraPrivate") === "true";
  return [
    ...constructor(lombok, chosen, implying),
    ...(addsPrivate ? constructor(lombok, [], undefined, "PRIVATE") : []),
  ];
}

function constructor(
  lombok: LombokClass,
  fields: readonly Field[],
  view: AnnotationView | undefined,
  level = view?.symbol("access"),
): readonly Method[] {
  const { type } = lombok;
  const access = accessModifiers(level);
  if (!access) return [];
  const parameters = fields.map((field) =>
    syntheticParameter(field, lombok.baseName(field) ?? field.name, lombok.copied(field)),
  );
  const factoryName = view?.string("staticName", "staticConstructor");
  const declaresNames =
    fields.length > 0 &&
    !factoryName &&
    lombok.config.setting("lombok.anyConstructor.addConstructorProperties") === "true";
  const made = syntheticMethod(type, type, {
    kind: "constructor",
    name: type.name,
    modifiers: modifierSet(factoryName || type.kind === "enum" ? ["private"] : access),
    parameters,
    annotations: [
      ...lombok.forwarded(view, "onConstructor"),
      ...(declaresNames ? [constructorProperties(lombok, parameters)] : []),
    ],
  });
  if (!factoryName) return [made];
  const modifiers = modifierSet([...access, "static"]);
  return [
    made,
    syntheticMethod(type, type, { name: factoryName, modifiers, parameters, returnType: lombok.ownTypeName }),
  ];
}

function constructorProperties({ type: { scope, offset } }: LombokClass, parameters: readonly Parameter[]): Annotation {
  const items = parameters.map(({ name }): Expression => ({
    kind: "literal",
    type: "string",
    value: name,
    scope,
    offset,
  }));
  const names: Expression = { kind: "array", items, scope, offset };
  return {
    name: "java.beans.ConstructorProperties",
    simpleName: "ConstructorProperties",
    arguments: new Map([["value", names]]),
    scope,
    offset,
  };
}
