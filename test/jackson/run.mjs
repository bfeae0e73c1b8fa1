// Compares the built project with the real Jackson and Lombok on generated beans.
// Needs a JDK and Debian's libjackson2-databind-java and liblombok-java (or JARS, a folder of jars).
//   npm run conformance:jackson -- [--seed N] [--count N]
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { generateBeans } from "./beans.mjs";
import { Spec } from "../conformance/lib/openapi.mjs";
import { exportOpenApi } from "../conformance/lib/product.mjs";
import { faultsByOperation } from "../conformance/lib/shapes.mjs";

const TARGET_PERCENT = 99;
const { values: options } = parseArgs({
  options: { seed: { type: "string", default: "1" }, count: { type: "string", default: "400" } },
});
const scratch = mkdtempSync(join(tmpdir(), "restdrop-beans-"));
const folder = join(scratch, "beans");

function askJackson({ beans, sources }) {
  mkdirSync(folder);
  for (const [name, source] of sources) writeFileSync(join(folder, `${name}.java`), source);
  const jars = ["jackson-core", "jackson-databind", "jackson-annotations", "lombok"].map((name) =>
    join(process.env.JARS ?? "/usr/share/java", `${name}.jar`),
  );
  const missing = jars.find((jar) => !existsSync(jar));
  if (missing) {
    console.error(`${missing} is missing. Install libjackson2-databind-java and liblombok-java, or set JARS.`);
    process.exit(2);
  }
  const classes = join(scratch, "classes");
  const classpath = [classes, ...jars].join(delimiter);
  const files = [...sources.keys()].map((name) => join(folder, `${name}.java`));
  const oracle = fileURLToPath(new URL("Oracle.java", import.meta.url));
  execFileSync("javac", ["-nowarn", "-parameters", "-cp", classpath, "-d", classes, oracle, ...files], {
    stdio: "pipe",
  });
  return Object.entries(
    JSON.parse(execFileSync("java", ["-cp", classpath, "Oracle", ...beans], { maxBuffer: 1 << 26 })),
  );
}

function writeController(beans) {
  const methods = beans.map(
    (bean) => `    @PostMapping("/${bean}") public ${bean} echo${bean}(@RequestBody ${bean} value) { return value; }\n`,
  );
  const imports = "package beans;\n\nimport org.springframework.web.bind.annotation.*;\n\n";
  writeFileSync(join(folder, "Echo.java"), `${imports}@RestController\npublic class Echo {\n${methods.join("")}}\n`);
}

const answers = askJackson(generateBeans(Number(options.seed), Number(options.count)));
writeController(answers.map(([bean]) => bean));
const expected = { operations: Object.fromEntries(answers.map(([bean, shapes]) => [`POST /${bean}`, shapes])) };
writeFileSync(join(scratch, "expected.json"), JSON.stringify(expected, null, 2));
const { spec = {}, error } = await exportOpenApi([folder]);
const wrong = [...faultsByOperation(new Spec(spec), expected).values()].filter((faults) => faults.length);
for (const fault of error ? [`export failed: ${error}`] : wrong.flat()) console.log(fault);
const percent = 100 * (1 - wrong.length / answers.length);
console.log(`the beans and Jackson's answers are in ${scratch}`);
console.log(
  `${percent.toFixed(1)}% of ${answers.length} beans agree with Jackson in both directions (target ${TARGET_PERCENT})`,
);
process.exitCode = percent >= TARGET_PERCENT ? 0 : 1;
