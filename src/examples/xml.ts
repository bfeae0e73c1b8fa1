import {
  type ApiType,
  type Direction,
  findSchema,
  type Json,
  type Property,
  type Schema,
  type XmlName,
} from "../model";
import { type ExampleModel, Sampler } from "./sampler";

type JsonObject = Readonly<Record<string, Json>>;

const isObject = (value: Json): value is JsonObject =>
  typeof value === "object" && value !== null && !Array.isArray(value);
const escaped = (value: Json): string =>
  String(value ?? "").replace(/[&<>"]/g, (char) => `&${{ "&": "amp", "<": "lt", ">": "gt" }[char] ?? "quot"};`);
const xmlName = (name: string): string => name.replace(/[^\p{L}\p{N}_.-]/gu, "_").replace(/^(?![\p{L}_])/u, "_");

/** The JSON example, laid out with the names, attributes and wrappers that XML annotations give. */
export function xmlExampleOf(model: ExampleModel, type: ApiType, direction: Direction): string {
  const schemaOf = (one: ApiType | undefined): Schema | undefined =>
    one?.kind === "ref" ? findSchema(model, one.id) : undefined;
  const rootOf = (one: ApiType): XmlName | undefined => {
    const schema = schemaOf(one);
    return schema && { name: schema.javaName.replace(/<.*/, "").split(".").at(-1), ...schema.xml };
  };

  function propertiesOf(one: ApiType | undefined): readonly Property[] {
    const shape = schemaOf(one) ?? one;
    if (shape?.kind !== "union") return shape?.kind === "object" ? shape.properties : [];
    const options = "variants" in shape ? shape.variants.map((variant) => variant.type) : shape.options;
    return options.map(schemaOf).flatMap((schema) => (schema?.kind === "object" ? schema.properties : []));
  }

  function elements(
    xml: XmlName & { readonly name: string },
    value: Json,
    one: ApiType | undefined,
  ): readonly string[] {
    if (Array.isArray(value)) {
      const items = value.flatMap((item: Json) =>
        elements({ ...xml, wrapper: undefined }, item, one?.kind === "list" ? one.item : undefined),
      );
      return xml.wrapper === undefined ? items : tagged(xml.wrapper, "", items);
    }
    const namespace = xml.namespace ? ` xmlns="${escaped(xml.namespace)}"` : "";
    if (!isObject(value)) return tagged(xml.name, namespace, [], escaped(value));
    const properties = propertiesOf(one);
    const parts = Object.entries(value).map(([key, inner]) => {
      const property = properties.find(({ name }) => name === key);
      return { xml: { name: key, ...property?.xml }, inner, type: one?.kind === "map" ? one.value : property?.type };
    });
    const attributes = parts
      .filter((part) => part.xml.as === "attribute")
      .map((part) => ` ${xmlName(part.xml.name)}="${escaped(part.inner)}"`);
    const text = parts.find((part) => part.xml.as === "text");
    const children = parts.filter((part) => !part.xml.as).flatMap((part) => elements(part.xml, part.inner, part.type));
    return tagged(xml.name, namespace + attributes.join(""), children, text && escaped(text.inner));
  }

  const value = new Sampler(model, direction).ofType(type, { name: "" });
  const root = type.kind === "list" ? { name: "item", ...schemaOf(type.item)?.xml, wrapper: "List" } : rootOf(type);
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    ...elements({ ...root, name: root?.name ?? "value" }, value, type),
  ].join("\n");
}

function tagged(name: string, attributes: string, children: readonly string[], text = ""): readonly string[] {
  const tag = xmlName(name);
  if (children.length > 0) return [`<${tag}${attributes}>${text}`, ...children.map((line) => `  ${line}`), `</${tag}>`];
  return [text ? `<${tag}${attributes}>${text}</${tag}>` : `<${tag}${attributes}/>`];
}
