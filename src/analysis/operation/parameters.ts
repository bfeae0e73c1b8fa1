import type { ParsedTemplate } from "../../frameworks";
import type { ApiType, Parameter } from "../../model";
import { fieldOf, type DocumentedInput } from "./inputs";
import { given, type Subject } from "./subject";

/** Path variables in the order of the path, then the others as declared. */
export function parametersOf(
  inputs: readonly DocumentedInput[],
  { variables }: ParsedTemplate,
  subject: Subject,
): readonly Parameter[] {
  const inPath = variables.flatMap(({ name, pattern }): readonly Parameter[] => {
    const input = inputs.find((one) => one.in === "path" && one.name === name);
    const field = input && fieldOf(input, subject, "text");
    return field ? [{ ...field, in: "path", required: true, type: withPattern(field.type, pattern) }] : [];
  });
  const others = inputs.flatMap((input): readonly Parameter[] => {
    const place = input.in;
    if (place === "path" || place === "body" || place === "form" || place === "part") return [];
    return [{ ...fieldOf(input, subject, "text"), in: place, ...given({ explode: input.facts.explode }) }];
  });
  return [...inPath, ...others];
}

function withPattern(type: ApiType, pattern: string | undefined): ApiType {
  const isText = type.kind === "scalar" && type.name === "string";
  if (!pattern || !isText || /^\.[*+]$/.test(pattern) || type.constraints?.pattern) return type;
  return { ...type, constraints: { ...type.constraints, pattern } };
}
