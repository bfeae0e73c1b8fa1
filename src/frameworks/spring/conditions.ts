import type { Module, Origin } from "../../model";
import type { FrameworkContext, Input } from "../framework";
import { STRING } from "../shared/results";
import type { Condition } from "./mappings";

/** The inputs, with what the mapping's conditions oblige a client to send. */
export function withConditionInputs(
  inputs: readonly Input[],
  conditions: readonly Condition[],
  origin: Origin,
  module: Module,
  context: FrameworkContext,
): readonly Input[] {
  return conditions
    .flatMap((condition) => (condition.in === "version" ? versionCondition(condition, module, context) : [condition]))
    .reduce((known, condition) => withCondition(known, condition, origin), inputs);
}

function withCondition(inputs: readonly Input[], { in: place, text }: Condition, origin: Origin): readonly Input[] {
  const [, name, value] = /^([^!=]+)(?:=(.*))?$/.exec(text.trim()) ?? [];
  if (!name || place === "version") return inputs;
  const bound = inputs.find((input) => input.name === name && input.in !== "path" && input.in !== "body");
  if (bound) return inputs.map((input) => (input === bound ? { ...input, required: true } : input));
  const facts = value ? { constraints: { enum: [value] } } : {};
  return [...inputs, { in: place, name, type: STRING, required: true, annotations: [], facts, origin }];
}

/** A version travels where `spring.mvc.apiversion.use` says. `1.2+` admits later ones too. */
function versionCondition({ text }: Condition, module: Module, { project }: FrameworkContext): readonly Condition[] {
  const carriers = [
    ["header", "header"],
    ["query", "query-parameter"],
  ] as const;
  return carriers
    .flatMap(([place, key]) =>
      ["mvc", "webflux"]
        .flatMap((stack) => project.property(module, `spring.${stack}.apiversion.use.${key}`) ?? [])
        .map((name) => ({ in: place, text: text.endsWith("+") ? name : `${name}=${text}` })),
    )
    .slice(0, 1);
}
