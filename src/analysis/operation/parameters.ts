import type { ParsedTemplate } from "../../frameworks";
import { type ApiType, type Field, type Parameter } from "../../model";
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
    const field = input && textField(input, subject);
    return field ? [{ ...field, in: "path", required: true, type: withPattern(field.type, pattern) }] : [];
  });
  const others = inputs.flatMap((input): readonly Parameter[] => {
    const place = input.in;
    if (place === "path" || place === "body" || place === "form" || place === "part") return [];
    return [{ ...textField(input, subject), in: place, ...given({ explode: input.facts.explode }) }];
  });
  return [...inPath, ...others];
}

/** A `@Nullable` parameter may be left out, but there is no way to send null. */
function textField(input: DocumentedInput, subject: Subject): Field {
  const field = fieldOf(input, subject, "text");
  const { nullable, ...type } = field.type;
  return nullable ? { ...field, type } : field;
}

function withPattern(type: ApiType, pattern: string | undefined): ApiType {
  const isText = type.kind === "scalar" && type.name === "string";
  if (!pattern || !isText || /^\.[*+]$/.test(pattern) || type.constraints?.pattern) return type;
  return { ...type, constraints: { ...type.constraints, pattern } };
}
