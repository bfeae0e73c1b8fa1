import {
  findSchema,
  NOT_BLANK,
  type ApiModel,
  type ApiType,
  type Constraints,
  type Json,
  type Language,
} from "../model";

export { statusText } from "./types-status";

/** A type in wire terms: `string · date-time`, `OrderLine[]`, `map of Order`. */
export function typeLabel(model: Pick<ApiModel, "schemas">, type: ApiType): string {
  const detail = type.kind === "scalar" ? (type.layout ?? type.format) : undefined;
  const label = bareLabel(model, type);
  return detail && detail !== label ? `${label} · ${detail}` : label;
}

function bareLabel(model: Pick<ApiModel, "schemas">, type: ApiType): string {
  switch (type.kind) {
    case "scalar":
      return type.name;
    case "list":
      return `${nestedLabel(model, type.item)}[]`;
    case "map":
      return `map of ${nestedLabel(model, type.value)}`;
    case "ref":
      return findSchema(model, type.id) ? type.id : `unknown (${type.id})`;
    case "object":
      return "object";
    case "union":
      return [...new Set(type.options.map((option) => bareLabel(model, option)))].join(" | ");
    case "any":
      return type.label ?? "any";
    case "unknown":
      return `unknown (${type.javaName ?? type.qualifiedName})`;
  }
}

function nestedLabel(model: Pick<ApiModel, "schemas">, type: ApiType): string {
  const label = bareLabel(model, type);
  return type.kind === "map" || type.kind === "union" ? `(${label})` : label;
}

const CONSTRAINT_WORDS = {
  en: {
    characters: (range: string, isOne: boolean) => `${range} character${isOne ? "" : "s"}`,
    items: (range: string, isOne: boolean) => `${range} item${isOne ? "" : "s"}`,
    entries: (range: string, isOne: boolean) => `${range} ${isOne ? "entry" : "entries"}`,
    notEmpty: "not empty",
    multipleOf: "multiple of",
    pattern: "matches",
    notBlank: "not blank",
    unique: "unique items",
    always: "always",
    oneOf: "one of",
  },
  zh: {
    characters: (range: string) => `${range} 个字符`,
    items: (range: string) => `${range} 项`,
    entries: (range: string) => `${range} 个键`,
    notEmpty: "非空",
    multipleOf: "步长",
    pattern: "匹配",
    notBlank: "不能为空白",
    unique: "元素不重复",
    always: "固定为",
    oneOf: "可选值",
  },
} as const;

/** Each rule as a short phrase: `≥ 1`, `2–40 characters`, `one of a, b`. */
export function constraintWords(constraints: Constraints | undefined, language: Language): string[] {
  if (!constraints) return [];
  const words = CONSTRAINT_WORDS[language];
  const rule = (word: string, value: string | number | undefined): string | undefined =>
    value === undefined ? undefined : `${word} ${value}`;
  const size = (unit: "characters" | "items" | "entries", least = 0, most?: number): string | undefined => {
    if (most === undefined && least <= 1) return least === 1 ? words.notEmpty : undefined;
    return words[unit](rangeText(least, most), most === 1);
  };
  return [
    rule("≥", constraints.minimum),
    rule(">", constraints.exclusiveMinimum),
    rule("≤", constraints.maximum),
    rule("<", constraints.exclusiveMaximum),
    rule(words.multipleOf, constraints.multipleOf),
    size(
      "characters",
      constraints.pattern === NOT_BLANK && constraints.minLength === 1 ? 0 : constraints.minLength,
      constraints.maxLength,
    ),
    size("items", constraints.minItems, constraints.maxItems),
    size("entries", constraints.minProperties, constraints.maxProperties),
    constraints.uniqueItems ? words.unique : undefined,
    constraints.pattern === NOT_BLANK ? words.notBlank : rule(words.pattern, constraints.pattern),
    rule(constraints.enum?.length === 1 ? words.always : words.oneOf, constraints.enum?.map(valueText).join(", ")),
    ...(constraints.notes ?? []),
  ].filter((phrase) => phrase !== undefined);
}

function rangeText(least: number, most: number | undefined): string {
  if (most === undefined) return `≥ ${least}`;
  if (least === most) return String(most);
  return least === 0 ? `≤ ${most}` : `${least}–${most}`;
}

/** A string as it is, and any other value as JSON. */
export function valueText(value: Json): string {
  return typeof value === "string" ? value : JSON.stringify(value);
}
