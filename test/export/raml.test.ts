import { expect, test } from "vitest";
import { parseRaml } from "./support/consumers";
import { exportAs, MODELS } from "./support/exports";
import { AWKWARD, shopModel } from "./support/shop";

test.each(MODELS)("a RAML parser accepts %s", async (_, load) => {
  expect((await parseRaml((await exportAs("raml", load())).text)).faults).toEqual([]);
});

test("the parser does notice a missing type", async () => {
  const { text } = await exportAs("raml", shopModel());
  expect((await parseRaml(text.replace("\n  Order:", "\n  Other:"))).faults).not.toEqual([]);
});

test("the parser finds traits, scopes and awkward text as they were", async () => {
  const { unit } = await parseRaml((await exportAs("raml", shopModel(AWKWARD))).text);
  const [find, create] = unit.encodes.endPoints.map(({ operations }) => operations[0]);
  expect(unit.encodes.name.value()).toBe(`Shop ${AWKWARD}`);
  expect(find.name.value()).toBe(`Find one order ${AWKWARD}`);
  expect(find.request.queryParameters[0].name.value()).toBe(`view ${AWKWARD}`);
  expect(find.extendsNode).toHaveLength(1);
  expect(create.security[0].schemes[0].settings.flows[0].scopes.map(({ name }) => name.value())).toEqual([
    "orders:write",
  ]);
});
