import { findNodeAtLocation, getNodeValue, type Node } from "jsonc-parser";
import type { core } from "zod/mini";
import { SETTINGS_VERSION, type Settings } from "../model";
import { lineAt, parseJson } from "./json";
import { settingsSchema } from "./schema";

export interface SettingsProblem {
  /** Such as `statusRules[1].status`. Empty for the file as a whole. */
  readonly key: string;
  readonly line: number;
  /** Names the key, and never quotes its value. */
  readonly message: string;
}

export interface ParsedSettings {
  /** The keys that are right. Absent when the file as a whole cannot be used. */
  readonly settings?: Settings;
  readonly problems: readonly SettingsProblem[];
}

type Path = readonly (string | number)[];

const MAX_PROBLEMS = 100;
const KINDS = new Map(
  Object.entries({
    string: "text in quotes",
    array: "a list",
    object: "an object",
    record: "an object",
    boolean: "true or false",
    number: "a number",
    int: "a whole number",
  }),
);

export function parseSettings(text: string, fileName: string): ParsedSettings {
  const refuse = (line: number, message: string, key = ""): ParsedSettings => ({ problems: [{ key, line, message }] });
  const { root, error } = parseJson(text);
  if (error) return refuse(error.line, `${fileName} is not valid JSON: ${error.reason}.`);
  if (!root) return { settings: {}, problems: [] };
  if (root.type !== "object") return refuse(lineAt(text, root.offset), `${fileName} must hold one JSON object.`);

  const given: Record<string, unknown> = getNodeValue(root);
  const lineOf = (path: Path): number => lineAt(text, nearestNode(root, path).offset);
  if (typeof given["settingsVersion"] === "number" && given["settingsVersion"] > SETTINGS_VERSION) {
    const message = `${fileName} has the settingsVersion of a newer Restdrop. Update Restdrop to use it.`;
    return refuse(lineOf(["settingsVersion"]), message, "settingsVersion");
  }

  const result = settingsSchema().safeParse(given);
  if (result.success) return { settings: result.data, problems: [] };
  const faults = result.error.issues.flatMap((issue) => faultsOf(issue, root));
  const wrongKeys = new Set(faults.map(({ path }) => path[0]));
  const problems = faults.slice(0, MAX_PROBLEMS).map(({ path, reason }) => {
    const key = path
      .map((step, index) => (typeof step === "number" ? `[${step}]` : index > 0 ? `.${step}` : step))
      .join("");
    return { key, line: lineOf(path), message: `${key} ${reason}.` };
  });
  return {
    settings: settingsSchema().safeParse(
      Object.fromEntries(Object.entries(given).filter(([key]) => !wrongKeys.has(key))),
    ).data,
    problems: problems.sort((left, right) => left.line - right.line),
  };
}

/** A key that is missing is reported where its object starts. */
function nearestNode(root: Node, path: Path): Node {
  const node = findNodeAtLocation(root, [...path]);
  if (!node) return nearestNode(root, path.slice(0, -1));
  return node.parent?.type === "property" ? node.parent : node;
}

function faultsOf(issue: core.$ZodIssue, root: Node): readonly { readonly path: Path; readonly reason: string }[] {
  const path = issue.path.filter((step) => typeof step !== "symbol");
  if (issue.code !== "unrecognized_keys") {
    return [{ path, reason: findNodeAtLocation(root, path) ? reasonFor(issue) : "is missing" }];
  }
  return issue.keys.map((key) => ({
    path: [...path, key],
    reason: `is not a setting${path.length > 0 ? "" : hint(key)}`,
  }));
}

function reasonFor(issue: core.$ZodIssue): string {
  const oneOf = (values: readonly unknown[]): string =>
    `must be ${values.map((one) => JSON.stringify(one)).join(" or ")}`;
  switch (issue.code) {
    case "invalid_type":
      return `must be ${KINDS.get(issue.expected) ?? issue.expected}`;
    case "invalid_value":
      return oneOf(issue.values);
    case "invalid_union":
      return "options" in issue && issue.options ? oneOf(issue.options) : "must be text or a number";
    default:
      return issue.message.startsWith("must") ? issue.message : "has a value that is not allowed";
  }
}

/** Catches a wrong case, a missing plural, and letters that are swapped, doubled or dropped. */
function hint(key: string): string {
  const letters = (word: string): string => [...new Set(word.toLowerCase().replace(/[^a-z]|s$/g, ""))].sort().join("");
  const isNear = (known: string): boolean =>
    letters(known) === letters(key) || [...known].some((_, at) => known.slice(0, at) + known.slice(at + 1) === key);
  const near = Object.keys(settingsSchema().shape).find(isNear);
  return near ? ` (did you mean ${near}?)` : "";
}
