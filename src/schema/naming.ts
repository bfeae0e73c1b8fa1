import type { NamingStrategy } from "../model";
import { capitalized } from "./context";

/** `Name` for `getName`. Serializers do not ask for a capital after the prefix: `issue()` has the stem `sue`. */
export function accessorStem(methodName: string, prefixes: readonly string[]): string | undefined {
  const prefix = prefixes.find((one) => methodName.startsWith(one) && methodName.length > one.length);
  return prefix === undefined ? undefined : methodName.slice(prefix.length);
}

/** As JavaBeans does it: `URL` stays, and `Url` becomes `url`. */
export function decapitalized(stem: string): string {
  return /^\p{Lu}{2}/u.test(stem) ? stem : stem.charAt(0).toLowerCase() + stem.slice(1);
}

/** As Jackson 2 does it: every leading capital is lowered, so `XAxis` becomes `xaxis`. */
export function leadingCapitalsLowered(stem: string): string {
  if (/^[A-Z][a-z]/.test(stem)) return stem.charAt(0).toLowerCase() + stem.slice(1);
  return stem.replace(/^\p{Lu}+/u, (capitals) => capitals.toLowerCase());
}

/** Jackson's strategies, which keep a run of capitals together: `htmlURL` becomes `html_url`. */
export function jacksonName(name: string, strategy: NamingStrategy | undefined): string {
  switch (strategy) {
    case "snake_case":
    case "SNAKE_CASE": {
      const snake = name.replace(/^_/, "").replace(/(?<=[^\p{Lu}_])(?=\p{Lu})/gu, "_") || name;
      return strategy === "snake_case" ? snake.toLowerCase() : snake.toUpperCase();
    }
    case "kebab-case":
    case "dot.case":
      return name
        .replace(/(?<=\P{Lu})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\P{Lu})/gu, strategy === "dot.case" ? "." : "-")
        .toLowerCase();
    default:
      return letterwiseName(name, strategy);
  }
}

/** The strategies of Gson, Fastjson and JSON-B, in which every capital starts a word: `html_u_r_l`. */
export function letterwiseName(name: string, strategy: NamingStrategy | undefined): string {
  const separated = (separator: string): string => name.replace(/(?<=.)(?=\p{Lu})/gu, separator);
  switch (strategy) {
    case "snake_case":
      return separated("_").toLowerCase();
    case "SNAKE_CASE":
      return separated("_").toUpperCase();
    case "kebab-case":
      return separated("-").toLowerCase();
    case "dot.case":
      return separated(".").toLowerCase();
    case "PascalCase":
      return capitalized(name);
    case "lowercase":
      return name.toLowerCase();
    default:
      return name;
  }
}

const STRATEGY_WORDS: readonly (readonly [RegExp, NamingStrategy])[] = [
  [/^upper(snake|casewithunderscores)/, "SNAKE_CASE"],
  [/snake|underscores/, "snake_case"],
  [/kebab|dashes/, "kebab-case"],
  [/dot/, "dot.case"],
  [/^(uppercamel|pascal)/, "PascalCase"],
  [/^lowercase/, "lowercase"],
  [/camel|identity|^propertynamingstrategy$/, "camelCase"],
];

/** From any library's name for it: `SNAKE_CASE`, `SnakeCaseStrategy`, `LOWER_CASE_WITH_UNDERSCORES`. */
export function strategyNamed(name: string | undefined): NamingStrategy | undefined {
  const letters =
    name
      ?.replace(/^.*[.$]/, "")
      .replace(/[-_]/g, "")
      .toLowerCase() ?? "";
  return STRATEGY_WORDS.find(([pattern]) => pattern.test(letters))?.[1];
}
