import { typeText, upperBound, type ClassType, type JavaType } from "../../java";
import { diagnostic } from "../../model";
import type { BindableProperty } from "../../schema";
import type { FrameworkContext } from "../framework";
import { propertyArgument, type Argument } from "./methods";

const MAX_DEPTH = 4;
/** An entity in a query object may lead to the whole domain. Past these counts, deeper beans stay closed. */
const MAX_NESTED = 30;
const MAX_PARAMETERS = 200;

/** Whether a value is sent as a file, or as several. */
export function isFile(type: JavaType, { schemas }: FrameworkContext): boolean {
  return schemas.classify(type) === "file" || schemas.classify(schemas.elementOf(type) ?? type) === "file";
}

/** The class behind a bean argument, which may be in an `Optional` or be a bounded variable. */
export function beanClassOf(type: JavaType, { schemas }: FrameworkContext): ClassType | undefined {
  const bean = upperBound(schemas.elementOf(type) ?? type);
  return bean?.kind === "class" ? bean : undefined;
}

/**
 * The values that a data binder sets on a bean, under the names that a client sends: `price.low`, `lines[0].sku`.
 * `isDocumented` is the author's word that the bean's fields are parameters, even if it shows no way to set them.
 */
export function flattenBean(bean: Argument, context: FrameworkContext, isDocumented = false): readonly Argument[] {
  const { schemas } = context;
  let budget = MAX_PARAMETERS;

  function flatten(holder: Argument, prefix: string, enclosing: readonly string[]): readonly Argument[] {
    const type = beanClassOf(holder.type, context);
    if (!type || enclosing.includes(type.name) || enclosing.length >= MAX_DEPTH) return [];
    if (enclosing.length > 0 && budget < 0) return [];
    const bindable = schemas.bindableProperties(type);
    if (bindable.length === 0 && !type.declaration) {
      context.report(diagnostic("parameters-unknown", { name: typeText(type, "qualified") }, holder.origin));
    }
    const properties = bindable.length === 0 && isDocumented ? fieldsOf(type, context) : bindable;
    budget -= properties.length;
    return properties.flatMap((property) => {
      if (property.facts.hidden) return [];
      const argument = { ...propertyArgument(property, holder), name: prefix + property.name };
      const kind = schemas.classify(property.type);
      const isList = kind === "list" && schemas.classify(schemas.elementOf(property.type) ?? property.type) === "bean";
      if (kind !== "bean" && !isList) return [argument];
      const inner = `${argument.name}${isList ? "[0]" : ""}.`;
      const nested = flatten(argument, inner, [...enclosing, type.name]);
      const isOwn = ({ name }: Argument): boolean => !name.includes(".", inner.length);
      const shown = nested.length > MAX_NESTED ? nested.filter(isOwn) : nested;
      // What a nested bean demands, it demands only once a client sends some of it.
      return shown.map((one) => ({ ...one, facts: { ...one.facts, required: false } }));
    });
  }

  return flatten(bean, "", []);
}

function fieldsOf(type: ClassType, { java, docs }: FrameworkContext): readonly BindableProperty[] {
  return java
    .fieldsOf(type)
    .filter(({ member }) => !member.modifiers.has("static"))
    .map(({ member, bindings }) => ({
      name: member.name,
      type: java.resolve(member.type, bindings),
      annotations: member.annotations,
      facts: docs.ofValue(member),
      origin: java.origin(member),
    }));
}
