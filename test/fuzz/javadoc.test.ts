import fc from "fast-check";
import { expect, test } from "vitest";
import { annotationProse, textProse } from "../../src/dialects";
import { plainText } from "../../src/prose";
import { analyzeSources } from "../support/analyze";

const options = { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 200) };
const PIECES = [
  ..."{}[]()<>*_`~|\\#&\"'. -:。中",
  ..."{@code |{@link |{@value |{@inheritDoc}|{@snippet :|{@return |<pre>|</pre>|<ul>|<li>|</ul>|<table>|<tr>|<td>".split(
    "|",
  ),
  ..."<b>|</b>|<br>|<p>|<!--|<script>|<a href='javascript:x'>|<a href=\"https://a.example\">|</a>|<img src=x>".split(
    "|",
  ),
  ..."&lt;|&#0;|```|word |Hats#find(|\n|\n\n|\n- |\n1. |\r|https://a.example/".split("|"),
  ..."param id|return|throws|see|statuscode 404|response|responsetype|returnWrapped|extension|@A(|@.id|__proto__"
    .split("|")
    .map((tag) => `\n@${tag} `),
];
const soup = fc.array(fc.constantFrom(...PIECES), { maxLength: 40, size: "max" }).map((pieces) => pieces.join(""));

function documented(comment, settings = {}) {
  const source = `import org.springframework.web.bind.annotation.*;
    ${comment}
    @RestController class Hats {
      ${comment}
      public String name;
      ${comment}
      @GetMapping("/hats") Hats find(@RequestParam int id) { return this; }
    }`;
  return analyzeSources(source, settings);
}

const blockComment = (text) => `/** ${text.replaceAll("*/", "* /")} */`;
const lineComment = (text) => `/// ${text.replace(/[\r\n]/g, "\n/// ")}\n`;

test("no comment costs an endpoint or a field", { timeout: 0 }, () => {
  const styles = fc.constantFrom("javadoc", "smart-doc");
  const property = fc.property(soup, fc.constantFrom(blockComment, lineComment), styles, (text, wrap, commentStyle) => {
    const { operations, schemas, diagnostics } = documented(wrap(text), { commentStyle });
    expect(operations).toHaveLength(1);
    expect(schemas.length).toBeLessThanOrEqual(1);
    expect(diagnostics.filter(({ level }) => level === "error")).toEqual([]);
  });
  fc.assert(property, options);
});

test("text comes back from its prose unchanged", { timeout: 0 }, () => {
  const text = fc.string({ unit: fc.constantFrom(..."ab1 *_[]()<>~|\\#&;:!+-.="), maxLength: 30, size: "max" });
  fc.assert(
    fc.property(text, (one) => void expect(plainText(textProse(one))).toBe(one.replace(/ +/g, " ").trim())),
    options,
  );
});

test("an annotation's HTML never gives a link to a script", { timeout: 0 }, () => {
  fc.assert(
    fc.property(soup, (text) => void expect(annotationProse(text)).not.toContain("](javascript:x)")),
    options,
  );
});

test.each(PIECES)("a comment of nothing but %j is read", (piece) => {
  expect(documented(blockComment(`Finds ${piece.repeat(3000)}`)).operations).toHaveLength(1);
});
