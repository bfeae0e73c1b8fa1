import { type AnnotationView, isNamed, type JavaType, simpleNameOf } from "../../../java";
import type { Json, NamedValue, Prose } from "../../../model";
import { jsonOrText } from "../../annotation-text";
import type { DialectContext, ShapeFacts } from "../../facts";
import { annotationProse } from "../../../dialects/prose";

/** With `${placeholders}` filled, as springdoc does. */
export function textOf(
  view: AnnotationView,
  { project }: DialectContext,
  ...names: readonly string[]
): string | undefined {
  for (const name of names) {
    const text = view.has(name) ? view.string(name) : undefined;
    if (!text || text === "##default") continue;
    return text.includes("${")
      ? project.fillPlaceholders(project.moduleOf(view.annotation.scope.unit.path), text)
      : text;
  }
  return undefined;
}

export function filledProse(
  view: AnnotationView,
  context: DialectContext,
  ...names: readonly string[]
): Prose | undefined {
  const text = textOf(view, context, ...names);
  return (text && annotationProse(text)) || undefined;
}

/** `Void.class` is how these annotations say that no class is given. */
export function classesIn(view: AnnotationView, ...names: readonly string[]): readonly JavaType[] {
  if (!view.type.declaration && !names.some((name) => view.has(name))) return [];
  return names.flatMap((name) => view.classes(name)).filter((type) => !isNamed(type, "java.lang.Void"));
}

const WIRE_TYPES: readonly (readonly [RegExp, NonNullable<ShapeFacts["wireType"]>, string?])[] = [
  [/^(string|char|character)$/, "string"],
  [/^(long|int64)$/, "integer", "int64"],
  [/^(int|integer|int32|short)$/, "integer"],
  [/^(number|double|float|bigdecimal)$/, "number"],
  [/^bool(ean)?$/, "boolean"],
  [/^(file|__file|binary|multipartfile)$/, "binary"],
  [/^(array|list|set)$/, "list"],
  [/^(object|map)$/, "object"],
];

/** From an OpenAPI type, or the Java name that authors often write in its place. */
export function wireTypeNamed(name: string | undefined): Pick<ShapeFacts, "wireType" | "format"> {
  if (!name) return {};
  const simple = simpleNameOf(name).toLowerCase();
  const [, wireType, format] = WIRE_TYPES.find(([pattern]) => pattern.test(simple)) ?? [];
  return { wireType, format };
}

/** Swagger's `@Extension(name, properties)` and MicroProfile's `@Extension(name, value)`. */
export function extensionsIn(view: AnnotationView): readonly NamedValue<Json>[] | undefined {
  const prefixed = (name: string): string => (name.startsWith("x-") ? name : `x-${name}`);
  const extensions = view.children("extensions").flatMap((extension) => {
    const name = extension.string("name");
    const properties = extension
      .children("properties")
      .map((one) => [one.string("name") ?? "", extensionValue(one)] as const);
    if (!name) return properties.map(([key, value]) => ({ name: prefixed(key), value }));
    return {
      name: prefixed(name),
      value: extension.has("value") ? extensionValue(extension) : Object.fromEntries(properties),
    };
  });
  return extensions.length > 0 ? extensions : undefined;
}

function extensionValue(view: AnnotationView): Json {
  const text = view.string("value") ?? "";
  return view.boolean("parseValue") ? jsonOrText(text) : text;
}
