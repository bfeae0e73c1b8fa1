// Blanks licence keys, tokens and passwords, also where they are commented out. Lines keep their numbers.
import { findNodeAtLocation, type Node } from "jsonc-parser";
import type { SourceFile } from "../../model";
import { parseJson } from "../../settings";

const SECRET_NAME =
  /(pass(w(or)?d|phrase)?|pwd|secret|token|credential|licen[cs]e|key|key[._-]?id|salt|authorization|cookie|organizationId|openUrl|debugEnvUrl|aesInfo)s?\d*$/i;
const CREDENTIAL_NAME = /auth|token|secret|passw|pwd|cookie|session|key|sign|credential|jwt|ticket/i;
/** What analysis may need and no secret looks like: a switch, a reference, a route, a word of our own settings. */
const HARMLESS =
  /^(true|false|null|label|filter|hidden|off|advice|warning|error|\$\{?[\w.-]+\}|(\/[a-z{][a-z{}_-]*|\/v\d)+\/?|)$/;
const QUOTED = String.raw`"""[^]{0,20000}?"""|'''[^]{0,20000}?'''|(?<!\\)"(?:\\.|[^"\\\n])*"|(?<!\\)'(?:\\.|[^'\\\n])*'`;

const blank = (text: string): string => text.replace(/[^\r\n]+/g, "");
const blankStrings = (text: string): string =>
  text.replace(new RegExp(QUOTED, "g"), (string) =>
    HARMLESS.test(string.slice(1, -1)) ? string : `""${blank(string)}`,
  );

/** A long run of letters and digits that does not fall into words, whatever it is called. */
function looksLikeKey(value: string): boolean {
  if (/^(Bearer|Basic) [\w+/=.-]{8,}$|^-----BEGIN|^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(value)) return true;
  const isNoise = (run: string): boolean => run.length < 3.3 * (run.match(/[A-Z]?[a-z]+|[A-Z]+|\d+/g)?.length ?? 0);
  return /^[\w+/=|.\s-]+$/.test(value) && (value.match(/[A-Za-z\d]{20,}/g) ?? []).some(isNoise);
}

/** Whether the example of a header or parameter may be a live credential. */
export function isCredential(name: string, value: string): boolean {
  return CREDENTIAL_NAME.test(name) || looksLikeKey(value);
}

export function withoutUrlSecrets(text: string): string {
  return text
    .replace(/(:\/\/)[^\s/:@"'<>]*:[^\s/"'<>]*@/g, "$1")
    .replace(/([?&;]([\w.-]{1,60})=)[^\s&;"'<>]+/g, (found, start: string, name: string) =>
      SECRET_NAME.test(name) ? start : found,
    );
}

type IsSecret = (name: string, value: string) => boolean;

const PLACEHOLDER = /(?<![\w.-])([\w.-]+)(?:>|\s{0,9}[=:(]?)\s{0,99}["']?\$\{?([\w.-]+)/g;
const VARIABLE = /(?<![\w.-])([\w.-]+)[ \t]{0,9}[=( ][ \t]{0,9}(?:["']\$\{?)?([A-Za-z][\w.]*)/g;

/** A secret's name, or a property or variable that a secret refers to in the same file. */
function secretTest(text: string, reference = PLACEHOLDER): IsSecret {
  const referring = [...text.matchAll(reference)].filter(([, name = ""]) => SECRET_NAME.test(name));
  const referred = new Set(referring.map(([, , target = ""]) => target.replace(/^(project|ext)\./, "")));
  return (name, value) =>
    !HARMLESS.test(value) &&
    (SECRET_NAME.test(name) || referred.has(name.replace(/^ext\./, "")) || looksLikeKey(value));
}

function cleanXml(text: string): string {
  const isSecret = secretTest(text);
  const element =
    /(<([\w.:-]+)(?:\s[^<>]*)?>)((?:[^<]|<!--[^<]*-->|<!\[CDATA\[[^]{0,20000}?\]\]>){1,20000})(?=<\/\2\s*>)/g;
  const pair = /(<(?:[\w-]+-)?(?:name|key)>\s*([\w.-]+)\s*<\/[\w-]+>\s*<(?:[\w-]+-)?value>)([^<]+)/g;
  const namedValue = /(\b(?:name|key)="([\w.-]+)"\s+value=")([^"]+)/g;
  const attribute = /(\s([\w.:-]+)=["'])([^"'<>]+)/g;
  const option = /((?<![\w-])(?:-D|--)([\w.-]+)=)([^\s<"]+)/g;
  const clean = (found: string, start: string, name: string, value: string): string =>
    name !== "key" && name !== "api-license" && isSecret(name, value.trim()) ? start + blank(value) : found;
  return [pair, namedValue, element, attribute, option].reduce(
    (cleaned, pattern) => cleaned.replace(pattern, clean),
    text,
  );
}

function cleanProperties(text: string, isSecret: IsSecret = secretTest(text)): string {
  const entry = /^([ \t#!]*([^\s=:#!][^\s=:]*)(?:[ \t]*[=:][ \t]*|[ \t]+))((?:.*\\\r?\n)*.*)/gm;
  return text.replace(entry, (found, start: string, name: string, value: string) =>
    isSecret(name, value.trim()) ? start + blank(value) : found,
  );
}

/** A licence key may have any name here, so only what describes the project is kept. */
function cleanGradleProperties(text: string): string {
  const isSecret = secretTest(text);
  const isKept = (name: string, value: string): boolean =>
    /version|name$|group|description|title|url$|encoding|jvmargs|artifact|platform/i.test(name) ||
    /^\d+\.\d[\w.-]*$/.test(value);
  return cleanProperties(
    text,
    (name, value) => isSecret(name, value) || !(isKept(name, value) || HARMLESS.test(value)),
  );
}

function cleanYaml(text: string): string {
  const isSecret = secretTest(text);
  // While a secret's value goes on over further lines: the column of its key, and whether it may be a mapping.
  let open: { readonly column: number; readonly isBare: boolean } | undefined;
  const cleanLine = (line: string): string => {
    const [, start = "", indent = "", name = "", value = ""] =
      /^(([\s#-]*)["']?([\w[][\w.[\]-]*)["']?\s*:(?:\s+|$))(.*)/.exec(line) ?? [];
    if (open && (!line.trim() || line.search(/[^\s#-]/) > open.column) && !(open.isBare && name)) return "";
    open = undefined;
    const bare = value
      .replace(/(^|\s)#.*/, "")
      .trim()
      .replace(/^(["'])(.*)\1$/, "$2");
    if (name && isSecret(name, bare || "?")) {
      open = { column: indent.length, isBare: !bare };
      return start + (/^&\S+/.exec(value)?.[0] ?? "");
    }
    const inFlow = new RegExp(String.raw`([{,]\s*["']?([\w.-]+)["']?:\s+)(${QUOTED}|[^,{}[\]]+)`, "g");
    return line.replace(inFlow, (found, key: string, inner: string, given: string) =>
      isSecret(inner, given.trim()) ? `${key}""` : found,
    );
  };
  return text.replace(/^.+/gm, cleanLine);
}

/** What a string is given to: `a = `, `a `, `a.set(`, `"a": `, `set("a", `, `a: String = `, or `a = lookUp() ?: `. */
const RECEIVER =
  /(?<![\w.-])([\w.-]+?)(?:["']\]?\s*[:=]|(?<=\(["'][\w.-]+)["']\s*,|\.set\(|\s*:\s*String\s*=|\s*[=:(]|[ \t])\s*(?:[\w.]+\([^()\n]*\)\s*\?:\s*)?$/;
const RECEIVER_REACH = 160;

/** Gradle, and JSON's `"name": "value"`. */
function cleanScript(text: string): string {
  const isSecret = secretTest(text, VARIABLE);
  let secretEnd = -1;
  return text.replace(new RegExp(QUOTED, "g"), (string, at: number) => {
    const start = Math.max(0, at - RECEIVER_REACH);
    const goesOn = secretEnd >= start && text.slice(secretEnd, at).trim() === "+";
    if (!goesOn && !isSecret(RECEIVER.exec(text.slice(start, at))?.[1] ?? "", string.slice(1, -1))) return string;
    secretEnd = at + string.length;
    return blankStrings(string);
  });
}

/** The offsets of example values that belong to an entry with a harmless name. */
function harmlessExamples(root: Node | undefined): ReadonlySet<number> {
  const entries = (root?.children ?? []).flatMap(({ children: [key, list] = [] }) =>
    (list?.children ?? []).map((entry) => ({
      entry,
      isParameter: /^(request(Headers|Params)|globalParameters)$/.test(key?.value),
    })),
  );
  return new Set(
    entries.flatMap(({ entry, isParameter }) => {
      const example = findNodeAtLocation(entry, ["value"]) ?? findNodeAtLocation(entry, ["example"]);
      const name = String(findNodeAtLocation(entry, ["name"])?.value);
      return example && !(isParameter && isCredential(name, String(example.value))) ? [example.offset] : [];
    }),
  );
}

function cleanJson(text: string): string {
  const harmless = harmlessExamples(parseJson(text).root);
  const example = new RegExp(String.raw`(\b(?:value|example)["']?\s*:\s*)(${QUOTED})`, "g");
  const number = /("(\w+)"\s*:\s*)\d{6,}/g;
  return cleanScript(
    text
      .replace(example, (found, start: string, _, at: number) =>
        harmless.has(at + start.length) ? found : `${start}""`,
      )
      .replace(number, (found, start: string, name: string) => (SECRET_NAME.test(name) ? `${start}""` : found)),
  );
}

/** Java is left as it is, unless it configures a tool through setters. */
function cleanJava(text: string): string {
  if (!text.includes("ApiConfig")) return text;
  const setter = /\bset(?:AppKey|AppToken|Secret|AesInfo|OpenUrl|DebugEnvUrl)\s*\(([^;]*)/g;
  const constants = new Set([...text.matchAll(setter)].flatMap(([, given = ""]) => given.match(/\w+/g) ?? []));
  return withoutUrlSecrets(text)
    .replace(setter, blankStrings)
    .replace(/\bString\s+(\w+)\s*=[^;]*/g, (found, name: string) => (constants.has(name) ? blankStrings(found) : found))
    .replace(/\bApiReq(?:Param|Header)\b(?:(?!ApiReq)[^;])*/g, (entry) =>
      entry.replace(/\.setValue\("(.*?)"\)/g, (found, value: string) =>
        isCredential(/\.setName\((.*?)\)/.exec(entry)?.[1] ?? "", value) ? '.setValue("")' : found,
      ),
    );
}

const CLEANERS: readonly (readonly [RegExp, (text: string) => string])[] = [
  [/\.xml$/i, cleanXml],
  [/(^|\/)gradle\.properties$/i, cleanGradleProperties],
  [/\.properties$/i, cleanProperties],
  [/\.ya?ml$/i, cleanYaml],
  [/\.(gradle|kts|groovy|toml|conf)$/i, cleanScript],
  [/\.json$/i, cleanJson],
];

export function withoutSecrets(file: SourceFile): SourceFile {
  const clean = CLEANERS.find(([pattern]) => pattern.test(file.path))?.[1];
  const text = /\.java$/i.test(file.path)
    ? cleanJava(file.text)
    : clean
      ? withoutUrlSecrets(clean(file.text))
      : file.text;
  return text === file.text ? file : { ...file, text };
}
