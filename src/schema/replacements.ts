import { type JavaType, isNamed, simpleNameOf } from "../java";
import { diagnostic, type TypeReplacement } from "../model";
import type { SchemaContext } from "./context";
import { exceededLimit, substituted } from "./generics";

interface Rule {
  readonly source: JavaType;
  /** The source's arguments that are bare names with no class behind them, by position. */
  readonly variables: readonly string[];
  readonly target: JavaType | string;
}

/** The type to document in a type's place, or the text to show for it. Replacements chain, each at most once. */
export type Replace = (type: JavaType) => JavaType | string;

export function createReplacements(context: SchemaContext): Replace {
  const rules = (context.settings.typeReplacements ?? []).flatMap((replacement) => parsed(replacement, context) ?? []);
  const replace = (type: JavaType, unused: readonly Rule[]): JavaType | string => {
    const rule = unused.find((one) => matches(one.source, type, one.variables));
    if (!rule) return type;
    if (typeof rule.target === "string") return rule.target;
    const given = type.kind === "class" ? type.arguments : [];
    const carriesOver =
      rule.variables.length === 0 && rule.target.kind === "class" && rule.target.arguments.length === 0;
    const target =
      carriesOver && rule.target.declaration?.typeParameters.length !== 0
        ? { ...rule.target, arguments: given }
        : substituted(rule.target, rule.variables, given);
    return exceededLimit(target)
      ? type
      : replace(
          target,
          unused.filter((one) => one !== rule),
        );
  };
  return (type) => (rules.length > 0 ? replace(type, rules) : type);
}

function parsed(
  { source: name, target: text, kind }: TypeReplacement,
  { java, report }: SchemaContext,
): Rule | undefined {
  const read = (written: string): JavaType | undefined => java.parseType(written.replace(/(?<=\w)\$(?=\w)/g, "."));
  const source = read(name);
  const target = kind === "literal" ? text : read(text);
  if (!source || target === undefined) {
    report(diagnostic("type-replacement-invalid", { name, reason: `"${source ? text : name}" is not a Java type` }));
    return undefined;
  }
  const isVariable = (type: JavaType): type is JavaType & { name: string } =>
    type.kind === "class" && !type.declaration && /^[A-Z][A-Z\d]?$/.test(type.simpleName);
  const variables =
    source.kind === "class" ? source.arguments.map((one) => (isVariable(one) ? simpleNameOf(one.name) : "")) : [];
  return { source, variables, target };
}

function matches(source: JavaType, type: JavaType | undefined, variables: readonly string[] = []): boolean {
  if (source.kind === "primitive") return type?.kind === "primitive" && type.name === source.name;
  if (source.kind === "array") return type?.kind === "array" && matches(source.element, type.element);
  if (source.kind !== "class") return true;
  if (type?.kind !== "class") return false;
  const isSame = source.name.includes(".") ? isNamed(type, source.name) : type.simpleName === source.name;
  return isSame && source.arguments.every((one, index) => variables[index] || matches(one, type.arguments[index]));
}
