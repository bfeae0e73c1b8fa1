// What schemas of every kind share.
import type { CommonFacts } from "../dialects";
import { type ClassType, typeText } from "../java";
import type { ApiType, Documented, Schema, SchemaId } from "../model";
import { capitalized, defined, type Site } from "./context";
import { typeKey } from "./generics";
import { isIdentifier } from "./schema-names";
import type { Shaper } from "./shaper";
import { parsedJson } from "./values";
import { xmlRootOf } from "./xml-names";

interface Variant {
  readonly kind: Schema["kind"];
  /** Tells it from other entries of the type at the same site. */
  readonly key?: string;
  readonly label?: string;
}

export function registered(
  shaper: Shaper,
  type: ClassType,
  site: Site,
  variant: Variant,
  build: (id: SchemaId) => Schema,
): ApiType {
  const { serializer, medium, view, groups } = site;
  const chosen = variant.kind === "enum" ? [] : view ? [view, ...groups] : groups;
  const place = `${serializer.options.id} ${medium} ${view ? "view" : ""} ${chosen.map(typeKey).join()}`;
  const label = (): string =>
    [...chosen.map(({ simpleName }) => simpleName), variant.label, medium === "json" ? "" : capitalized(medium)]
      .filter(Boolean)
      .join("_");
  return {
    kind: "ref",
    id: shaper.registry.register(type, `${variant.kind} ${variant.key ?? ""} ${place}`, label, build),
  };
}

export function documented({ description, deprecated, since, attributes, extensions }: CommonFacts): Documented {
  return defined({ description, deprecated, since, attributes, extensions });
}

export function aboutType({ context: { java, docs } }: Shaper, id: SchemaId, type: ClassType): Omit<Schema, "kind"> {
  const { declaration } = type;
  const facts = declaration ? docs.ofType(declaration) : {};
  const example =
    typeof facts.example === "string" && declaration?.kind !== "enum" ? parsedJson(facts.example) : undefined;
  return defined({
    id,
    javaName: typeText(type, "qualified"),
    title: facts.title ?? (isIdentifier(facts.name) ? undefined : facts.name),
    ...documented(facts),
    example: typeof facts.example === "object" ? facts.example : typeof example === "object" ? example : undefined,
    xml: xmlRootOf(type, java),
    origin: declaration && java.origin(declaration),
  });
}
