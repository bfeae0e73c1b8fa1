import { expect, test } from "vitest";
import { codesOf, read } from "./support";

const TEXT = "/** Größe 订单 😀 */\nclass A {}\n";
const commented = (hex) => Buffer.concat([Buffer.from("/** "), Buffer.from(hex, "hex"), Buffer.from(" */")]);
const textOf = ({ files }) => files.find(({ path }) => path.endsWith("A.java")).text;
const utf32 = (text) => new Uint8Array(Uint32Array.from(text, (character) => character.codePointAt(0)).buffer);

test.each([
  ["a byte-order mark", `\uFEFF${TEXT}`],
  ["two of them", `\uFEFF\uFEFF${TEXT}`],
  ["UTF-16", Buffer.from(`\uFEFF${TEXT}`, "utf16le")],
  ["UTF-16 with no mark", Buffer.from(TEXT, "utf16le")],
  ["big-endian UTF-16", Buffer.from(`\uFEFF${TEXT}`, "utf16le").swap16()],
  ["UTF-32", utf32(`\uFEFF${TEXT}`)],
  ["CRLF", TEXT.replaceAll("\n", "\r\n")],
  ["CR", TEXT.replaceAll("\n", "\r")],
  ["a closing Ctrl-Z", `${TEXT}\x1a`],
])("%s reads as the clean file does", async (_, content) => {
  const intake = await read({ "A.java": content });
  expect([textOf(intake), intake.diagnostics]).toEqual([TEXT, []]);
});

test.each([
  ["gbk", "查询订单列表", "b2e9d1afb6a9b5a5c1d0b1ed"],
  ["gbk", "订单", "b6a9b5a5"],
  ["gbk", "根据ID删除，返回“成功”", "b8f9bedd4944c9beb3fda3acb7b5bbd8a1b0b3c9b9a6a1b1"],
  ["shift_jis", "注文を検索する", "928d95b682f08c9f8df582b782e9"],
  ["shift_jis", "注文一覧", "928d95b688ea9797"],
  ["shift_jis", "ユーザーID", "8386815b8355815b4944"],
  ["windows-1251", "Список заказов", "d1efe8f1eeea20e7e0eae0e7eee2"],
  [
    "euc-kr",
    "사용자가 주문한 상품의 목록을 날짜별로 조회합니다",
    "bbe7bfebc0dab0a120c1d6b9aec7d120bbf3c7b0c0c720b8f1b7cfc0bb20b3afc2a5bab0b7ce20c1b6c8b8c7d5b4cfb4d9",
  ],
  ["windows-1252", "Größe der Bestellung in €", "4772f6df65206465722042657374656c6c756e6720696e2080"],
  ["windows-1252", "L’état “créé” – déjà payé…", "4c92e974617420936372e9e99420962064e96ae020706179e985"],
  ["windows-1252", "Informação e ações", "496e666f726d61e7e36f20652061e7f56573"],
  ["windows-1252", "The user’s “Best” order", "5468652075736572927320934265737494206f72646572"],
])("%s is detected, and the guess is reported: %s", async (encoding, text, hex) => {
  const intake = await read({ "A.java": commented(hex) });
  expect(textOf(intake)).toBe(`/** ${text} */`);
  expect(intake.diagnostics).toMatchObject([{ code: "encoding-guessed", message: expect.stringContaining(encoding) }]);
});

const CYRILLIC = commented("c7e0eae0e7");

test.each([
  ["pom.xml", "<project.build.sourceEncoding>Cp1251</project.build.sourceEncoding>"],
  ["pom.xml", "<!-- <encoding>GBK</encoding> --><encoding>windows-1251</encoding>"],
  ["build.gradle", "compileJava.options.encoding = 'windows-1251'"],
  ["restdrop.json", '{ "encoding": "windows-1251" }'],
])("the encoding that %s declares is used", async (name, declaration) => {
  const intake = await read({ [`p/${name}`]: declaration, "p/api/src/A.java": CYRILLIC });
  expect([textOf(intake), intake.diagnostics]).toEqual(["/** Заказ */", []]);
});

test("the setting overrides the build, and leaves UTF-8 files alone", async () => {
  const files = { "p/pom.xml": "<encoding>GBK</encoding>", "p/A.java": CYRILLIC, "p/B.java": TEXT };
  const intake = await read(files, { encoding: "cp1251" });
  expect(intake.files.slice(0, 2).map(({ text }) => text)).toEqual(["/** Заказ */", TEXT]);
  await expect(read(files, { encoding: "klingon" })).rejects.toThrow(/"klingon" is not a known encoding/);
});

test("Latin-1 in a properties file is no guess", async () => {
  const intake = await read({ "p/A.java": TEXT, "p/application.properties": Buffer.from("a=é", "latin1") });
  expect([intake.files[1].text, intake.diagnostics]).toEqual(["a=é", []]);
});

test("one bad byte in UTF-8 costs one character, and is reported with its line", async () => {
  const intake = await read({ "A.java": Buffer.concat([Buffer.from(TEXT), commented("ff")]) });
  expect(textOf(intake)).toBe(`${TEXT}/** \uFFFD */`);
  expect(intake.diagnostics).toMatchObject([{ code: "encoding-damaged", origin: { line: 3 } }]);
});

test("a binary file called .java is left out", async () => {
  const intake = await read({ "A.java": TEXT, "B.java": Buffer.from("cafebabe00000041", "hex") });
  expect([intake.files.length, codesOf(intake)]).toEqual([1, ["file-unreadable"]]);
});

test("a chat's answer saved as a file loses its fences and keeps its lines", async () => {
  const text = textOf(await read({ "A.java": "```java\nclass A {}\n```\nDone." }));
  expect(text.split("\n").map((line) => line.trim())).toEqual(["", "class A {}", "", ""]);
});

test("macOS's spelling of an accented name is the same path", async () => {
  expect((await read({ "p/Cafe\u0301.java": TEXT })).files[0].path).toBe("Caf\u00e9.java");
});
