// `@Schema` of OpenAPI 3 and of MicroProfile, which mostly share their attributes, and `@ArraySchema`.
import { type AnnotationView, isNamed, type JavaType } from "../../../java";
import type { Constraints, Direction } from "../../../model";
import type { DialectContext, TypeFacts, ValueFacts } from "../../facts";
import { mergeValues, overlay } from "../../merge";
import { classesIn, extensionsIn, filledProse, textOf, wireTypeNamed } from "./attributes";

export const SCHEMA = [
  "io.swagger.v3.oas.annotations.media.Schema",
  "org.eclipse.microprofile.openapi.annotations.media.Schema",
];
export const ARRAY_SCHEMA = "io.swagger.v3.oas.annotations.media.ArraySchema";
const PLAIN_ATTRIBUTES = new Set(["description", "title", "required", "requiredMode", "example", "examples"]);
const INT_MAX = 2 ** 31 - 1;
const CONSTRAINING = /^(min|max|exclusive|multipleOf|pattern|uniqueItems|allowableValues|enumeration|_?const)/;

/** Any `@Schema`, `@ArraySchema` or `@SchemaProperty`. Facts that it does not state are left out. */
export function readSchemaAnnotation(view: AnnotationView, context: DialectContext): ValueFacts {
  if (isNamed(view.type, ARRAY_SCHEMA)) return readArraySchema(view, context);
  if (isPlain(view)) return overlay([plainFacts(view, context)]);
  const inner = view.child("array") ?? view.child("schema");
  if (inner) return overlay([readSchemaAnnotation(inner, context), { name: view.string("name") }]);
  const text = (...names: readonly string[]): string | undefined => textOf(view, context, ...names);
  const types = view.has("types") ? view.strings("types") : [];
  const typeValue = view.value("type");
  const typeName =
    (typeValue?.kind === "symbol" ? typeValue.name : text("type")) ?? types.find((one) => one !== "null");
  const oneOf = classesIn(view, "oneOf", "anyOf");
  const allOf = classesIn(view, "allOf");
  const properties = view.children("properties").map((one) => readProperty(one, context));
  const [additional] =
    view.value("additionalProperties")?.kind === "class"
      ? classesIn(view, "additionalProperties")
      : classesIn(view, "additionalPropertiesSchema");
  return overlay<ValueFacts>([
    wireTypeNamed(typeName),
    plainFacts(view, context),
    {
      name: text("name"),
      javaType: classesIn(view, "implementation")[0] ?? (allOf.length === 1 ? allOf[0] : referenced(view, context)),
      format: text("format"),
      oneOf: oneOf.length > 0 ? oneOf : undefined,
      properties: properties.length > 0 ? properties : undefined,
      mapValue:
        additional?.kind === "class" && !/^(True|False)$/.test(additional.simpleName)
          ? { javaType: additional }
          : undefined,
      constraints: readConstraints(view, context),
      nullable: view.boolean("nullable") || types.includes("null") || undefined,
      only: directionIn(view),
      hidden: view.boolean("hidden") || undefined,
      deprecated: view.boolean("deprecated") ? {} : undefined,
      default: text("defaultValue"),
      extensions: extensionsIn(view),
    },
  ]);
}

/** Most uses give nothing else, and there may be ten thousand of them. */
function isPlain({ annotation, type }: AnnotationView): boolean {
  for (const name of annotation.arguments.keys()) if (!PLAIN_ATTRIBUTES.has(name)) return false;
  return !type.declaration;
}

function plainFacts(view: AnnotationView, context: DialectContext): ValueFacts {
  const mode = view.symbol("requiredMode");
  return {
    description: filledProse(view, context, "description", "title"),
    required: mode === "NOT_REQUIRED" ? false : mode === "REQUIRED" || view.boolean("required") || undefined,
    example: textOf(view, context, "example", "examples"),
  };
}

