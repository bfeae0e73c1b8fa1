import * as z from "zod/mini";
import { SETTINGS_VERSION, type Settings } from "../model";

/** A schema for every key, so that the compiler notices one that is added to `Settings` alone. */
type Shape = { readonly [Key in keyof Required<Settings>]: z.ZodMiniType<Settings[Key]> };

/** An optional key, with the help that editors show for it. */
function key<Type extends z.ZodMiniType>(type: Type, description: string): z.ZodMiniOptional<Type> {
  return z.optional(type).check(z.describe(description));
}

const matching = (pattern: RegExp, what: string) => z.string().check(z.regex(pattern, `must be ${what}`));
const name = () => z.string().check(z.minLength(1, "must not be empty"));
const text = () => z.optional(z.string());
const flag = () => z.optional(z.boolean());
const list = <Fields extends z.core.$ZodShape>(fields: Fields) => z.array(z.strictObject(fields));
const verb = () => matching(/^[A-Za-z-]+$/, "an HTTP method");

function selector() {
  const entries = z.array(name());
  return {
    packages: key(
      entries,
      "Packages, classes or Class.method: a prefix, a glob (shop.api.**) or a /regular expression/.",
    ),
    paths: key(entries, "Ant patterns (/admin/**), or a regular expression after regex:."),
    annotations: key(entries, "Annotations on the method or its class, by simple or qualified name."),
    labels: key(entries, "Labels that tags or annotations gave to the endpoint."),
  };
}

