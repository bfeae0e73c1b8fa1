// Scores a generated document against a reference. Each fact of the reference counts once.
import { routeOf } from "./openapi.mjs";

export const MEASURES = ["operations", "parameters", "bodies", "fields", "types", "constraints"];
const CONSTRAINTS = [
  "enum",
  "minimum",
  "maximum",
  "minLength",
  "maxLength",
  "pattern",
  "minItems",
  "maxItems",
  "default",
];
const NO_CONSTRAINT = { minLength: 0, minItems: 0, maxLength: 2 ** 31 - 1, maxItems: 2 ** 31 - 1, default: "" };

/** Facts that the reference states (found or missed), and facts that only the output states. */
class Tally {
  #facts = new Map();
  #extras = new Map();

  expect(key, found, label) {
    if (found || !this.#facts.has(key)) this.#facts.set(key, found ? undefined : label);
  }

  extra(key, label) {
    this.#extras.set(key, label);
  }

  result() {
    const missed = [...this.#facts.values()].filter(Boolean);
    return {
      expected: this.#facts.size,
      found: this.#facts.size - missed.length,
      missed,
      extra: [...this.#extras.values()],
    };
  }
}

function byRoute(spec, prefix) {
  return new Map([...spec.operations()].map((one) => [`${one.method} ${routeOf(prefix + one.path)}`, one]));
}

/** A context path may stand in `servers` or in every path: take the reading that agrees best. */
export function align(reference, output) {
  const readings = ["", reference.serverPath].flatMap((left) =>
    ["", output.serverPath].map((right) => [byRoute(reference, left), byRoute(output, right)]),
  );
  const agreement = ([left, right]) => [...left.keys()].filter((key) => right.has(key)).length;
  return readings.reduce((best, one) => (agreement(one) > agreement(best) ? one : best));
}

export const isInformative = (view) =>
  Boolean(
    view &&
    (view.variants.length ||
      view.values ||
      Object.keys(view.properties).length ||
      (view.kind && view.kind !== "object")),
  );
const canonical = (value) =>
  [value]
    .flat()
    .filter((one) => one !== null)
    .map(String)
    .sort()
    .join();

class Comparison {
  tallies = Object.fromEntries(MEASURES.map((name) => [name, new Tally()]));
  #ids = new Map();
  #visited = new Set();

  constructor(reference, output, { opaque, unscored = [] }) {
    this.reference = reference;
    this.output = output;
    this.opaque = opaque && new RegExp(opaque);
    this.constraints = CONSTRAINTS.filter((name) => !unscored.includes(name));
  }

  #id(thing) {
    if (!this.#ids.has(thing)) this.#ids.set(thing, this.#ids.size);
    return this.#ids.get(thing);
  }

  operation(expected, actual) {
    const where = `${expected.method} ${expected.path}`;
    const { operations, parameters, bodies, constraints } = this.tallies;
    operations.expect(where, actual, where);
    for (const [key, parameter] of expected.parameters) {
      const label = `${where} ${key}`;
      const found = actual?.parameters.get(key);
      parameters.expect(label, found, label);
      if (found && parameter.required && !key.startsWith("path:"))
        constraints.expect(label, found.required, `${label} required`);
      if (found) this.#schema(parameter.schema, found.schema, label, label);
    }
    for (const key of actual?.parameters.keys() ?? []) {
      if (!expected.parameters.has(key)) parameters.extra(`${where} ${key}`, `${where} ${key}`);
    }
    for (const side of ["body", "response"].filter((name) => isInformative(this.reference.view(expected[name])))) {
      const label = `${where} ${side}`;
      bodies.expect(label, actual?.[side], label);
      this.#schema(expected[side], actual?.[side], label, label);
    }
  }

  #schema(expectedSchema, actualSchema, key, label) {
    const expected = this.reference.view(expectedSchema);
    const actual = this.output.view(actualSchema);
    if (!isInformative(expected) || this.opaque?.test(expected.name ?? "")) return;
    if (actual) this.#leaf(expected, actual, key, label);
    const pair = `${this.#id(expected.origin)}/${actual ? this.#id(actual.origin) : ""}`;
    if (this.#visited.has(pair)) return;
    this.#visited.add(pair);
    const name = expected.name ?? label;
    this.#schema(expected.items, actual?.items, `${key}[]`, `${name}[]`);
    this.#schema(expected.values, actual?.values, `${key}{}`, `${name}{}`);
    expected.variants.forEach((variant, index) => {
      this.#schema(variant, this.#closest(variant, actualSchema), `${key}|${index}`, `${name}|${index}`);
    });
    // Against a reference that shows only the base type, the output's closest subtype stands in.
    const bare = actual?.variants.length && !Object.keys(actual.properties).length;
    const holder = bare ? this.output.view(this.#closest(expectedSchema, actualSchema)) : actual;
    this.#properties(expected, holder, name, !bare);
  }

  #leaf(expected, actual, key, label) {
    if (expected.kind && !expected.variants.length) {
      const kinds = [actual.kind, ...actual.variants.map((one) => this.output.view(one)?.kind)];
      this.tallies.types.expect(key, kinds.includes(expected.kind), `${label}: ${expected.kind}, not ${actual.kind}`);
    }
    for (const name of this.constraints) {
      const value = expected.keywords[name];
      if (value === undefined || value === NO_CONSTRAINT[name]) continue;
      const same = name in actual.keywords && canonical(value) === canonical(actual.keywords[name]);
      this.tallies.constraints.expect(`${key} ${name}`, same, `${label} ${name}=${canonical(value).slice(0, 60)}`);
    }
  }

  #properties(expected, actual, name, countExtras) {
    const owner = this.#id(expected.origin);
    const names = Object.keys(expected.properties);
    for (const property of names) {
      const [key, label] = [`${owner}.${property}`, `${name}.${property}`];
      const found = actual && Object.hasOwn(actual.properties, property) ? actual.properties[property] : undefined;
      this.tallies.fields.expect(key, found, label);
      if (found && expected.required.has(property)) {
        this.tallies.constraints.expect(key, actual.required.has(property), `${label} required`);
      }
      this.#schema(expected.properties[property], found, key, label);
    }
    if (!names.length || !actual || !countExtras) return;
    for (const property of Object.keys(actual.properties).filter((one) => !names.includes(one))) {
      this.tallies.fields.extra(`${owner}.${property}`, `${name}.${property}`);
    }
  }

  #closest(expectedSchema, actualSchema) {
    const choices = this.output.view(actualSchema)?.variants ?? [];
    const element = (spec, schema) => spec.view(spec.view(schema)?.items ?? schema);
    const expected = element(this.reference, expectedSchema);
    if (!choices.length || !expected) return actualSchema;
    const likeness = (choice) => {
      const actual = element(this.output, choice);
      if (!actual) return -Infinity;
      const names = Object.keys(actual.properties);
      const shared = names.filter((one) => one in expected.properties).length;
      const sameName = actual.name && actual.name === expected.name;
      return 2 * shared - names.length / 100 + (actual.kind === expected.kind) + (sameName ? 1 : 0);
    };
    return choices.reduce((best, one) => (likeness(one) > likeness(best) ? one : best));
  }
}

/**
 * `skip` and `opaque` match the reference's operations and schemas that the sources cannot give.
 * `unscored` lists keywords added to the reference afterwards.
 * `partial` says that the reference omits operations on purpose.
 */
export function compare(reference, output, { skip, partial, ...options } = {}) {
  const comparison = new Comparison(reference, output, options);
  const [expected, actual] = align(reference, output);
  for (const [route, operation] of expected) {
    const skipped = skip && new RegExp(skip).test(`${operation.method} ${operation.path}`);
    if (!skipped) comparison.operation(operation, actual.get(route));
  }
  for (const [route, operation] of partial ? [] : actual) {
    if (!expected.has(route)) comparison.tallies.operations.extra(route, `${operation.method} ${operation.path}`);
  }
  return Object.fromEntries(MEASURES.map((name) => [name, comparison.tallies[name].result()]));
}
