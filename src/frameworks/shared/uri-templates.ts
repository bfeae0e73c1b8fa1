import { templateParts } from "./paths";

export interface UriTemplate {
  /** One for each number of optional segments that a client may send, with variables as `{name}` or `{name:pattern}`. */
  readonly paths: readonly string[];
  /** The variables of `{?a,b}` and of `?a={a}`, each with the name that it is sent under. */
  readonly query: ReadonlyMap<string, string>;
}

const EXPRESSION = /^\{([+#./;?&^]?)(.*)\}$/s;

/** Reads an RFC 6570 template, as Micronaut and Feign have them. */
export function readUriTemplate(template: string): UriTemplate {
  const query = new Map<string, string>();
  const shorter: string[] = [];
  let path = "";
  let queryText: string | undefined;
  for (const part of templateParts(template)) {
    const [, operator, list] = EXPRESSION.exec(part) ?? [];
    if (list === undefined) {
      const [before = "", after] = queryText === undefined ? part.split("?") : ["", part];
      path += before;
      queryText = after;
      continue;
    }
    for (const variable of variablesOf(list)) {
      const name = variable.split(":")[0] ?? variable;
      if (operator === "?" || operator === "&") query.set(name, name);
      else if (queryText !== undefined) query.set(name, /([^&=]+)=$/.exec(queryText)?.[1] ?? name);
      else if (operator === "/" || operator === ".") {
        shorter.push(path);
        path = `${operator === "/" ? path.replace(/\/$/, "") : path}${operator}{${variable}}`;
      } else if (operator !== "#") path += `{${variable}}`;
    }
  }
  return { paths: [...shorter, path].map((one) => one.replace(/(?<=.)\/$/, "") || "/"), query };
}

/** `a,b*` or `id:[0-9]{1,4}`. A modifier of digits alone is a length, and no pattern. */
function variablesOf(list: string): readonly string[] {
  if (/^[^,]*:(?!\d+(,|$))/.test(list)) return [list.trim()];
  return list.split(",").map((variable) => variable.trim().replace(/\*$|:\d+$/, ""));
}
