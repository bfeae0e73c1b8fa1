import { servedOperations, type ApiModel, type Operation } from "../../model";

const NAMES_SHOWN = 3;

/** One sentence that says what happened and to whom, or none when there are no names. */
export function omission(what: string, names: Iterable<string>): readonly string[] {
  const all = [...new Set(names)];
  const more = all.length > NAMES_SHOWN ? ` and ${all.length - NAMES_SHOWN} more` : "";
  return all.length > 0 ? [`${what}: ${all.slice(0, NAMES_SHOWN).join(", ").replace(/\s+/g, " ")}${more}.`] : [];
}

export function routeLabel({ method, path }: Pick<Operation, "method" | "path">): string {
  return `${method} ${path}`;
}

/** What every format that describes one HTTP service leaves out. */
export function unservedOmissions(model: ApiModel): readonly string[] {
  const served = new Set<Operation>(servedOperations(model));
  const left = model.operations.filter((operation) => !served.has(operation));
  const labels = (isHttp: boolean): string[] => left.filter(({ kind }) => (kind === "http") === isHttp).map(routeLabel);
  return [
    ...omission("Operations that are not HTTP are left out", labels(false)),
    ...omission("APIs that the project only calls are left out", labels(true)),
  ];
}
