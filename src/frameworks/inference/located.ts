// A sub-resource that several locators build may do different things under each.
import { declaredType, type TypeDeclaration } from "../../java";
import { isNull, NULL, resolve, run, type Flow, type Value } from "../../java/flow";
import type { Handler } from "../framework";

/** The fields that the handler's locator leaves null, and that no method sets later. */
export function nullFieldsOf(
  { locators, owner: { declaration }, method }: Handler,
  flow: Flow,
): ReadonlyMap<string, Value> {
  const locator = locators?.at(-1);
  const text = method.member.bodyText ?? "";
  if (!locator?.member.bodyText?.includes("new ") || !declaration || !text.includes("null")) return new Map();
  const { exits } = run(flow, { method: locator, owner: declaredType(locator.member.owner), given: [], isQuiet: true });
  const made = exits.flatMap(({ value }) => resolve(value)).filter((value) => !isNull(value));
  const isLeftNull = (name: string): boolean =>
    made.length > 0 &&
    made.every((one) => {
      const value = one.kind === "object" ? one.state().fields.get(name) : undefined;
      return value !== undefined && isNull(value);
    });
  const names = declaration.fields.map(({ name }) => name);
  return new Map(
    names.filter((name) => isLeftNull(name) && !isSetLater(name, declaration)).map((name) => [name, NULL]),
  );
}

function isSetLater(field: string, { methods }: TypeDeclaration): boolean {
  const assignment = new RegExp(`\\b${field.replaceAll("$", "\\$")}\\s*=[^=]`);
  return methods.some(({ bodyText }) => assignment.test(bodyText ?? ""));
}
