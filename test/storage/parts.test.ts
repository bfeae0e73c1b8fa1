import fc from "fast-check";
import { expect, test } from "vitest";
import { packPart, unpackPart } from "../../src/storage";

test("any content comes back as it was packed", async () => {
  const list = fc.array(fc.jsonValue({ stringUnit: "binary", maxDepth: 1 }), { maxLength: 80, size: "max" });
  const content = fc.record({ files: list, model: fc.dictionary(fc.constantFrom("a", "__proto__", "\n"), list) });
  const comesBack = async (value) => {
    expect(JSON.stringify(await unpackPart(packPart(value)))).toBe(JSON.stringify(value));
  };
  await fc.assert(fc.asyncProperty(content, comesBack), { seed: 1, numRuns: 30 });
});

test("a part that ends within a line is refused", async () => {
  const { id, blob } = packPart({ files: Array.from({ length: 60 }, String) });
  await expect(unpackPart({ id, blob: blob.slice(0, -5) })).rejects.toThrow("cut short");
});
