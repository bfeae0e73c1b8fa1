import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readInputs } from "../../src/intake";
import { LIMITS } from "../../src/intake/limits";
import { InputError } from "../../src/model";
import { codesOf, dropped, java, pathsOf, read, zipOf } from "./support";

const CENTRAL_HEADER = Buffer.from("PK\x01\x02", "latin1");
const END_RECORD = Buffer.from("PK\x05\x06", "latin1");

/** Edits the last entry's record in the list of files. */
function patched(zip, edit) {
  edit(zip.subarray(zip.lastIndexOf(CENTRAL_HEADER)));
  return zip;
}

function asZip64(zip) {
  const at = zip.lastIndexOf(END_RECORD);
  const [end, record, locator] = [Buffer.from(zip.subarray(at)), Buffer.alloc(56), Buffer.alloc(20)];
  record.writeUInt32LE(0x06064b50);
  const [count, size, offset] = [end.readUInt16LE(10), end.readUInt32LE(12), end.readUInt32LE(16)];
  for (const [place, value] of [
    [4, 44],
    [24, count],
    [32, count],
    [40, size],
    [48, offset],
  ])
    record.writeUInt32LE(value, place);
  locator.writeUInt32LE(0x07064b50);
  locator.writeUInt32LE(at, 8);
  locator.writeUInt32LE(1, 16);
  return Buffer.concat([zip.subarray(0, at), record, locator, end.fill(0xff, 8, 20)]);
}

describe("archives that are read", () => {
  test("stored, zip64, and with no extension", async () => {
    const files = { "A.java": java() };
    expect(await pathsOf({ "a.zip": await zipOf(files, { compression: "STORE" }) })).toEqual(["A.java"]);
    expect(await pathsOf({ "a.zip": asZip64(await zipOf(files)) })).toEqual(["A.java"]);
    expect(await pathsOf({ download: await zipOf(files) })).toEqual(["A.java"]);
  });

  test("a file of many slices", async () => {
    const text = Array.from({ length: 50_000 }, (_, index) => `// ${(index * 2654435761) % 1e9}`).join("\n");
    expect((await read({ "a.zip": await zipOf({ "A.java": text }) })).files[0].text).toBe(text);
  });

  test.each([
    ["订单", "b6a9b5a5"],
    ["テスト", "836583588367"],
    ["Büro", "4281726f"],
  ])("the name %s in a legacy code page", async (name, hex) => {
    const encodeFileName = () => `${Buffer.from(hex, "hex").toString("latin1")}.java`;
    expect(await pathsOf({ "a.zip": await zipOf({ x: java() }, { encodeFileName }) })).toEqual([`${name}.java`]);
  });

  test("a sources jar in a zip, and not a backup beside it", async () => {
    const inner = await zipOf({ "dto/B.java": java("dto") });
    const zip = await zipOf({ "A.java": java(), "lib/dto-sources.jar": inner, "backup.zip": inner });
    expect(await pathsOf({ "a.zip": zip })).toEqual(["A.java", "lib/dto-sources.jar/dto/B.java"]);
  });

  test("paths never climb out", async () => {
    const zip = await zipOf({ "../../A.java": java(), "..\\B.java": java(), "/C.java": java(), "C:\\D.java": java() });
    expect(await pathsOf({ "a.zip": zip })).toEqual(["A.java", "B.java", "C.java", "D.java"]);
  });
});

