// `application.*` and its kin, as flat properties with the active profiles applied.
import { parseAllDocuments } from "yaml";
import { diagnostic, type Report, type SourceFile } from "../model";
import { fileNameOf } from "./paths";
import { parseProperties } from "./properties";

type Properties = ReadonlyMap<string, string>;

/** From the weakest to the strongest. */
const STEMS = ["microprofile-config", "bootstrap", "application"];
const APPLICATION_FILE = new RegExp(`^(${STEMS.join("|")})(?:-(.+))?\\.(properties|ya?ml)$`, "i");
const MOST_KEYS = 50_000;

export function isApplicationFile(path: string): boolean {
  return APPLICATION_FILE.test(fileNameOf(path));
}

export function readApplicationFiles(
  files: readonly SourceFile[],
  chosenProfiles: readonly string[] | undefined,
  fill: (text: string, properties: Properties) => string,
  report: Report,
): Properties {
  const documentsFor = (profile: string | undefined): readonly Properties[] =>
    files
      .filter((file) => APPLICATION_FILE.exec(fileNameOf(file.path))?.[2] === profile)
      .sort((left, right) => strength(left) - strength(right))
      .flatMap((file) => documentsOf(file, report));

  const documents = documentsFor(undefined);
  const common = merged(documents.filter((one) => conditionOf(one) === undefined));
  const listed = (...keys: readonly string[]): readonly string[] =>
    [...common]
      .flatMap(([key, value]) => (keys.includes(key.replace(/\[\d+\]$/, "")) ? fill(value, common).split(",") : []))
      .map((name) => name.trim())
      .filter((name) => /^[\w.-]+$/.test(name));
  const active = chosenProfiles ?? listed("spring.profiles.active", "quarkus.profile", "mp.config.profile");
  const profiles = [...listed("spring.profiles.include"), ...(active.length > 0 ? active : ["default"])].flatMap(
    (name) => [name, ...listed(`spring.profiles.group.${name}`)],
  );
  const all = merged(
    [...documents, ...profiles.flatMap(documentsFor)].filter((one) => holds(conditionOf(one), profiles)),
  );
  return withPrefixedProfiles(all, active.length > 0 ? active : ["prod"]);
}

function strength({ path }: SourceFile): number {
  const [, stem = "", , extension] = APPLICATION_FILE.exec(fileNameOf(path).toLowerCase()) ?? [];
  return 4 * STEMS.indexOf(stem) + 2 * Number(/(^|\/)config\/[^/]+$/.test(path)) + Number(extension === "properties");
}

function merged(documents: readonly Properties[]): Properties {
  return new Map(documents.flatMap((one) => [...one]));
}

function conditionOf(document: Properties): string | undefined {
  const key = "spring.config.activate.on-profile";
  return document.get(key) ?? document.get(`${key}[0]`) ?? document.get("spring.profiles");
}

/** `a,b`, `a | b`, `a & !b`. */
function holds(condition: string | undefined, profiles: readonly string[]): boolean {
  const isMet = (term: string): boolean => profiles.includes(term.replace("!", "")) !== term.startsWith("!");
  return (
    condition
      ?.replace(/[\s()]/g, "")
      .split(/[,|]/)
      .some((option) => option.split("&").every(isMet)) ?? true
  );
}

/** MicroProfile marks a profile's keys: `%prod.quarkus.http.port`. */
function withPrefixedProfiles(properties: Properties, profiles: readonly string[]): Properties {
  const result = new Map([...properties].filter(([key]) => !key.startsWith("%")));
  for (const [prefixed, value] of properties) {
    const [, names, key] = /^%([^.]+)\.(.+)$/.exec(prefixed) ?? [];
    if (key && names?.split(",").some((name) => profiles.includes(name))) result.set(key, value);
  }
  return result;
}

function documentsOf(file: SourceFile, report: Report): readonly Properties[] {
  if (/\.properties$/i.test(file.path)) return file.text.split(/^[#!]---\s*$/m).map(parseProperties);
  // A reason from the YAML parser may quote the file, and with it a password.
  const refuse = (reason: string, line = 1): readonly Properties[] => {
    report(diagnostic("project-file-unreadable", { name: file.path, reason }, { file: file.path, line }));
    return [];
  };
  // Maven replaces `@key@` before the file is read; unquoted, it is not YAML.
  const text = file.text
    .replace(/\r\n?/g, "\n")
    .replace(/(: +|- +)(@[\w.-]+@[^\n"#]*)/g, (_, lead: string, value: string) => `${lead}"${value.trim()}"`);
  try {
    return parseAllDocuments(text, { schema: "failsafe", uniqueKeys: false, merge: true, logLevel: "silent" }).flatMap(
      (document) => {
        const [error] = document.errors;
        if (error) return refuse("it is not valid YAML", error.linePos?.[0].line);
        return [flatten(document.toJS({ mapAsMap: true }), "", new Map())];
      },
    );
  } catch {
    return refuse("it nests too deeply, or its aliases expand too far");
  }
}

function flatten(value: unknown, key: string, into: Map<string, string>): Properties {
  if (into.size > MOST_KEYS) throw new RangeError("too many keys");
  if (typeof value === "string") into.set(key, value);
  else if (Array.isArray(value)) value.forEach((item, index) => flatten(item, `${key}[${index}]`, into));
  else if (value instanceof Map)
    for (const [name, item] of value) flatten(item, key ? `${key}.${name}` : String(name), into);
  return into;
}