export function readTypeSchema(view: AnnotationView, context: DialectContext): TypeFacts {
  const facts = readSchemaAnnotation(view, context);
  const property = view.string("discriminatorProperty");
  const mapping = view
    .children("discriminatorMapping")
    .flatMap((one) => classesIn(one, "schema").map((type) => [one.string("value") ?? "", type] as const));
  const subTypes = classesIn(view, "subTypes");
  const requiredProperties = view.strings("requiredProperties");
  return {
    ...facts,
    // On a class, `allOf` names its parents, whose properties it has anyway.
    javaType: classesIn(view, "implementation")[0],
    description: filledProse(view, context, "description"),
    title: textOf(view, context, "title"),
    oneOf: facts.oneOf ?? (subTypes.length > 0 ? subTypes : undefined),
    requiredProperties: requiredProperties.length > 0 ? requiredProperties : undefined,
    discriminator: property ? { property, mapping } : undefined,
  };
}

export function directionIn(view: AnnotationView): Direction | undefined {
  const mode = view.symbol("accessMode");
  if (mode === "READ_ONLY" || view.boolean("readOnly")) return "response";
  return mode === "WRITE_ONLY" || view.boolean("writeOnly") ? "request" : undefined;
}

function readArraySchema(view: AnnotationView, context: DialectContext): ValueFacts {
  const [own, item] = [view.child("arraySchema"), view.child("schema", "items")].map(
    (one) => one && readSchemaAnnotation(one, context),
  );
  // Authors put what concerns the property on its items as often as on the array.
  const { required, only, hidden, deprecated } = item ?? {};
  return mergeValues<ValueFacts>([
    { required, only, hidden, deprecated },
    own && { ...own, javaType: undefined, wireType: undefined },
    { item: item ?? {}, constraints: readConstraints(view, context), extensions: extensionsIn(view) },
  ]);
}

/** MicroProfile's `@SchemaProperty`, or Swagger's `@StringToClassMapItem`. */
function readProperty(view: AnnotationView, context: DialectContext): ValueFacts {
  return view.has("key")
    ? { name: view.string("key"), javaType: view.class("value") }
    : readSchemaAnnotation(view, context);
}

/** `ref = "#/components/schemas/Order"` means the class of that name, where one can be seen from here. */
function referenced(view: AnnotationView, { java }: DialectContext): JavaType | undefined {
  const name = view.string("ref")?.split("/").at(-1);
  const type = name && /^\w+$/.test(name) ? java.parseType(name, view.annotation.scope) : undefined;
  return type?.kind === "class" && type.declaration ? type : undefined;
}

function readConstraints(view: AnnotationView, context: DialectContext): Constraints | undefined {
  if (![...view.annotation.arguments.keys()].some((name) => CONSTRAINING.test(name))) return undefined;
  const count = (name: string): number | undefined => {
    const value = view.number(name);
    return value !== undefined && value < INT_MAX && value > (name.startsWith("min") ? 0 : -1) ? value : undefined;
  };
  const decimal = (name: string): number | undefined => {
    const value = Number(textOf(view, context, name));
    return Number.isFinite(value) ? value : undefined;
  };
  const values = [...view.strings("allowableValues", "enumeration"), ...view.strings("_const", "constValue")];
  const constraints = overlay<Constraints>([
    {
      [view.boolean("exclusiveMinimum") ? "exclusiveMinimum" : "minimum"]: decimal("minimum"),
      [view.boolean("exclusiveMaximum") ? "exclusiveMaximum" : "maximum"]: decimal("maximum"),
    },
    { exclusiveMinimum: view.number("exclusiveMinimumValue"), exclusiveMaximum: view.number("exclusiveMaximumValue") },
    Object.fromEntries(
      ["Length", "Items", "Properties"]
        .flatMap((unit) => [`min${unit}`, `max${unit}`])
        .map((name) => [name, count(name)]),
    ),
    {
      multipleOf: view.number("multipleOf") || undefined,
      pattern: view.string("pattern"),
      uniqueItems: view.boolean("uniqueItems") || undefined,
      // `allowableValues = "A, B"` is Swagger 1.5's way, and lives on.
      enum: values.length === 1 ? values[0]?.split(/\s*,\s*/) : values.length > 0 ? values : undefined,
    },
  ]);
  return Object.keys(constraints).length > 0 ? constraints : undefined;
}
