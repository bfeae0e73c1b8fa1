// Checks a generated document against a case's expected.json. The notation is in docs/accuracy.md.
import { routeOf } from "./openapi.mjs";

const HIDDEN = { body: "readOnly", response: "writeOnly" };
const sorted = (values) => [...values].map(String).sort().join(", ");

function* shapeFaults(spec, shape, schema, where, side) {
  if (shape === "any") return;
  const view = spec.view(schema);
  if (!view) return yield `${where}: missing`;
  const check = (inner, innerSchema, step) => shapeFaults(spec, inner, innerSchema, where + step, side);
  if (typeof shape === "string" && shape.endsWith("[]")) shape = [shape.slice(0, -2)];
  if (Array.isArray(shape)) return yield* check(shape[0], view.items, "[]");
  if (typeof shape === "string") return yield* scalarFaults({ $type: shape }, view, where);
  if (shape.$type || shape.$enum) return yield* scalarFaults(shape, view, where);
  if (shape["*"] && Object.keys(shape).length === 1) return yield* check(shape["*"], view.values, "{}");
  if (shape.$oneOf) {
    const choices = [
      ...view.variants,
      ...Object.values(view.keywords.discriminator?.mapping ?? {}).map(($ref) => ({ $ref })),
    ];
    for (const [index, variant] of shape.$oneOf.entries()) {
      if (!choices.some((choice) => check(variant, choice, "").next().done))
        yield `${where}: no variant fits choice ${index + 1}`;
    }
    return;
  }
  const { $required = [], $optional = [], "*": values, ...properties } = shape;
  const shown = Object.keys(view.properties).filter(
    (name) => !spec.view(view.properties[name])?.keywords[HIDDEN[side]],
  );
  if (sorted(shown) !== sorted(Object.keys(properties))) {
    return yield `${where}: {${sorted(Object.keys(properties))}} expected, {${sorted(shown)}} given`;
  }
  if (values) yield* check(values, view.values, "{}");
  for (const name of $required.filter((one) => !view.required.has(one))) yield `${where}.${name}: not marked required`;
  for (const name of $optional.filter((one) => view.required.has(one))) yield `${where}.${name}: marked required`;
  for (const [name, inner] of Object.entries(properties)) yield* check(inner, view.properties[name], `.${name}`);
}

function* scalarFaults({ $type, $enum, ...keywords }, view, where) {
  const isBinary =
    view.keywords.format === "binary" || (view.keywords.contentMediaType && !view.keywords.contentEncoding);
  const kind = isBinary ? "binary" : (view.kind ?? (view.variants.length ? "object" : undefined));
  if ($type && kind !== $type) yield `${where}: ${$type} expected, ${kind} given`;
  const typed = (values) => sorted(values.filter((one) => one !== null).map((one) => JSON.stringify(one)));
  if ($enum && typed($enum) !== typed(view.keywords.enum ?? [])) yield `${where}: enum ${typed($enum)} expected`;
  for (const [name, value] of Object.entries(keywords)) {
    if (JSON.stringify(view.keywords[name]) !== JSON.stringify(value))
      yield `${where}: ${name} ${JSON.stringify(value)} expected`;
  }
}

function* operationFaults(spec, expected, actual, where) {
  const keyOf = (key) => (key.startsWith("header:") ? key.toLowerCase() : key);
  const parameter = (key) => actual.parameters.get(keyOf(key));
  if (expected.parameters) {
    const [wanted, given] = [sorted(Object.keys(expected.parameters).map(keyOf)), sorted(actual.parameters.keys())];
    if (wanted !== given) return yield `${where}: parameters {${wanted}} expected, {${given}} given`;
    for (const [key, shape] of Object.entries(expected.parameters))
      yield* shapeFaults(spec, shape, parameter(key).schema, `${where} ${key}`);
  }
  for (const key of expected.required ?? [])
    if (!parameter(key)?.required) yield `${where} ${key}: not marked required`;
  for (const key of expected.optional ?? [])
    if (parameter(key)?.required !== false) yield `${where} ${key}: not optional`;
  for (const status of expected.statuses ?? [])
    if (!actual.statuses.includes(status)) yield `${where}: no status ${status}`;
  for (const status of expected.never ?? [])
    if (actual.statuses.includes(status)) yield `${where}: status ${status} cannot occur`;
  for (const side of ["body", "response"].filter((name) => expected[name])) {
    yield* shapeFaults(spec, expected[side], actual[side], `${where} ${side}`, side);
  }
}

/** Maps each operation, expected or surplus, to its list of faults. */
export function faultsByOperation(spec, expected) {
  const actual = new Map([...spec.operations()].map((one) => [`${one.method} ${routeOf(one.path)}`, one]));
  const faults = new Map();
  for (const [where, operation] of Object.entries(expected.operations)) {
    const [method, path] = where.split(" ");
    const route = `${method} ${routeOf(path)}`;
    faults.set(
      where,
      actual.has(route) ? [...operationFaults(spec, operation, actual.get(route), where)] : [`${where}: missing`],
    );
    actual.delete(route);
  }
  for (const route of actual.keys()) faults.set(route, [`${route}: not an operation of these sources`]);
  return faults;
}
