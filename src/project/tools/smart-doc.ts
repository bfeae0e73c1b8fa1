import type { Node } from "jsonc-parser";
import { diagnostic, type DictionarySource, type FieldOverride, type GlobalParameter } from "../../model";
import type { Direction, Settings, SourceFile } from "../../model";
import { parseJson } from "../../settings";
import { Config, ITEM, some, type ConfigNode } from "./config";
import { gradleBlocks } from "./gradle";
import { mavenPlugins } from "./maven";
import { withoutSecrets } from "./secrets";
import { setterConfigs } from "./setters";
import { filesNamed, pathFrom, type Tool, type ToolContext } from "./tool";

function jsonConfig(file: SourceFile, { report }: ToolContext): readonly Config[] {
  const { text, path } = withoutSecrets(file);
  const { root, error } = parseJson(text);
  if (error) {
    const reason = `${path} is not valid JSON (${error.reason}), so some of its keys may be missed.`;
    report(diagnostic("setting-invalid", { reason }, { file: path, line: error.line }));
  }
  // Nodes are visited in the order of the text, so lines are counted once.
  let [line, counted] = [1, 0];
  const toNode = (name: string, node: Node): ConfigNode => {
    for (; counted < node.offset; counted++) if (text[counted] === "\n") line++;
    const own = { name, line, text: String(node.value ?? "") };
    const children = (node.children ?? []).flatMap((inner) => {
      const [key, value] = inner.children ?? [];
      return inner.type !== "property" ? [toNode(ITEM, inner)] : key && value ? [toNode(String(key.value), value)] : [];
    });
    return { ...own, children };
  };
  return root ? [Config.of(toNode("smart-doc", root), path, report)] : [];
}

/** The file that the build names, or else the usual one; a sample in a docs folder counts only when alone. */
function find(context: ToolContext): readonly Config[] {
  const plugins = [...mavenPlugins(context, /\bsmart-doc-maven-plugin\b/), ...gradleBlocks(context, "smartdoc")];
  const named = plugins.map((plugin) => pathFrom(plugin.origin.file, plugin.text("configFile") ?? ""));
  const usual = filesNamed(context, "smart-doc.json");
  const inUse = context.files.filter(
    (file) => named.includes(file.path) || (usual.includes(file) && file.path.endsWith("resources/smart-doc.json")),
  );
  const files = some(inUse) ?? usual.toSorted((left, right) => left.path.length - right.path.length).slice(0, 1);
  const inJson = files.flatMap((file) => jsonConfig(file, context));
  return some(inJson) ?? some(setterConfigs(context, "ApiConfig", /\bcom\.(power|ly)\.doc\b/)) ?? plugins;
}

/** An item with a `*` is a regular expression, and any other a prefix. */
function classPatterns(config: Config, key: string): readonly string[] | undefined {
  return some(config.texts(key).map((item) => `/${item.includes("*") ? item : `${item.replace(/[.$]/g, "\\$&")}.*`}/`));
}

function className(config: Config, ...keys: readonly string[]): string | undefined {
  return config.text(...keys)?.replaceAll("$", ".");
}

const TYPES: readonly (readonly [RegExp, GlobalParameter["type"]])[] = [
  [/^(int|long|short)/i, "integer"],
  [/^(number|double|float)/i, "number"],
  [/^bool/i, "boolean"],
];

function globalParameter(entry: Config, place: GlobalParameter["in"]): readonly GlobalParameter[] {
  const name = entry.text("name");
  const type = entry.text("type") ?? "";
  if (!name) return entry.refuse("it needs a name");
  return [
    {
      name,
      in: (["header", "path", "query"] as const).find((one) => one === entry.text("paramIn")) ?? place,
      type: TYPES.find(([pattern]) => pattern.test(type))?.[1],
      description: entry.text("desc"),
      required: entry.flag("required"),
      example: entry.text("value"),
      since: entry.text("since")?.replace(/^-$/, "") || undefined,
      paths: some(entry.texts("pathPatterns")),
      excludePaths: some(entry.texts("excludePathPatterns")),
    },
  ];
}

