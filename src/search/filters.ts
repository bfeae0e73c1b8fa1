import type { ApiModel, NamedValue, Operation } from "../model";
import type { Entry } from "./entries";

/** A way to narrow a search, typed as `name:value`. */
export interface Facet {
  readonly name: string;
  /** The values that occur in the model. */
  readonly values: readonly string[];
  valuesOf(entry: Pick<Entry, "operation" | "isDeprecated">): readonly string[];
}

export interface Query {
  readonly text: string;
  readonly filters: readonly NamedValue[];
}

const FILTER = /(?<=^|\s)([^\s:]+):(?:"([^"]*)"?|(\S*))/g;

export function facetsOf(model: ApiModel): readonly Facet[] {
  const groupNames = new Map(model.groups.map(({ id, name }) => [id, name]));
  const facet = (name: string, read: (operation: Operation) => readonly string[] | undefined): Facet => ({
    name,
    values: [...new Set(model.operations.flatMap((operation) => read(operation) ?? []))],
    valuesOf: ({ operation }) => (operation && read(operation)) ?? [],
  });
  const attributes = model.operations.flatMap((operation) => operation.attributes ?? []);
  const attributeNames = new Set(attributes.filter(({ display }) => display === "filter").map(({ name }) => name));
  return [
    facet("method", ({ method }) => [method]),
    facet("group", ({ groupId }) => [groupNames.get(groupId) ?? groupId]),
    facet("role", ({ access }) => access?.roles),
    facet("label", ({ labels = [], traits = [], audiences = [] }) => [...labels, ...traits, ...audiences]),
    {
      name: "is",
      values: ["deprecated", "current"],
      valuesOf: ({ isDeprecated }) => [isDeprecated ? "deprecated" : "current"],
    },
    ...[...attributeNames].map((name) =>
      facet(name, (operation) =>
        operation.attributes?.filter((one) => one.name === name).map((one) => one.value || name),
      ),
    ),
  ];
}

export function parseQuery(typed: string, facets: readonly Facet[]): Query {
  const filters: NamedValue[] = [];
  const text = typed.replace(FILTER, (whole, name: string, quoted?: string, bare?: string) => {
    const facet = facets.find((one) => filterName(one.name) === name.toLowerCase());
    if (facet) filters.push({ name: facet.name, value: quoted ?? bare ?? "" });
    return facet ? "" : whole;
  });
  return { text: text.replace(/\s+/g, " ").trim(), filters };
}

export function queryText({ text, filters }: Query): string {
  const typed = filters.map(({ name, value }) => `${filterName(name)}:${/\s/.test(value) ? `"${value}"` : value} `);
  return typed.join("") + text;
}

function filterName(name: string): string {
  return name.toLowerCase().replaceAll(":", "-");
}

/** A value that is typed in full matches itself alone; any other matches the values that hold it. */
export function filterTest({ filters }: Query, facets: readonly Facet[]): (entry: Entry) => boolean {
  const tests = facets.flatMap((facet) => {
    const wanted = filters.filter(({ name, value }) => name === facet.name && value !== "");
    const accepted = wanted.flatMap(({ value }) => {
      const holding = facet.values.filter((one) => one.toLowerCase().includes(value.toLowerCase()));
      const whole = holding.filter((one) => one.length === value.length);
      return whole.length > 0 ? whole : holding;
    });
    return wanted.length > 0 ? [{ facet, accepted: new Set(accepted) }] : [];
  });
  return (entry) => tests.every(({ facet, accepted }) => facet.valuesOf(entry).some((value) => accepted.has(value)));
}