describe("what cannot be read is named", async () => {
  const zip = () => zipOf({ "A.java": java() });
  test.each([
    ["a.zip", patched(await zip(), (header) => (header[8] |= 1)), /a\.zip cannot be read: it is an encrypted zip/],
    ["a.zip", patched(await zip(), (header) => (header[10] = 12)), /other than Deflate/],
    ["a.zip", (await zip()).subarray(0, 60), /truncated or damaged/],
    ["a.zip", "", /it is empty/],
    ["a.zip", "<html>Sign in</html>", /not a zip/],
    ["a.zip", "Rar!\x1a\x07\x01\x00", /RAR archive/],
    ["a.tar.gz", gzipSync("x"), /tar\.gz/],
    ["a.tar", `${"\0".repeat(257)}ustar`, /tar archive/],
    ["a.jar", await zipOf({ "shop/A.class": "x", "shop/B.class": "x" }), /only 2 compiled class files/],
    ["A.class", Buffer.from("cafebabe", "hex"), /compiled class/],
    ["a.txt", "hello", /not a \.java file/],
  ])("%s %#", async (name, content, message) => {
    await expect(read({ [name]: content })).rejects.toThrow(message);
  });

  test("a damaged entry costs only itself", async () => {
    const damaged = patched(await zipOf({ "A.java": java(), "B.java": java() }), (header) => header[16]++);
    const { files, diagnostics } = await read({ "a.zip": damaged });
    expect(files.map(({ path }) => path)).toEqual(["A.java"]);
    expect(diagnostics[0].message).toMatch(/B\.java .* damaged/);
  });

  test("a damaged archive beside sources is a diagnostic", async () => {
    expect(codesOf(await read({ "A.java": java(), "b.zip": "PK\x03\x04" }))).toEqual(["file-unreadable"]);
  });

  test("a zip with any bytes changed gives files or an InputError", async () => {
    const whole = await zipOf({ "p/A.java": java().repeat(9), "p/pom.xml": "<project/>" });
    const edits = fc.array(fc.tuple(fc.nat(whole.length - 1), fc.nat(255)), { minLength: 1, maxLength: 4 });
    const holds = fc.asyncProperty(edits, async (changes) => {
      const mutant = Buffer.from(whole);
      for (const [at, byte] of changes) mutant[at] = byte;
      const result = await read({ "a.zip": mutant }).catch((error) => error);
      const intact = result.files?.every(({ text }) => [java().repeat(9), "<project/>"].includes(text));
      expect(intact ?? result instanceof InputError).toBe(true);
    });
    await fc.assert(holds, { seed: 1, numRuns: 500 });
  });
});

describe("limits", () => {
  const bomb = () => zipOf({ "A.java": java(), "Bomb.java": Buffer.alloc(LIMITS.sourceFile + 1, " ") });
  const claiming = (path, size) => ({ ...dropped({ [path]: java() })[0], size });

  test("a file past the limit is named, and the rest is read", async () => {
    const { files, diagnostics } = await read({ "a.zip": await bomb() });
    expect(files).toHaveLength(1);
    expect(diagnostics[0].message).toMatch(/Bomb\.java .* 16 MB/);
  });

  test("a header that understates the size is not believed", async () => {
    const lying = patched(await bomb(), (header) => header.writeUInt32LE(100, 24));
    const { files, diagnostics } = await read({ "a.zip": lying });
    expect(files).toHaveLength(1);
    expect(diagnostics[0].message).toMatch(/Bomb\.java .* more than the 100 bytes .* 16 MB/);
  });

  test("past the total size, the largest files go", async () => {
    const large = Array.from({ length: 30 }, (_, index) => claiming(`p/A${index}.java`, 15 << 20));
    const { files, diagnostics } = await readInputs([...large, claiming("p/Z.java", 30)]);
    expect([files.length, files.at(-1).path]).toEqual([20, "Z.java"]);
    expect(diagnostics[0].message).toMatch(/and 10 other files .* 300 MB/);
  });

  test("the number of files", async () => {
    const [one] = dropped({ "p/A.java": java() });
    const inputs = Array.from({ length: LIMITS.fileCount + 2 }, (_, index) => ({ ...one, path: `p/A${index}.java` }));
    const { files, diagnostics } = await readInputs(inputs);
    expect(files).toHaveLength(LIMITS.fileCount);
    expect(diagnostics[0].message).toMatch(/100000 files/);
  });

  test("a path's length", async () => {
    const { files, diagnostics } = await read({
      "a.zip": await zipOf({ "A.java": java(), [`${"a/".repeat(30_000)}B.java`]: "x" }),
    });
    expect([files.length, diagnostics[0].message]).toEqual([1, expect.stringMatching(/B\.java .* 4096 characters/)]);
  });

  test("nesting", async () => {
    let zip = await zipOf({ "Deep.java": java() });
    for (const level of [3, 2, 1]) zip = await zipOf({ [`L${level}.java`]: java(), "src.zip": zip });
    const intake = await read({ "a.zip": zip });
    expect([intake.files.length, codesOf(intake)]).toEqual([3, ["archive-too-deep"]]);
  });

  test("an archive's size, and that of its list of files", async () => {
    await expect(readInputs([claiming("a.zip", LIMITS.archive + 1)])).rejects.toThrow(/a\.zip .* 1024 MB/);
    const zip = await zipOf({ "A.java": java() });
    zip.writeUInt32LE(LIMITS.archiveDirectory + 1, zip.lastIndexOf(END_RECORD) + 12);
    await expect(read({ "a.zip": zip })).rejects.toThrow(/list of files .* 32 MB/);
  });
});
