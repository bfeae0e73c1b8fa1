import { typeText, upperBound, type ClassType, type JavaType } from "../../java";
import { diagnostic } from "../../model";
import type { FrameworkContext } from "../framework";
import { propertyArgument, type Argument } from "./methods";

const MAX_DEPTH = 4;

/** Whether a value is sent as a file, or as several. */
export function isFile(type: JavaType, { schemas }: FrameworkContext): boolean {
  return schemas.classify(type) === "file" || schemas.classify(schemas.elementOf(type) ?? type) === "file";
}

/** The class behind a bean argument, which may be in an `Optional` or be a bounded variable. */
export function beanClassOf(type: JavaType, { schemas }: FrameworkContext): ClassType | undefined {
  const bean = upperBound(schemas.elementOf(type) ?? type);
  return bean?.kind === "class" ? bean : undefined;
}

/** The values that a data binder sets on a bean, under the names that a client sends: `price.low`, `lines[0].sku`. */
export function flattenBean(
  bean: Argument,
  context: FrameworkContext,
  prefix = "",
  enclosing: readonly string[] = [],
): readonly Argument[] {
  const { schemas } = context;
  const type = beanClassOf(bean.type, context);
  if (!type || enclosing.includes(type.name) || enclosing.length >= MAX_DEPTH) return [];
  const properties = schemas.bindableProperties(type);
  if (properties.length === 0 && !type.declaration) {
    context.report(diagnostic("parameters-unknown", { name: typeText(type, "qualified") }, bean.origin));
  }
  return properties.flatMap((property) => {
    if (property.facts.hidden) return [];
    const argument = { ...propertyArgument(property, bean), name: prefix + property.name };
    const kind = schemas.classify(property.type);
    const isBeanList =
      kind === "list" && schemas.classify(schemas.elementOf(property.type) ?? property.type) === "bean";
    if (kind !== "bean" && !isBeanList) return [argument];
    const nested = flattenBean(argument, context, `${argument.name}${isBeanList ? "[0]" : ""}.`, [
      ...enclosing,
      type.name,
    ]);
    // What a nested bean demands, it demands only once a client sends some of it.
    return nested.map((one) => ({ ...one, facts: { ...one.facts, required: false } }));
  });
}
