import { isVoid, libraryType, type AnnotationView, type JavaType } from "../../../java";
import type { Example } from "../../../model";
import { jsonOrText } from "../../annotation-text";
import type { ContentFacts, DialectContext, ShapeFacts, ValueFacts } from "../../facts";
import { overlay } from "../../merge";
import { readSchemaAnnotation } from "../values";
import { listed } from "./annotations";

const NO_BODY: ContentFacts = { javaType: { kind: "primitive", name: "void" } };

/** What the `schema` or `array` of a `@Content`, `@Parameter` or `@Header` says. */
export function schemaIn(view: AnnotationView, context: DialectContext): ValueFacts {
  const { name: _name, ...facts } = overlay(
    [view.child("schema"), view.child("array")].map((child) => child && readSchemaAnnotation(child, context)),
  );
  return facts;
}

export function contentsIn(view: AnnotationView, context: DialectContext): readonly ContentFacts[] | undefined {
  return listed(view.children("content").map((content) => contentOf(content, context)));
}

function contentOf(view: AnnotationView, context: DialectContext): ContentFacts {
  // A bare `@Content` is how authors say that there is no body.
  if (view.annotation.arguments.size === 0) return NO_BODY;
  const { hidden, example, ...schema } = schemaIn(view, context);
  if (hidden) return NO_BODY;
  const mapValue = view.child("additionalPropertiesSchema", "additionalPropertiesArraySchema");
  const properties = view
    .children("schemaProperties")
    .map((property) => ({ ...schemaIn(property, context), name: property.string("name") }));
  const lone = view.string("example") ?? example;
  return overlay<ContentFacts>([
    shapeOf(schema),
    {
      mediaTypes: listed(view.strings("mediaType").filter(Boolean)),
      examples: listed([...examplesIn(view), ...(lone === undefined ? [] : [{ value: parsed(lone) }])]),
      mapValue: mapValue && readSchemaAnnotation(mapValue, context),
      properties: listed(properties),
    },
  ]);
}

function shapeOf(facts: ValueFacts): ShapeFacts {
  const { javaType, wireType, format, item, mapValue, oneOf, properties, constraints, valuesFrom, nullable } = facts;
  return { javaType, wireType, format, item, mapValue, oneOf, properties, constraints, valuesFrom, nullable };
}

function parsed(value: Example["value"]): Example["value"] {
  return typeof value === "string" && /^\s*[[{]/.test(value) ? jsonOrText(value) : value;
}

export function examplesIn(view: AnnotationView): readonly Example[] {
  return view.children("examples").flatMap((example) => {
    const value = example.string("value");
    const about = { name: example.string("name"), summary: example.string("summary", "description") };
    return value === undefined ? [] : [overlay<Example>([{ ...about, value: parsed(value) }])];
  });
}

/** Swagger 1.5's `response` and `responseContainer`. */
export function containedType(view: AnnotationView): JavaType | undefined {
  const type = view.class("response");
  if (!type || isVoid(type)) return undefined;
  const container = view.string("responseContainer")?.toLowerCase();
  if (container === "map") return libraryType("java.util.Map", [libraryType("java.lang.String"), type]);
  if (container === "set") return libraryType("java.util.Set", [type]);
  return container === "list" || container === "array" ? libraryType("java.util.List", [type]) : type;
}
