import type { Settings, StatusRule, TypeReplacement, Visibility } from "../../model";
import { some, type Config } from "./config";
import { gradleBlocks } from "./gradle";
import { mavenPlugins } from "./maven";
import { onePerFolder, pathFrom, type Tool, type ToolContext } from "./tool";

const MEMBERS = new Map([
  ["GETTER", "getter"],
  ["IS_GETTER", "isGetter"],
  ["SETTER", "setter"],
  ["CREATOR", "creator"],
  ["FIELD", "field"],
]);
const VISIBILITIES: Readonly<Record<string, Visibility>> = {
  PUBLIC_ONLY: "public-only",
  NON_PRIVATE: "non-private",
  PROTECTED_AND_PUBLIC: "protected-and-public",
  ANY: "any",
  NONE: "none",
};
const RULES = new Map(
  Object.entries({
    JAVADOC_MISSING_SUMMARY: ["missing-summary"],
    JAVADOC_MISSING_INTERFACEDOCUMENTATION: ["missing-description"],
    JAVADOC_MISSING_PARAMETER_DOCUMENTATION: ["missing-parameter-doc", "missing-return-doc"],
    JAVADOC_MISSING_EXCEPTION_DOCUMENTATION: ["missing-exception-doc"],
    JAVADOC_MISSING_AUTHORS: ["missing-author"],
    JAXRS_MISSING_CONSUMES: ["missing-consumes"],
    JAXRS_MISSING_PRODUCES: ["missing-produces"],
    JAXRS_MISSING_PATH_PARAM: ["missing-path-variable"],
    REST_UNMAPPED_EXCEPTION: ["unmapped-exception"],
    UNREACHABLE_RESOURCE: ["duplicate-route"],
    PARTIAL_RESOURCE_OVERLAP: ["overlapping-route"],
    INVALID_PATH: ["invalid-path"],
  }),
);

function statusRule(entry: Config): readonly StatusRule[] {
  // Gradle names an entry after its code, and adds `-id` to repeat one.
  const status = Number(entry.text("httpCode") ?? entry.name.split("-")[0]);
  const document = entry.text("document") ?? "always";
  const exception = /^explicit\s*:\s*(\S+)$/i.exec(document)?.[1];
  const methods = exception || /^always$/i.test(document) ? undefined : document.toUpperCase().split(/\s*,\s*/);
  if (!(Number.isInteger(status) && status >= 100 && status <= 599))
    return entry.refuse("its code must be from 100 to 599");
  if (methods?.some((verb) => !/^[A-Z]+$/.test(verb))) {
    return entry.refuse("document must be always, a list of HTTP methods, or explicit: and a class");
  }
  return [{ status, message: entry.text("defaultMessage"), methods, exception, sticky: entry.flag("sticky") }];
}

function isTypeName(text: string): boolean {
  return /^[\p{L}\p{N}_$.<>,?[\] ]+$/u.test(text) && text.split("<").length === text.split(">").length;
}

function typeReplacement(entry: Config): readonly TypeReplacement[] {
  const source = entry.text("source") ?? (entry.name === "typeReplacement" ? undefined : entry.name);
  const target = entry.text("target");
  const kind = entry.text("type")?.toLowerCase() === "literal" ? "literal" : "alternative";
  if (!source || !target) return entry.refuse("it needs a source and a target");
  if (!isTypeName(source) || (kind === "alternative" && !isTypeName(target)))
    return entry.refuse("it names a malformed type");
  return [{ source, target, kind }];
}

function visibility(config: Config): Settings["visibility"] {
  const levels = config.all("restModel/fieldVisibility/*", "visibility/*").flatMap((entry) => {
    const member = MEMBERS.get(entry.name);
    const level = member && entry.choice(VISIBILITIES);
    return level ? [[member, level]] : [];
  });
  return some(levels) && Object.fromEntries(levels);
}

function checks(config: Config): Settings["checks"] {
  const levels = config.all("analysis/checks/*", "issueHandling/*").flatMap((entry) => {
    const rules = RULES.get(entry.name);
    const level = rules && entry.choice({ ignore: "off", warn: "warning", failbuild: "error" });
    return rules && level ? rules.map((rule) => [rule, level]) : [];
  });
  return some(levels) && Object.fromEntries(levels);
}

function introductionFile(config: Config, { files }: ToolContext): string | undefined {
  const named = config.text("output/html/intro", "output/formats/html/intro", "htmlIntro");
  const path = pathFrom(config.origin.file, named ?? "miredot.htmlintro.html");
  return named || files.some((file) => file.path === path) ? path : undefined;
}

function read(config: Config, context: ToolContext): Settings {
  const baseUrl = config.text("output/html/baseUrl", "output/formats/html/baseUrl", "baseUrl");
  const [included, excluded] = ["includes", "excludes"].map((key) => some(config.texts(`restModel/filter/${key}`)));
  const strategies = config.texts("restModel/titleNamingStrategies", "title/strategy");
  const replacements = config.all("restModel/typeReplacements/*", "restModel/typeReplacement/*", "typeReplacements/*");
  return {
    title: config.text("output/title", "output/html/title", "output/formats/html/title"),
    servers: baseUrl ? [{ url: baseUrl }] : undefined,
    introductionFile: introductionFile(config, context),
    include: included && { packages: included },
    exclude: excluded && { packages: excluded },
    summaryFrom: some(
      strategies.map((one) => one.replace(/^tag\s*:\s*/i, "").replace(/^firstsentence$/i, "first-sentence")),
    ),
    statusRules: some(config.all("restModel/httpStatusCodes/*", "statusCodes/*").flatMap(statusRule)),
    typeReplacements: some(replacements.flatMap(typeReplacement)),
    visibility: visibility(config),
    naming: config.all("restModel/fieldNamingStrategy")[0]?.choice({
      Pascal: "PascalCase",
      Camel: "camelCase",
      Snake: "snake_case",
      Kebab: "kebab-case",
    } as const),
    checks: checks(config),
  };
}

export const miredot: Tool = {
  name: "Miredot",
  find: (context) =>
    onePerFolder(mavenPlugins(context, /\bmiredot-(maven-)?plugin\b/), gradleBlocks(context, "miredot")),
  read,
};
