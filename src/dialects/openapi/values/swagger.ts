// Swagger 1.5's annotations for models.
import type { AnnotationView } from "../../../java";
import type { Constraints } from "../../../model";
import type { DialectContext, TypeFacts, ValueFacts } from "../../facts";
import { overlay } from "../../merge";
import { paragraphs } from "../../../dialects/prose";
import { classesIn, extensionsIn, filledProse, textOf, wireTypeNamed } from "./attributes";
import { directionIn } from "./schema";

export const API_MODEL = ["io.swagger.annotations.ApiModel", "com.wordnik.swagger.annotations.ApiModel"];
export const API_MODEL_PROPERTY = API_MODEL.map((name) => `${name}Property`);

export function readApiModel(view: AnnotationView, context: DialectContext): TypeFacts {
  const subTypes = classesIn(view, "subTypes");
  const property = view.string("discriminator");
  return {
    name: textOf(view, context, "value"),
    description: filledProse(view, context, "description"),
    oneOf: subTypes.length > 0 ? subTypes : undefined,
    discriminator: property ? { property, mapping: [] } : undefined,
  };
}

export function readApiModelProperty(view: AnnotationView, context: DialectContext): ValueFacts {
  const dataType = view.string("dataType");
  const named = dataType?.includes(".") ? context.java.parseType(dataType, view.annotation.scope) : undefined;
  return {
    ...(named?.kind === "class" && named.declaration ? { javaType: named } : wireTypeNamed(dataType)),
    name: view.string("name"),
    description: paragraphs(filledProse(view, context, "value"), filledProse(view, context, "notes")),
    constraints: readAllowableValues(view.string("allowableValues")),
    required: view.boolean("required") || undefined,
    only: directionIn(view),
    hidden: view.boolean("hidden") || undefined,
    example: textOf(view, context, "example"),
    extensions: extensionsIn(view),
  };
}

/** `a, b, c`, or a range such as `range[1, 5)` and `range[1, infinity]`. */
export function readAllowableValues(text: string | undefined): Constraints | undefined {
  if (!text?.trim()) return undefined;
  const [, opening, low, high, closing] = /^\s*range\s*([[(])([^,]*),([^,]*)([\])])\s*$/.exec(text) ?? [];
  if (!opening)
    return {
      enum: text
        .replace(/^\s*\[|\]\s*$/g, "")
        .split(",")
        .map((one) => one.trim())
        .filter(Boolean),
    };
  const bound = (value: string | undefined): number | undefined =>
    value?.trim() && Number.isFinite(Number(value)) ? Number(value) : undefined;
  return overlay<Constraints>([
    {
      [opening === "(" ? "exclusiveMinimum" : "minimum"]: bound(low),
      [closing === ")" ? "exclusiveMaximum" : "maximum"]: bound(high),
    },
  ]);
}
