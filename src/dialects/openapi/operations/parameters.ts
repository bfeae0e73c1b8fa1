import { isVoid, libraryType, type Annotated, type AnnotationView, type JavaType, type Names } from "../../../java";
import { proseIn } from "../../annotation-text";
import type { DialectContext, ParameterFacts } from "../../facts";
import { mergeValues, overlay } from "../../merge";
import { readAllowableValues, readSchemaAnnotation } from "../values";
import { extensionsOf, finderOn, openApi, swagger } from "./annotations";
import { dereferenced } from "./components";
import { contentsIn, examplesIn, schemaIn } from "./contents";

export const PARAMETER = openApi("Parameter", "parameters.Parameter");
export const HIDDEN = ["io.swagger.v3.oas.annotations.Hidden", "springfox.documentation.annotations.ApiIgnore"];
const SCHEMA = [...openApi("media.Schema"), "io.swagger.v3.oas.annotations.media.ArraySchema"];

export const PLACES = new Map<string | undefined, ParameterFacts["in"]>([
  ["path", "path"],
  ["query", "query"],
  ["header", "header"],
  ["cookie", "cookie"],
  ["form", "form"],
  ["formdata", "form"],
]);

const DATA_TYPES: readonly (readonly [RegExp, ParameterFacts])[] = [
  [/^(int|integer|long|short)$/i, { wireType: "integer" }],
  [/^(number|double|float|bigdecimal)$/i, { wireType: "number" }],
  [/^boolean$/i, { wireType: "boolean" }],
  [/^(_*file|multipartfile)$/i, { wireType: "binary" }],
];

/** What the annotations on a parameter, or on a property of a parameter bean, say about it. */
export function parameterFactsOn(target: Annotated, context: DialectContext): ParameterFacts | undefined {
  if (target.annotations.length === 0) return undefined;
  const find = finderOn([target], context.java);
  const first = (names: Names): AnnotationView | undefined => find(names)[0];
  const [schema, parameter, apiParam] = [first(SCHEMA), first(PARAMETER), first(swagger("ApiParam"))];
  const layers = [
    schema && { ...readSchemaAnnotation(schema, context), name: undefined },
    apiParam && swaggerParameter(apiParam),
    parameter && openApiParameter(parameter, context),
    first(HIDDEN) && { hidden: true },
  ];
  return layers.some(Boolean) ? mergeValues<ParameterFacts>(layers) : undefined;
}

export function openApiParameter(written: AnnotationView, context: DialectContext): ParameterFacts {
  const view = dereferenced(written, "parameters", context);
  const explode = view.symbol("explode");
  const { mediaTypes: _mediaTypes, examples, ...content } = contentsIn(view, context)?.[0] ?? {};
  return mergeValues<ParameterFacts>([
    content.javaType && isVoid(content.javaType) ? undefined : content,
    schemaIn(view, context),
    {
      name: view.string("name"),
      in: PLACES.get(view.symbol("in")?.toLowerCase()),
      description: proseIn(view, "description"),
      required: view.boolean("required"),
      hidden: view.boolean("hidden") || undefined,
      deprecated: view.boolean("deprecated") ? {} : undefined,
      example: view.string("example") ?? (examplesIn(view)[0] ?? examples?.[0])?.value,
      explode: explode === "FALSE" ? false : undefined,
      extensions: extensionsOf(view.children("extensions")),
    },
  ]);
}

function swaggerParameter(view: AnnotationView): ParameterFacts {
  return overlay<ParameterFacts>([
    {
      name: view.string("name"),
      description: proseIn(view, "value"),
      required: view.boolean("required"),
      hidden: view.boolean("hidden") || undefined,
      default: view.string("defaultValue"),
      example: view.string("example"),
      format: view.string("format"),
      constraints: readAllowableValues(view.string("allowableValues")),
    },
  ]);
}

/** `@ApiImplicitParam`. Its type matters only where no Java parameter has one. */
export function implicitParameter(view: AnnotationView): ParameterFacts {
  const dataType = view.string("dataType", "type") ?? "";
  const javaType = view.class("dataTypeClass");
  const item = javaType ? { javaType } : DATA_TYPES.find(([name]) => name.test(dataType))?.[1];
  const list = javaType
    ? { javaType: libraryType("java.util.List", [javaType]) }
    : { wireType: "list" as const, item: item ?? { wireType: "string" as const } };
  const fallback = view.boolean("allowMultiple") ? list : item;
  return overlay([swaggerParameter(view), { in: PLACES.get(view.string("paramType")?.toLowerCase()), fallback }]);
}

/** The class of an `@ApiImplicitParam` that stands for the body, which may be given by name. */
export function implicitBodyType(view: AnnotationView, { java }: DialectContext): JavaType | undefined {
  const name = view.string("dataType");
  const named = name ? java.parseType(name, view.annotation.scope) : undefined;
  return view.class("dataTypeClass") ?? (named?.kind === "class" && named.declaration ? named : undefined);
}