function presentation() {
  const logo = /^(data:image\/(png|jpeg|gif|webp|svg\+xml)[;,].*|[^:]+\.(png|jpe?g|gif|webp|svg))$/;
  return {
    $schema: key(z.string(), "Where editors find this schema."),
    settingsVersion: key(z.literal(SETTINGS_VERSION), "The version of this format."),
    title: key(z.string(), "The title of the documentation."),
    version: key(z.string(), "The version of the API."),
    language: key(z.enum(["en", "zh"]), "The language of headings and labels."),
    servers: key(list({ url: name(), description: text() }), "Base URLs."),
    introduction: key(z.string(), "Markdown for the overview page."),
    introductionFile: key(name(), "A Markdown or HTML file of the project, for the overview page."),
    pages: key(
      list({ title: name(), text: text(), file: text() }),
      "Further pages, each with Markdown text or a file.",
    ),
    revisions: key(
      list({ version: name(), date: text(), status: text(), author: text(), remarks: text() }),
      "The revision log.",
    ),
    logo: key(
      matching(logo, "an image among the project's files, or a data: URL"),
      "An image among the project's files, or a data: URL.",
    ),
    accent: key(matching(/^#([\da-fA-F]{3}){1,2}$/, "a colour such as #0a7d55"), "The accent colour."),
    contact: key(z.strictObject({ name: text(), email: text(), url: text() }), "Whom readers can ask."),
    license: key(z.strictObject({ name: name(), url: text() }), "The API's public licence."),
    terms: key(z.string(), "The terms of service."),
  };
}

function reading() {
  return {
    encoding: key(name(), "The encoding of source files that are not UTF-8, such as GBK."),
    profiles: key(z.array(name()), "Active profiles of application.properties and application.yml."),
    inference: key(z.boolean(), "False leaves method bodies unread."),
    ordinaryComments: key(z.boolean(), "False reads doc comments alone, and no // or /* */ comments."),
    commentStyle: key(z.enum(["javadoc", "smart-doc"]), "In smart-doc's style, a pipe in @param starts an example."),
    summaryFrom: key(z.array(name()), "Tag names, or first-sentence. The first that gives text is the summary."),
    documentationSuffix: key(name(), "A class named as a controller with this suffix holds its Lazydoc annotations."),
    templates: key(
      z.strictObject({ id: text(), mount: text(), title: text(), version: text() }),
      "Values for wsdoc's templates.",
    ),
    attributes: key(
      z.record(z.string(), z.enum(["label", "filter", "hidden"])),
      "How to show other doc tags, by name.",
    ),
    checks: key(z.record(z.string(), z.enum(["off", "advice", "warning", "error"])), "Levels of quality rules, by id."),
  };
}

function endpoints() {
  const named = list({ name: name(), ...selector() });
  const annotation = { annotation: name(), attribute: text() };
  const rule = z.discriminatedUnion("means", [
    z.strictObject({ ...annotation, means: z.literal("mapping"), method: z.optional(verb()) }),
    z.strictObject({ ...annotation, means: z.literal("role"), role: text() }),
    z.strictObject({ ...annotation, means: z.literal("hidden") }),
    z.strictObject({ ...annotation, means: z.literal("path-variable"), variable: name() }),
  ]);
  return {
    include: key(z.strictObject(selector()), "Keeps only the endpoints that match every list given."),
    exclude: key(z.strictObject(selector()), "Leaves out the endpoints that match any entry."),
    groups: key(
      list({ name: name(), description: text(), ...selector() }),
      "Groups in order. A name alone places an existing group.",
    ),
    sections: key(named, "Chapters that groups stand under, in order."),
    groupByPathSegment: key(
      z.int().check(z.gte(0, "must be 0 or more")),
      "Groups endpoints by this path segment, from 0.",
    ),
    apis: key(
      list({ id: name(), title: text(), version: text(), mount: text(), ...selector() }),
      "Separately published APIs.",
    ),
    audiences: key(named, "Audiences, such as public, that an export can be narrowed to."),
    traits: key(named, "Markers such as experimental."),
    authorizationScopes: key(named, "OAuth2 scopes that grant access."),
    serviceInterfaces: key(z.array(name()), "Plain Java types to document as services, written as in packages."),
    ignoredRoots: key(z.array(name()), "Classes whose endpoints count only as sub-resources."),
    pathPrefix: key(z.string(), "Text before every path."),
    pathSuffix: key(z.string(), "Text after every path."),
    annotationRules: key(z.array(rule), "What the project's own annotations mean."),
  };
}

function payloads() {
  const level = z.optional(z.enum(["any", "non-private", "protected-and-public", "public-only", "none"]));
  const replacement = { source: name(), target: name(), kind: z.optional(z.enum(["literal", "alternative"])) };
  const override = {
    owner: text(),
    name: name(),
    only: z.optional(z.enum(["request", "response"])),
    rename: text(),
    description: text(),
    example: z.optional(z.json()),
    required: flag(),
    hidden: flag(),
  };
  return {
    typeReplacements: key(list(replacement), "Types to document as another type, or as literal text."),
    typeNameSuffixes: key(z.array(name()), "Suffixes to cut from type names, such as DTO."),
    fieldOverrides: key(list(override), "Corrections to single fields."),
    serializer: key(
      z.enum(["jackson", "jackson3", "fastjson", "fastjson2", "gson", "jsonb", "serde"]),
      "Overrides the detected JSON library.",
    ),
    naming: key(
      z.enum(["camelCase", "PascalCase", "snake_case", "SNAKE_CASE", "kebab-case", "lowercase", "dot.case"]),
      "How properties are named.",
    ),
    visibility: key(
      z.strictObject({ field: level, getter: level, isGetter: level, setter: level, creator: level }),
      "Which members are properties.",
    ),
    requestEnvelope: key(name(), "A generic class that wraps every request body."),
    responseEnvelope: key(name(), "A generic class that wraps every result."),
    ignoredParameterTypes: key(z.array(name()), "Parameters of these types are left out."),
  };
}

function additions() {
  const range = "must be from 100 to 599";
  const status = z.int().check(z.gte(100, range), z.lte(599, range));
  const paths = z.optional(z.array(name()));
  const parameter = {
    name: name(),
    in: z.enum(["header", "query", "path", "cookie"]),
    type: z.optional(z.enum(["string", "integer", "number", "boolean"])),
    description: text(),
    required: flag(),
    example: text(),
    since: text(),
    paths,
    excludePaths: paths,
  };
  const entries = z.optional(list({ code: z.union([z.string(), z.number()]), text: z.string() }));
  const tables = list({ title: text(), enum: text(), codeField: text(), textField: text(), entries });
  return {
    statusRules: key(
      list({ status, message: text(), methods: z.optional(z.array(verb())), exception: text(), sticky: flag() }),
      "Statuses for every endpoint, for some HTTP methods, or for an exception.",
    ),
    globalParameters: key(list(parameter), "Headers and parameters to add, by path pattern."),
    dictionaries: key(tables, "Code tables, read from enums or listed."),
    errorCodes: key(tables, "Error code tables, read from enums or listed."),
  };
}

let built: z.ZodMiniObject<Shape> | undefined;

/** Built on first use, since most projects have no settings to check. */
export function settingsSchema(): z.ZodMiniObject<Shape> {
  return (built ??= z.strictObject<Shape>({
    ...presentation(),
    ...reading(),
    ...endpoints(),
    ...payloads(),
    ...additions(),
  }));
}

export function settingsJsonSchema(): Readonly<Record<string, unknown>> {
  return { title: "Restdrop settings", ...z.toJSONSchema(settingsSchema(), { target: "draft-7" }) };
}
