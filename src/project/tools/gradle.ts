// A Gradle block as configuration. Nothing is run: a value that must be computed is left unread.
import { parseProperties } from "../properties";
import { Config, ITEM, type ConfigNode } from "./config";
import { withoutSecrets } from "./secrets";
import { MAX_DEPTH, Tokens } from "./tokens";
import { filesAbove, filesNamed, type ToolContext } from "./tool";

type Value = Pick<ConfigNode, "text" | "children">;
type Variables = ReadonlyMap<string, string>;

const COLLECTION = /^(mutableL|arrayL|l)istOf$|^(mutableM|m)apOf$|^setOf$/;

function statements(tokens: Tokens, variables: Variables, depth: number): readonly ConfigNode[] {
  const nodes: ConfigNode[] = [];
  for (let first = tokens.peek(); first && !tokens.take("}"); first = tokens.peek()) {
    if (first.kind === "sign" || depth > MAX_DEPTH) {
      tokens.next();
      continue;
    }
    const written =
      first.kind === "word" ? tokens.dottedName().replace(/\.(set|add|addAll)$/, "") : tokens.next()?.text;
    tokens.take("+");
    const hasValue = tokens.take("=") || (tokens.peek()?.line === first.line && !tokens.isAt("{};"));
    const given = hasValue ? value(tokens, variables, depth + 1) : { text: "", children: [] };
    const block = tokens.take("{") ? statements(tokens, variables, depth + 1) : undefined;
    // Kotlin writes a named entry as `create("404") { }`.
    const name = block && given.text ? given.text : (written ?? "");
    nodes.push({ name, line: first.line, ...(block ? { text: "", children: block } : given) });
  }
  return nodes;
}

function value(tokens: Tokens, variables: Variables, depth: number): Value {
  const first = operand(tokens, variables, depth);
  let text = first.text;
  while (tokens.take("+")) text += operand(tokens, variables, depth).text;
  return { text, children: first.children };
}

function operand(tokens: Tokens, variables: Variables, depth: number): Value {
  const fill = (name: string): string => variables.get(name.replace(/^(rootProject|project)\./, "")) ?? "${}";
  const token = tokens.peek();
  if (!token || tokens.isAt("}") || depth > MAX_DEPTH) return { text: "", children: [] };
  if (tokens.take("[(")) return entries(tokens, variables, depth, token.text === "(");
  if (token.kind !== "word") {
    tokens.next();
    return {
      text: token.text.replace(/\$\{([\w.]+)\}|(?<!\w)\$([\w.]+)/g, (_, braced, bare) => fill(braced ?? bare)),
      children: [],
    };
  }
  const name = tokens.dottedName();
  if (!tokens.take("(")) return { text: /^(true|false|\d.*)$/.test(name) ? name : fill(name), children: [] };
  const given = entries(tokens, variables, depth, !COLLECTION.test(name));
  return COLLECTION.test(name) || name === "file" ? given : { text: "${}", children: [] };
}

/** `[a, b]`, `[KEY: a]` or `(KEY to a)`, after the opening bracket. */
function entries(tokens: Tokens, variables: Variables, depth: number, mayBeOne: boolean): Value {
  const children: ConfigNode[] = [];
  for (let first = tokens.peek(); first && !tokens.take("])") && !tokens.isAt("}"); first = tokens.peek()) {
    if (tokens.take(",") || (depth >= MAX_DEPTH && tokens.next())) continue;
    const isKeyed = tokens.isAt(":", 1) || (tokens.peek(1)?.kind === "word" && tokens.peek(1)?.text === "to");
    const name = isKeyed && tokens.next() && tokens.next() ? first.text : ITEM;
    children.push({ name, line: first.line, ...value(tokens, variables, depth + 1) });
  }
  const [only] = children;
  return mayBeOne && children.length === 1 && only?.name === ITEM ? only : { text: "", children };
}

/** The blocks with this name in the project's build scripts. */
export function gradleBlocks(context: ToolContext, name: string): readonly Config[] {
  const scripts = filesNamed(context, "build.gradle", "build.gradle.kts").filter(({ text }) => text.includes(name));
  return scripts.map(withoutSecrets).flatMap(({ path, text }) => {
    const properties = filesAbove(path, "gradle.properties", context);
    const assigned = text.matchAll(/^(?:def |va[lr] |ext\.)?(\w+) *= *["']([^"'$\n]*)["'] *$/gm);
    const variables = new Map([
      ["projectDir", "."],
      ...properties.flatMap((file) => [...parseProperties(withoutSecrets(file).text)]),
      ...[...assigned].map(([, key = "", given = ""]) => [key, given] as const),
    ]);
    const tokens = new Tokens(text);
    for (let token = tokens.next(); token; token = tokens.next()) {
      if (token.kind !== "word" || token.text !== name || !tokens.take("{")) continue;
      const node = { name, text: "", line: token.line, children: statements(tokens, variables, 0) };
      return [Config.of(node, path, context.report)];
    }
    return [];
  });
}
