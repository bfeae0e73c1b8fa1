import { describe, expect, test } from "vitest";
import { isWorthEntering, isWorthReading } from "../../src/intake";
import { codesOf, java, pathsOf, read, under, zipOf } from "./support";

const PROJECT = {
  "api/src/main/java/shop/A.java": java(),
  "api/src/main/resources/application.yml": "a: 1",
  "pom.xml": "<project/>",
};

describe("what is kept", () => {
  test.each([
    ["src/main/java/shop/build/A.java", "shop.build"],
    ["src/main/java/shop/test/A.java", "shop.test"],
    ["src/main/java/shop/target/classes/A.java", "shop.target.classes"],
    ["shop/build/A.java", "shop.build"],
    ["src/test/A.java", "test"],
    ["src/it/acme/A.java", "it.acme"],
    ["src/shop/out/A.java", "shop.out"],
    ["build/src/main/java/shop/A.java", "shop"],
    ["target/generated-sources/openapi/src/main/java/shop/A.java", "shop"],
    ["build/generated/sources/annotationProcessor/java/main/shop/A.java", "shop"],
    ["src/gen/java/shop/A.java", "shop"],
    ["src/latest/java/shop/A.java", "shop"],
    ["shop/A.JAVA", "shop"],
  ])("%s", async (path, packageName) => {
    expect(await pathsOf({ [`project/${path}`]: java(packageName) })).toEqual([path]);
    expect(isWorthReading(`project/${path}`)).toBe(true);
  });

  test.each([
    "pom.xml",
    "app/build.gradle.kts",
    "settings.gradle",
    "gradle.properties",
    "gradle/libs.versions.toml",
    "lombok.config",
    "restdrop.json",
    "enunciate.xml",
    "src/main/resources/smart-doc.json",
    "src/main/resources/bootstrap-prod.yaml",
    "src/main/resources/META-INF/microprofile-config.properties",
    "src/main/webapp/WEB-INF/web.xml",
  ])("%s", async (path) => {
    expect(await pathsOf({ "project/A.java": java(), [`project/${path}`]: "x" })).toContain(path);
  });

  test("the build file of a module called build", async () => {
    const files = { "build/pom.xml": "x", "build/src/main/java/A.java": java(), "out/pom.xml": "x" };
    expect(await pathsOf(under("project", files))).toEqual(["build/pom.xml", "build/src/main/java/A.java"]);
  });

  test("Dropwizard's configuration under any name, and no other YAML", async () => {
    const files = {
      "A.java": java(),
      "conf/shop.yml": "server:\n  rootPath: /api\n",
      "docker-compose.yml": "services: {}",
      "pom.xml": "<groupId>io.dropwizard</groupId>",
    };
    expect(await pathsOf(under("project", files))).toEqual(["A.java", "conf/shop.yml", "pom.xml"]);
  });

  test("pages and images only where settings name them", async () => {
    const { files } = await read(
      under("project", {
        "A.java": java(),
        "README.md": "no",
        "docs/first steps.md": "yes",
        "logo.png": Uint8Array.of(0x89, 0x50, 0),
        "other/logo.png": "no",
        "restdrop.json": '{ "logo": "./logo.png", "introductionFile": "docs/first steps.md" }',
      }),
    );
    expect(files.map(({ path }) => path)).toEqual(["A.java", "docs/first steps.md", "logo.png", "restdrop.json"]);
    expect(files[2].text).toBe("data:image/png;base64,iVAA");
  });
});

test.each([
  "src/test/java/shop/B.java",
  "src/integrationTest/java/shop/B.java",
  "src/test/resources/sample/src/main/java/shop/B.java",
  "src/test/resources/application.yml",
  "src/main/resources/archetype-resources/src/main/java/B.java",
  "test/shop/B.java",
  "target/classes/application.yml",
  "target/checkout/src/main/java/shop/B.java",
  "target/generated-test-sources/shop/B.java",
  "target/generated-sources/openapi/pom.xml",
  "build/resources/main/application.yml",
  "build/generated/sources/annotationProcessor/java/test/shop/B.java",
  "bin/shop/B.java",
  "ui/node_modules/x/android/B.java",
  ".git/B.java",
  "src/main/java/shop/._B.java",
])("%s is skipped", async (path) => {
  expect(await pathsOf({ "project/A.java": java(), [`project/${path}`]: java() })).toEqual(["A.java"]);
});

test("folders that cannot hold sources are not entered", () => {
  const folders = ["p/node_modules", "p/.git", "p/a/src/test/java", "p/target/classes", "p/target", "node_modules"];
  expect(folders.filter(isWorthEntering)).toEqual(["p/target", "node_modules"]);
});

describe("the same project gives the same paths", () => {
  test.each(["shop", "test", "build", "target", ".hidden"])("as a folder called %s", async (name) => {
    expect(await pathsOf(under(name, PROJECT))).toEqual(Object.keys(PROJECT));
  });

  const backslashed = Object.entries(under("shop", PROJECT)).map(([path, text]) => [path.replaceAll("/", "\\"), text]);
  test.each([
    ["its content", PROJECT],
    ["GitHub's", under("shop-main", PROJECT)],
    ["macOS's", { ...under("shop", PROJECT), "__MACOSX/shop/._pom.xml": "x", ".DS_Store": "x" }],
    ["Windows's", Object.fromEntries(backslashed)],
  ])("as a zip: %s", async (_, files) => {
    const { name, files: found } = await read({ "shop.ZIP": await zipOf(files) });
    expect([name, found.map(({ path }) => path)]).toEqual(["shop", Object.keys(PROJECT)]);
  });

  test("when it is only a src folder", async () => {
    const files = { "src/main/java/A.java": java(), "src/test/java/B.java": java() };
    for (const input of [files, under("shop", files), { "shop.zip": await zipOf(files) }]) {
      expect(await pathsOf(input)).toEqual(["src/main/java/A.java"]);
    }
  });
});

test("several inputs keep their names apart", async () => {
  const jar = await zipOf({ "dto/B.java": java("dto") });
  const paths = await pathsOf({ "api/A.java": java(), "dto-sources.jar": jar, "C.java": java() });
  expect(paths).toEqual(["C.java", "api/A.java", "dto-sources/dto/B.java"]);
});

test("a Kotlin controller beside Java is reported", async () => {
  const intake = await read({ "p/A.java": java(), "p/B.kt": "\n@RestController class B", "p/C.kt": "class C" });
  expect(codesOf(intake)).toEqual(["other-language"]);
  expect(intake.diagnostics[0]).toMatchObject({
    origin: { file: "B.kt", line: 2 },
    message: expect.stringContaining("Kotlin"),
  });
});

test.each([
  [{ "p/B.groovy": "@RestController class B {}" }, /only 1 Groovy file/],
  [{ "p/src/test/java/A.java": java() }, /outside tests and build output/],
  [{ "p/notes.txt": "x" }, /No Java sources were found in p/],
  [{}, /No Java sources/],
])("input with no Java says what was found: %#", async (files, message) => {
  await expect(read(files)).rejects.toThrow(message);
});
