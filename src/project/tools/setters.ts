// Configuration that is written in Java, as calls of setters with literal values.
import { Config, ITEM, type ConfigNode } from "./config";
import { withoutSecrets } from "./secrets";
import { MAX_DEPTH, Tokens } from "./tokens";
import type { ToolContext } from "./tool";

type Qualify = (simpleName: string) => string;

/** `setServerUrl(…)` as `serverUrl`, when it comes next. */
function setter(tokens: Tokens, qualify: Qualify, depth: number): ConfigNode | undefined {
  const token = tokens.peek();
  const [, initial, rest] = (token?.kind === "word" && /^set([A-Z])(\w*)$/.exec(token.text)) || [];
  if (!token || !initial || !tokens.isAt("(", 1) || depth > MAX_DEPTH) return undefined;
  tokens.next();
  tokens.next();
  const given = [argument(tokens, qualify, depth)];
  while (tokens.take(",")) given.push(argument(tokens, qualify, depth));
  tokens.take(")");
  const name = initial.toLowerCase() + rest;
  const [first] = given;
  const isList = given.length > 1 || (name.endsWith("s") && first?.children.length !== 0);
  return isList || !first ? { name, text: "", line: token.line, children: given } : { ...first, name };
}

/** A literal, a class, or a chain of setters on a builder. */
function argument(tokens: Tokens, qualify: Qualify, depth: number): ConfigNode {
  const line = tokens.peek()?.line ?? 1;
  const children: ConfigNode[] = [];
  let written = "";
  let literal = "";
  let brackets = 0;
  for (let token = tokens.peek(); token && !tokens.isAt(brackets > 0 ? ";" : ";,)"); token = tokens.peek()) {
    const child = setter(tokens, qualify, depth + 1);
    if (child) children.push(child);
    else {
      brackets += Number(tokens.isAt("(")) - Number(tokens.isAt(")"));
      if (token.kind === "string") literal += token.text;
      else if (token.text !== "+") written += token.text;
      tokens.next();
    }
  }
  const type = /^([\w.]+)\.class$/.exec(written)?.[1];
  const word = /^(?:Boolean\.)?(true|false|\d+)$/i.exec(written)?.[1];
  return { name: ITEM, line, children, text: type ? qualify(type) : written ? (word ?? "") : literal };
}

/** The setters that are called in files which make an instance or a subclass of this class. */
export function setterConfigs(
  { files, report }: ToolContext,
  className: string,
  toolPackage: RegExp,
): readonly Config[] {
  const makes = new RegExp(String.raw`\b(new|extends)\s+${className}\b|\b${className}\.getInstance\(`);
  const found = files.filter(
    ({ text, path }) =>
      text.includes(className) && path.endsWith(".java") && makes.test(text) && toolPackage.test(text),
  );
  return found.map(withoutSecrets).map(({ path, text }) => {
    const imports = [...text.matchAll(/^import ([\w.]+)\.(\w+);/gm)];
    const qualify: Qualify = (name) => {
      const home = imports.find((one) => one[2] === name.split(".")[0])?.[1] ?? /^package ([\w.]+);/m.exec(text)?.[1];
      return home && /^[A-Z]/.test(name) ? `${home}.${name}` : name;
    };
    const tokens = new Tokens(text);
    const children: ConfigNode[] = [];
    while (tokens.peek()) {
      const node = setter(tokens, qualify, 0);
      if (node) children.push(node);
      else tokens.next();
    }
    return Config.of({ name: className, text: "", line: 1, children }, path, report);
  });
}