function dictionary(entry: Config): readonly DictionarySource[] {
  const enumName = className(entry, "enumClassName", "enumClass");
  if (entry.all("valuesResolverClass").length > 0) {
    entry.refuse("valuesResolverClass is the project's own code, which Restdrop cannot run");
  } else if (!enumName) entry.refuse("it needs an enumClassName");
  if (!enumName) return [];
  return [
    {
      title: entry.text("title"),
      enum: enumName,
      codeField: entry.text("codeField"),
      textField: entry.text("descField"),
    },
  ];
}

function errorCodes(config: Config): Settings["errorCodes"] {
  const entries = config
    .all("errorCodes/*")
    .map((entry) => ({ code: entry.text("value") ?? "", text: entry.text("desc") ?? "" }));
  return some([...config.all("errorCodeDictionaries/*").flatMap(dictionary), ...(some(entries) ? [{ entries }] : [])]);
}

function fieldOverride(entry: Config, only: Direction): readonly FieldOverride[] {
  const name = entry.text("name");
  if (!name) return entry.refuse("it needs a name");
  return [
    {
      owner: className(entry, "ownerClassName"),
      name,
      only,
      rename: entry.text("replaceName"),
      description: entry.text("desc"),
      example: entry.text("value"),
      required: entry.flag("require", "required"),
      hidden: entry.flag("ignore"),
    },
  ];
}

function revisions(config: Config): Settings["revisions"] {
  return some(
    config.all("revisionLogs/*").map((entry) => ({
      version: entry.text("version") ?? "-",
      date: entry.text("revisionTime"),
      status: entry.text("status"),
      author: entry.text("author"),
      remarks: entry.text("remarks"),
    })),
  );
}

function payloads(config: Config): Settings {
  const replacements = config.all("apiObjectReplacements/*").flatMap((entry) => {
    const [source, target] = [className(entry, "className"), className(entry, "replacementClassName")];
    return source && target ? [{ source, target }] : entry.refuse("it needs a className and a replacementClassName");
  });
  const underlines = ["requestFieldToUnderline", "responseFieldToUnderline"];
  const isSnakeCase = underlines.every((key) => config.all(key)[0]?.peek() === "true");
  return {
    typeReplacements: some(replacements),
    fieldOverrides: some([
      ...config.all("customRequestFields/*").flatMap((entry) => fieldOverride(entry, "request")),
      ...config.all("customResponseFields/*").flatMap((entry) => fieldOverride(entry, "response")),
    ]),
    naming: isSnakeCase && underlines.every((key) => config.flag(key)) ? "snake_case" : undefined,
    requestEnvelope: className(config, "requestBodyAdvice/className"),
    responseEnvelope: className(config, "responseBodyAdvice/className"),
    ignoredParameterTypes: some(config.texts("ignoreRequestParams")),
  };
}

const STRICT_RULES = ["missing-description", "missing-parameter-doc"];

function read(config: Config): Settings {
  const serverUrl = config.text("serverUrl");
  const [included, excluded] = ["packageFilters", "packageExcludeFilters"].map((key) => classPatterns(config, key));
  const sections = config.all("groups/*").flatMap((entry) => {
    const [name, packages] = [entry.text("name"), classPatterns(entry, "apis")];
    return name ? [{ name, packages, paths: some(entry.texts("paths")) }] : entry.refuse("it needs a name");
  });
  return {
    commentStyle: "smart-doc",
    title: config.text("projectName"),
    language: config.all("language")[0]?.choice({ CHINESE: "zh", ENGLISH: "en" } as const),
    servers: serverUrl ? [{ url: serverUrl }] : undefined,
    revisions: revisions(config),
    include: included && { packages: included },
    exclude: excluded && { packages: excluded },
    sections: some(sections),
    pathPrefix: config.text("pathPrefix"),
    pathSuffix: config.text("urlSuffix"),
    ...payloads(config),
    globalParameters: some([
      ...config.all("requestHeaders/*").flatMap((entry) => globalParameter(entry, "header")),
      ...config.all("requestParams/*").flatMap((entry) => globalParameter(entry, "query")),
    ]),
    dictionaries: some(config.all("dataDictionaries/*").flatMap(dictionary)),
    errorCodes: errorCodes(config),
    checks: config.flag("isStrict", "strict") ? Object.fromEntries(STRICT_RULES.map((id) => [id, "error"])) : undefined,
  };
}

export const smartDoc: Tool = { name: "smart-doc", find, read };
