import type { Content, Direction, Operation, Parameter, Response } from "../model";
import { compareAccess } from "./access";
import { pairUp } from "./pairing";
import { addition, compareNeed, note, type Scope, type Site, type TypeComparer } from "./types";

type SiteOf = (direction: Direction, holder: string) => Site;

const PLACE_NAMES: Readonly<Record<Parameter["in"], string>> = {
  path: "path variable",
  query: "query parameter",
  header: "header",
  cookie: "cookie",
  matrix: "matrix parameter",
  argument: "argument",
};

export function compareOperations(types: TypeComparer, scope: Scope, before: Operation, after: Operation): void {
  const siteOf: SiteOf = (direction, holder) => ({ scope, direction, holder, path: "" });
  const whole = siteOf("request", "The endpoint");
  const access = compareAccess(before.access, after.access);
  if (access) note(whole, access);
  if (!before.deprecated && after.deprecated) note(whole, { kind: "deprecated", text: "is now deprecated" });
  if (before.kind === "http" && after.kind === "http" && before.isAnyMethod && !after.isAnyMethod) {
    note(whole, { kind: "methods-removed", text: `answered every method, and now answers only ${after.method}` });
  }
  if (before.kind === "management" && after.kind === "management" && before.isWritable && !after.isWritable) {
    note(whole, { kind: "access-stricter", text: "can no longer be written" });
  }
  compareParameters(types, siteOf, before, after);
  compareBodies(types, siteOf("request", "The request body"), before, after);
  compareResponses(types, siteOf, before.responses, after.responses);
}

/** Path variables and arguments are known by position, and headers in any case. */
function wireName({ path, parameters }: Operation, parameter: Parameter): string {
  const { in: place, name } = parameter;
  if (place === "argument") return String(parameters.indexOf(parameter));
  if (place === "path") return `path ${path.split("{").findIndex((part) => part.startsWith(`${name}}`))}`;
  return `${place} ${place === "header" ? name.toLowerCase() : name}`;
}

function compareParameters(types: TypeComparer, siteOf: SiteOf, before: Operation, after: Operation): void {
  const keyed = (operation: Operation): readonly (Parameter & { readonly key: string })[] =>
    operation.parameters.map((parameter) => ({ ...parameter, key: wireName(operation, parameter) }));
  const { pairs, removed, added } = pairUp(keyed(before), keyed(after), ({ key }) => key);
  const at = ({ in: place, name }: Parameter): Site => siteOf("request", `The ${PLACE_NAMES[place]} ${name}`);
  // Both paths have the same variables, whether or not the method binds them.
  const isSent = ({ in: place }: Parameter): boolean => place !== "path";
  types.compareFields({ pairs, removed: removed.filter(isSent), added: added.filter(isSent) }, at);
  for (const [old, now] of pairs.filter(([left, right]) => (left.explode ?? true) !== (right.explode ?? true))) {
    const text = old.explode === false ? "is now repeated, not joined by commas" : "is now joined by commas";
    note(at(now), { kind: "type-changed", text });
  }
}

function compareBodies(types: TypeComparer, site: Site, { body: before }: Operation, { body: after }: Operation): void {
  if (before && after) {
    note(site, ...compareNeed(before.required, after.required));
    compareContents(types, site, before.contents, after.contents);
  } else if (before) note(site, { kind: "removed", text: "was removed" });
  else if (after) note(site, addition(after.required));
}

function isSuccess({ status }: Response): boolean {
  return /^([23]|result)/.test(status);
}

/** The 400 or 403 that a framework implies only echoes a change to the input or the roles. */
function isWorthTelling(response: Response): boolean {
  return (
    isSuccess(response) ||
    (response.causes ?? [response]).some(({ basis }) => basis !== "default") ||
    response.basis === "declared"
  );
}

function compareResponses(
  types: TypeComparer,
  siteOf: SiteOf,
  before: readonly Response[],
  after: readonly Response[],
): void {
  const whole = siteOf("response", "The endpoint");
  const bySuccess = (response: Response): string => (isSuccess(response) ? "success" : response.status);
  const { pairs, removed, added } = pairUp(before, after, ({ status }) => status, bySuccess);
  for (const response of removed.filter(isWorthTelling)) {
    const kind = isSuccess(response) ? "success-status-changed" : "error-status-removed";
    note(whole, { kind, text: `no longer answers ${response.status}` });
  }
  for (const response of added.filter(isWorthTelling)) {
    const kind = isSuccess(response) ? "success-status-added" : "error-status-added";
    note(whole, { kind, text: `can now answer ${response.status}` });
  }
  for (const [old, now] of pairs) {
    if (old.status !== now.status) {
      note(whole, { kind: "success-status-changed", text: `answers ${now.status} in place of ${old.status}` });
    }
    const body = siteOf("response", now.status === "result" ? "The result" : `The ${now.status} response's body`);
    if (old.contents.length > 0 && now.contents.length > 0) compareContents(types, body, old.contents, now.contents);
    else if (old.contents.length > 0) note(body, { kind: "removed", text: "was removed" });
    else if (now.contents.length > 0) note(body, addition(false));
    const headers = pairUp(old.headers ?? [], now.headers ?? [], ({ name }) => name.toLowerCase());
    types.compareFields(headers, ({ name }) => siteOf("response", `The ${now.status} response's header ${name}`));
  }
}

export function mediaTypesOf(contents: readonly Content[]): readonly string[] {
  const bare = (mediaType: string): string => mediaType.toLowerCase().replace(/\s|;\s*(charset|qs?)=[^;]*/g, "");
  return [...new Set(contents.flatMap(({ mediaTypes }) => mediaTypes).map(bare))].sort();
}

/** A wildcard is what stands where nothing is declared, so spelling out a type in its place is no change. */
function overlap(left: string, right: string): boolean {
  const covers = (range: string, type: string): boolean =>
    range === "*/*" || (range.endsWith("/*") && type.startsWith(range.slice(0, -1)));
  return left === right || covers(left, right) || covers(right, left);
}

function compareContents(types: TypeComparer, site: Site, before: readonly Content[], after: readonly Content[]): void {
  const [old, now] = [mediaTypesOf(before), mediaTypesOf(after)];
  const lost = old.filter((one) => !now.some((other) => overlap(one, other))).join(", ");
  const gained = now.filter((one) => !old.some((other) => overlap(one, other))).join(", ");
  if (lost)
    note(site, { kind: "media-type-removed", text: `is ${gained ? `now ${gained}, and ` : ""}no longer ${lost}` });
  else if (gained) note(site, { kind: "media-type-added", text: `can now be ${gained}` });
  const byMediaType = (content: Content): unknown => mediaTypesOf([content])[0];
  const { pairs } = pairUp(before, after, byMediaType, () => "any");
  for (const [left, right] of pairs) types.compareTypes(site, left.type, right.type);
}
