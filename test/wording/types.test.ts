import { expect, test } from "vitest";
import { constraintWords, statusText, typeLabel } from "../../src/wording";
import { integer, list, ref, shopModel, string } from "../export/support/shop";

test.each([
  [{ ...string, format: "date-time" }, "string · date-time"],
  [{ ...string, layout: "dd.MM.yyyy" }, "string · dd.MM.yyyy"],
  [list(ref("Order")), "Order[]"],
  [list({ kind: "union", options: [string, integer] }), "(string | integer)[]"],
  [{ kind: "map", value: list(string) }, "map of string[]"],
  [{ kind: "unknown", qualifiedName: "lib.Money" }, "unknown (lib.Money)"],
])("%j is %s", (type, label) => {
  expect(typeLabel(shopModel(), type)).toBe(label);
});

test("constraints become phrases", () => {
  const constraints = { minimum: 0, exclusiveMaximum: 10, minLength: 2, maxLength: 40, minItems: 1, enum: ["a", 1] };
  expect(constraintWords(constraints, "en")).toEqual(["≥ 0", "< 10", "2–40 characters", "not empty", "one of a, 1"]);
  expect(constraintWords({ maxItems: 3 }, "zh")).toEqual(["≤ 3 项"]);
});

test("a status has its reason phrase, if there is one", () => {
  expect(["404", "5XX", "result", "constructor"].map(statusText)).toEqual(["Not Found", "Server Error", "", ""]);
});
