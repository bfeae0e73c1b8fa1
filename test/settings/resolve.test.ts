import { join } from "node:path";
import { expect, test } from "vitest";
import { resolveSettings, withoutSecrets } from "../../src/project/tools";
import { parseSettings } from "../../src/settings";
import { FIXTURES, readFolder, sourceFiles } from "../support/sources";

function resolve(sources, edits = {}) {
  const diagnostics = [];
  return { ...resolveSettings(sourceFiles(sources), edits, (one) => diagnostics.push(one)), diagnostics };
}

const pom = (configuration) =>
  `<project><build><plugins><plugin><artifactId>miredot-plugin</artifactId><configuration>${configuration}</configuration></plugin></plugins></build></project>`;

test("a tool's configuration gives way to restdrop.json, and that to edits", () => {
  const { settings, imports, diagnostics } = resolve(
    {
      "shop/smart-doc.json": '{ "projectName": "Tool", "pathPrefix": "/tool", "urlSuffix": ".do", "style": "x" }',
      "shop/restdrop.json": '{ "title": "File", "pathPrefix": "/file", "introductionFile": "docs/a.md",\n"accent": 1 }',
    },
    { title: "Edit" },
  );
  expect(settings).toMatchObject({
    title: "Edit",
    pathPrefix: "/file",
    pathSuffix: ".do",
    introductionFile: "shop/docs/a.md",
  });
  expect(imports).toEqual([
    { file: "shop/smart-doc.json", tool: "smart-doc", ignoredKeys: ["style"] },
    { file: "shop/restdrop.json", tool: "Restdrop", ignoredKeys: ["accent"] },
  ]);
  expect(diagnostics.at(-1)).toMatchObject({ code: "setting-invalid", subject: "accent", origin: { line: 2 } });
});

test("Miredot's Gradle block", () => {
  const { settings, imports } = resolve({
    "gradle.properties": "version=3.0\nlicenseKey=made-up",
    "build.gradle": `
      miredot {
        license = "\${licenseKey}"
        restModel {
          filter { includes = ['shop.api.**', 'shop.web.*'] }
          httpStatusCodes {
            '404' { document = 'get, DELETE'; defaultMessage = 'Not here' }
            '404-2' {
              document = 'explicit: shop.Gone' // }
              sticky = true
            }
          }
          fieldVisibility = [GETTER: 'NONE', FIELD : 'ANY',]
          fieldNamingStrategy 'Pascal'
          typeReplacement { 'long' { target = 'a big number'; type = 'literal' } }
        }
        output { formats { 'html' { title = 'Shop ' + version; baseUrl = lookUp('url') } } }
      }`,
  });
  expect(settings).toEqual({
    title: "Shop 3.0",
    include: { packages: ["shop.api.**", "shop.web.*"] },
    statusRules: [
      { status: 404, methods: ["GET", "DELETE"], message: "Not here" },
      { status: 404, exception: "shop.Gone", sticky: true },
    ],
    visibility: { getter: "none", field: "any" },
    naming: "PascalCase",
    typeReplacements: [{ source: "long", target: "a big number", kind: "literal" }],
  });
  expect(imports[0].ignoredKeys).toEqual(["license", "output/formats/html/baseUrl"]);
});

test("Miredot's early spelling, in two modules", () => {
  const status = (code) =>
    `<statusCodes><statusCode><httpCode>${code}</httpCode><document>always</document></statusCode></statusCodes>`;
  const { settings } = resolve({
    "a/pom.xml": pom(
      `${status(500)}<title><strategy>tag: title</strategy></title><htmlIntro>\${basedir}/intro.html</htmlIntro>`,
    ),
    "b/pom.xml": pom(`${status(500)}${status(401)}<issueHandling><INVALID_PATH>warn</INVALID_PATH></issueHandling>`),
  });
  expect(settings).toEqual({
    statusRules: [{ status: 500 }, { status: 401 }],
    summaryFrom: ["title"],
    introductionFile: "a/intro.html",
    checks: { "invalid-path": "warning" },
  });
});

test("smart-doc's setters", () => {
  const { settings } = resolve({
    "Docs.java": `import com.ly.doc.model.*;\nimport shop.Kind;
      class Docs { void build() {
        ApiConfig config = new ApiConfig();
        config.setServerUrl("https://a:b@shop.example");
        config.setRequestHeaders(ApiReqParam.builder().setName("X-Shop").setRequired(true));
        config.setDataDictionaries(ApiDataDictionary.builder().setTitle("Kinds").setEnumClass(Kind.class), other());
      } }`,
  });
  expect(settings).toMatchObject({
    servers: [{ url: "https://shop.example" }],
    globalParameters: [{ name: "X-Shop", in: "header", required: true }],
    dictionaries: [{ title: "Kinds", enum: "shop.Kind" }],
  });
});

test("the smart-doc file that the build names beats a sample", () => {
  const { imports } = resolve({
    "docs/smart-doc.json": "{}",
    "config/api.json": "{}",
    "build.gradle": 'smartdoc { configFile = file("config/api.json") }',
  });
  expect(imports.map(({ file }) => file)).toEqual(["config/api.json"]);
});

test.each(["miredot", "smart-doc", "wsdoc", "lazydoc", "enunciate", "jaxrs-analyzer", "apidoc-generator", "apiator"])(
  "what is imported from %s is a valid restdrop.json, and the same from stored files",
  (tool) => {
    const files = readFolder(join(FIXTURES, "tools", tool));
    const { settings } = resolveSettings(files, {}, () => {});
    expect(parseSettings(JSON.stringify(settings), "restdrop.json")).toEqual({ settings, problems: [] });
    expect(resolveSettings(files.map(withoutSecrets), {}, () => {}).settings).toEqual(settings);
  },
);
