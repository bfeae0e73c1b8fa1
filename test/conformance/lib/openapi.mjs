// One plain view of Swagger 2 and OpenAPI 3.x documents, so that two of them can be compared.
import { createRequire } from "node:module";
import { resolve } from "node:path";

const METHODS = ["get", "put", "post", "delete", "patch", "head", "options", "trace"];
// OpenAPI describes these through content types and security schemes, not as parameters.
const IMPLIED_HEADERS = new Set(["header:accept", "header:content-type", "header:authorization"]);

export function parseSpec(text) {
  if (text.trimStart().startsWith("{")) return JSON.parse(text);
  const yaml = createRequire(resolve("package.json"))("yaml");
  const parse = (source) => yaml.parse(source, { maxAliasCount: -1, uniqueKeys: false });
  try {
    return parse(text);
  } catch {
    // Some references indent the continuation of a quoted string too little to be valid YAML.
    return parse(text.replace(/\\\r?\n */g, ""));
  }
}

/** `/a/{id:\d+}/` becomes `/a/{}`: variable names and patterns do not tell routes apart. */
export function routeOf(path) {
  const plain = `/${path}`.replace(/\{(?:[^{}]|\{[^{}]*\})*\}/g, "{}").replace(/\/+/g, "/");
  return plain.length > 1 ? plain.replace(/\/$/, "") : plain;
}

export class Spec {
  #views = new Map();

  constructor(document) {
    this.document = document;
  }

  /** The path part of the first server, without a trailing slash. */
  get serverPath() {
    const url = this.document.basePath ?? this.document.servers?.[0]?.url ?? "";
    return url.replace(/^\w+:\/\/[^/]*/, "").replace(/\/$/, "");
  }

  follow(node) {
    for (let hops = 0; typeof node?.$ref === "string" && hops < 20; hops++) {
      const steps = decodeURIComponent(node.$ref).split("/").slice(1);
      node = steps.reduce((at, step) => at?.[step.replaceAll("~1", "/")], this.document);
    }
    return node;
  }

  /** A schema with references followed and `allOf` merged. The same schema gives the same object. */
  view(schema) {
    if (!schema || typeof schema !== "object") return undefined;
    if (this.#views.has(schema)) return this.#views.get(schema);
    const view = { properties: {}, required: new Set(), variants: [], keywords: {} };
    this.#views.set(schema, view);
    const own = ["properties", "items", "additionalProperties"].some((key) => key in schema);
    const variants = (schema.oneOf ?? schema.anyOf ?? []).filter((one) => one.type !== "null");
    const parts = [
      ...(schema.$ref ? [this.follow({ $ref: schema.$ref })] : []),
      ...(schema.allOf ?? []),
      ...(variants.length === 1 ? variants : []),
    ]
      .map((part) => this.view(part))
      .filter(Boolean);
    for (const part of parts) inherit(view, part);
    // A subtype extends its parent, but is not a choice among the parent's subtypes.
    if (parts.length === 1 && !own) {
      view.variants = parts[0].variants;
      view.origin = parts[0].origin;
    }
    if (variants.length > 1) view.variants = variants;
    view.origin ??= view;
    view.name = schema.$ref?.split("/").at(-1) ?? parts[0]?.name;
    inherit(view, ownFacts(schema));
    return view;
  }

  *operations() {
    for (const [path, rawItem] of Object.entries(this.document.paths ?? {})) {
      const item = this.follow(rawItem) ?? {};
      for (const method of METHODS.filter((name) => item[name])) {
        yield this.#operation(method.toUpperCase(), path, item[method], item.parameters ?? []);
      }
    }
  }

  #operation(method, path, operation, shared) {
    const declared = [...shared, ...(operation.parameters ?? [])].map((one) => this.follow(one)).filter(Boolean);
    const responses = operation.responses ?? {};
    const statuses = Object.keys(responses).sort();
    const successes = statuses.filter((status) => status.startsWith("2"));
    const response = (successes.length ? successes : ["default"])
      .map((status) => this.#payload(responses[status]))
      .find(Boolean);
    const body = this.#payload(operation.requestBody ?? declared.find((one) => one.in === "body"));
    return { method, path, statuses, response, body: body ?? formOf(declared), parameters: this.#parameters(declared) };
  }

  #payload(holder) {
    const { content = {}, schema } = this.follow(holder) ?? {};
    const types = Object.keys(content).sort((a, b) => b.includes("json") - a.includes("json"));
    return types.map((type) => content[type]?.schema).find(Boolean) ?? schema;
  }

  /** Keyed `query:name`. A query object counts as its properties, since that is what is sent. */
  #parameters(declared) {
    const found = new Map();
    for (const parameter of declared.filter((one) => !["body", "formData"].includes(one.in))) {
      const schema = parameter.schema ?? this.#payload(parameter) ?? parameter;
      const view = this.view(schema);
      const spread = parameter.in === "query" ? Object.entries(view.properties) : [];
      for (const [name, property] of spread) {
        found.set(`query:${name}`, { schema: property, required: view.required.has(name) });
      }
      const key = `${parameter.in}:${parameter.in === "header" ? parameter.name?.toLowerCase() : parameter.name}`;
      if (!spread.length && !IMPLIED_HEADERS.has(key))
        found.set(key, { schema, required: parameter.required === true });
    }
    return found;
  }
}

function formOf(declared) {
  const fields = declared.filter((one) => one.in === "formData");
  return fields.length ? { properties: Object.fromEntries(fields.map((one) => [one.name, one])) } : undefined;
}

function ownFacts(schema) {
  const { properties = {}, required, items, additionalProperties, type, ...keywords } = schema;
  if ("const" in keywords) keywords.enum = [keywords.const];
  const declared = [type].flat().find((name) => name && name !== "null");
  const values = typeof additionalProperties === "object" ? additionalProperties : undefined;
  const implied = items ? "array" : schema.properties || values ? "object" : undefined;
  const kind = declared === "file" ? "string" : (declared ?? implied);
  return { kind, properties, required: Array.isArray(required) ? required : [], items, values, keywords };
}

function inherit(view, part) {
  Object.assign(view.properties, part.properties);
  Object.assign(view.keywords, part.keywords);
  for (const name of part.required) view.required.add(name);
  for (const key of ["kind", "items", "values"]) view[key] = part[key] ?? view[key];
}
