import { type JavaProject, type JavaType, remembered, upperBound } from "../../java";
import type { Module } from "../../model";
import type { SchemaContext, Site } from "../context";
import { containerOf } from "../library/containers";
import { fastjson } from "./fastjson";
import { gson } from "./gson";
import { jackson } from "./jackson";
import { isJaxbClass, jaxbSerializer } from "./jaxb";
import { jsonb } from "./jsonb";
import { createOptions } from "./options";
import type { Options, Serializer } from "./serializer";

const SERIALIZERS: Readonly<Record<Options["library"], (options: Options, java: JavaProject) => Serializer>> = {
  jackson,
  jackson3: jackson,
  serde: jackson,
  gson,
  fastjson,
  fastjson2: fastjson,
  jsonb,
  jaxb: jaxbSerializer,
};

/** The serializer that the code in a file has for a payload. Modules that are configured alike share one. */
export function createSerializers(
  context: SchemaContext,
): (path: string, medium: Site["medium"], payload: JavaType) => Serializer {
  const { java, project } = context;
  const optionsOf = createOptions(context);
  const byModule = new Map<Module, Options>();
  const byId = new Map<string, Serializer>();
  return (path, medium, payload) => {
    const module = project.moduleOf(path);
    const json = remembered(byModule, module, () => optionsOf(module));
    const container = medium === "xml" ? containerOf(payload, java) : undefined;
    const root = upperBound(container && "element" in container ? container.element : payload);
    const isJaxb = medium === "xml" && !json.features.has("JACKSON_XML") && isJaxbClass(root, java);
    const options: Options = isJaxb ? JAXB_OPTIONS : json;
    return remembered(byId, options.id, () => SERIALIZERS[options.library](options, java));
  };
}

const JAXB_OPTIONS: Options = {
  id: "jaxb",
  library: "jaxb",
  features: new Set(),
  forms: new Map(),
  mixIns: new Map(),
  subtypes: [],
};
