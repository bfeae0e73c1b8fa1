import {
  constantText,
  type Expression,
  type Field,
  type JavaType,
  type Parameter,
  type Scope,
  type TypeName,
} from "../../../java";
import type { Module } from "../../../model";
import type { FrameworkContext } from "../../framework";
import { followed, variablesIn, type Placed } from "../../../java/configuration-code";

const CONFIGURATION_PROPERTIES = "org.springframework.boot.context.properties.ConfigurationProperties";
const VALUE = "org.springframework.beans.factory.annotation.Value";
const MAX_DEPTH = 12;

/** A `@ConfigurationProperties` bean, or a value somewhere inside one. */
interface Setting {
  readonly key: string;
  readonly type: JavaType;
  /** The field that holds it, whose initializer is its default. */
  readonly field?: Field;
  readonly holder?: Setting;
}

/** The text that configuration code computes, from constants, `@Value` and `@ConfigurationProperties`. */
export function configuredText(
  placed: Placed | undefined,
  module: Module,
  context: FrameworkContext,
  depth = 0,
): string | undefined {
  if (!placed || depth > MAX_DEPTH) return undefined;
  const { java, project } = context;
  const { expression, locals } = followed(placed);
  const constant = constantText(java.evaluate(expression));
  if (constant !== undefined) return constant;
  if (expression.kind === "binary" && expression.operator === "+") {
    const parts = expression.operands.map((one) =>
      configuredText({ expression: one, locals }, module, context, depth + 1),
    );
    return parts.includes(undefined) ? undefined : parts.join("");
  }
  const injected = java.annotation(declarationOf(expression, context), VALUE)?.string("value");
  const filled = injected && project.fillPlaceholders(module, injected);
  if (filled !== undefined) return /[$#]\{/.test(filled) ? undefined : filled;
  const setting = settingOf({ expression, locals }, context, depth);
  return setting && (project.property(module, setting.key) ?? defaultOf(setting, context));
}

/** The declared type of a parameter, local variable or field, or the type of a `new` expression. */
export function declaredTypeOf(expression: Expression, context: FrameworkContext): JavaType | undefined {
  const local =
    expression.kind === "name" &&
    variablesIn(expression.scope.method?.body()).find(({ name }) => name === expression.name);
  const written = expression.kind === "new" ? expression.type : (local || declarationOf(expression, context))?.type;
  return written && context.java.resolve(written);
}

function declarationOf(
  expression: Expression,
  { java }: FrameworkContext,
): (Pick<Field, "annotations"> & { readonly type: TypeName }) | undefined {
  const isField =
    expression.kind === "member" && expression.target.kind === "name" && expression.target.name === "this";
  if (expression.kind !== "name" && !isField) return undefined;
  const { name, scope } = expression;
  const parameter = isField ? undefined : parameterNamed(name, scope);
  const variable = parameter ?? java.findVariable(name, scope);
  return variable?.kind === "constant" ? undefined : variable;
}

/** Also that of a method around an anonymous class. */
function parameterNamed(name: string, { method, type }: Scope): Parameter | undefined {
  const outer = type?.scope.method && type.scope.method !== method ? type.scope : undefined;
  return method?.parameters.find((one) => one.name === name) ?? (outer && parameterNamed(name, outer));
}

function settingOf(placed: Placed, context: FrameworkContext, depth: number): Setting | undefined {
  const { java } = context;
  const { expression, locals } = followed(placed);
  if (expression.kind === "call") {
    const target = expression.target && depth < MAX_DEPTH ? { expression: expression.target, locals } : undefined;
    const holder = target && settingOf(target, context, depth + 1);
    const name = expression.name.replace(/^get(.)/, (_whole, first: string) => first.toLowerCase());
    const fields = holder?.type.kind === "class" ? java.fieldsOf(holder.type) : [];
    const field = fields.find((one) => one.member.name === name)?.member;
    return holder && field && { key: `${holder.key}.${name}`, type: java.resolve(field.type), field, holder };
  }
  const type = declaredTypeOf(expression, context);
  if (type?.kind !== "class") return undefined;
  return { type, key: java.annotation(type.declaration, CONFIGURATION_PROPERTIES)?.string("value", "prefix") ?? "" };
}

function defaultOf({ field, holder }: Setting, { java }: FrameworkContext): string | undefined {
  if (!field) return undefined;
  const initializer = field.initializer();
  const constructed = holder?.field && constantText(java.instanceValue(holder.field, field.name));
  return constructed ?? (initializer && constantText(java.evaluate(initializer)));
}
