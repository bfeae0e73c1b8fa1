import fc from "fast-check";
import { expect, test } from "vitest";
import { analyze, syntaxDiagnostics } from "../../src/analysis";
import { readPasted } from "../../src/intake/pasted";

const METHOD = '@GetMapping("/hats") String list(@RequestParam int size)';

test.each([
  ["no-break spaces", `${METHOD} { return ""; }`.replaceAll(" ", "\u00a0")],
  ["curly quotes", `${METHOD.replace('"/hats"', "“/hats”")} { return ""; }`],
  ["a chat's answer", `Here's how:\n\`\`\`java\n${METHOD} {}\n\`\`\`\nAnd:\n\`\`\`yaml\na: {\n\`\`\`\nThat's all.`],
  ["a closing fence alone", `${METHOD} {}\n\`\`\`\nThat's all.`],
  ["an omitted body", `${METHOD} { ... }`],
  ["omitted members", `@RestController class A {\n  ...\n  ${METHOD} {\n    …\n  }\n  ...\n}`],
  ["omitted parameters", `${METHOD.replace("size", "size, ...")} { return ...; }`],
  ["omitted imports", `import ...;\n@RestController class A { ${METHOD} { int a = ...; f(..., a); } }`],
])("%s", (_, text) => {
  const file = readPasted(text);
  expect(syntaxDiagnostics(file)).toEqual([]);
  expect(analyze([file], {}).operations).toMatchObject([{ path: "/hats", parameters: [{ name: "size" }] }]);
});

test.each([
  "void f(String... names, int ... more, List<A>...rest) {}",
  'String s = "wait... “now”"; // and so on...',
  'String s = """\n  ```json\n  {}\n  ```\n  """;',
])("Java is left as it is: %s", (text) => {
  expect(readPasted(text).text).toBe(text);
});

test("every character keeps its line and column", () => {
  const piece = fc.constantFrom(
    "...",
    "…",
    ",",
    "\n",
    "```",
    '"',
    "“",
    "”",
    "/*",
    "*/",
    "=",
    "a",
    " ",
    "\u00a0",
    "import ",
  );
  const lengths = (text) => text.split("\n").map((line) => line.length);
  const holds = fc.property(fc.string({ unit: piece, maxLength: 40 }), (text) => {
    expect(lengths(readPasted(text).text)).toEqual(lengths(text));
  });
  fc.assert(holds, { seed: 1, numRuns: 1000 });
});
