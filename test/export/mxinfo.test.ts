import { expect, test } from "vitest";
import { elementsOf, xmlFaults } from "./support/consumers";
import { exportAs } from "./support/exports";
import { AWKWARD, modelOf, shopModel } from "./support/shop";

test("each type's file is as Phoenix's manual describes it", async () => {
  const { files, omissions } = await exportAs("mxinfo", shopModel());
  expect(files.map(({ path }) => path)).toEqual(["shop/Kitchen$Oven.mxinfo"]);
  expect(files[0].content.split("\n").slice(2).join("\n")).toBe(`<mxinfo>
  <topic name="Oven">
    <!-- attributes -->
    <attribute name="heat" description="Degrees now" isWriteable="no" type="int"/>
    <!-- operations -->
    <operation name="bake" description="Starts a batch" type="void">
      <param name="trays" description="Tray labels" type="java.lang.String[]"/>
      <param name="minutes" description="no description" type="int"/>
    </operation>
  </topic>
  <proxy name="shop.OvenProxy"/>
</mxinfo>
`);
  expect(omissions).toHaveLength(1);
});

test("awkward text stays text", async () => {
  const { text } = await exportAs("mxinfo", shopModel(AWKWARD));
  expect(await xmlFaults([text])).toEqual([]);
  expect(elementsOf(text, true)[1].attributes.name).toBe(`Oven ${AWKWARD}`);
});

test("a project with no management interface is told so", async () => {
  await expect(exportAs("mxinfo", modelOf({}))).rejects.toThrow("no management interface");
});
