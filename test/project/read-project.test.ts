import { expect, test } from "vitest";
import { readProject } from "../../src/project";
import { parseProperties } from "../../src/project/properties";
import { parseXml } from "../../src/project/xml";
import { sourceFiles } from "../support/sources";

function open(sources, settings = {}) {
  const diagnostics = [];
  const project = readProject(sourceFiles(sources), settings, (one) => diagnostics.push(one));
  return { project, diagnostics, value: (key) => project.property(project.modules.at(-1), key) };
}

test("a Maven module inherits its parent's properties and dependencies", () => {
  const { project, value } = open({
    "pom.xml": `<project><name>Shop</name><version>\${revision}</version><properties><revision>2.1</revision></properties>
      <parent><groupId>org.springframework.boot</groupId><artifactId>starter-parent</artifactId><version>4.0.0</version></parent></project>`,
    "api/pom.xml": `<project><artifactId>shop-api</artifactId><dependencies>
      <dependency><groupId>g</groupId><artifactId>a</artifactId><version>\${revision}</version></dependency>
      <dependency><groupId>g</groupId><artifactId>t</artifactId><scope>test</scope></dependency></dependencies></project>`,
    "api/src/main/resources/application.yml": "app:\n  name: @project.artifactId@\n",
  });
  const module = project.moduleOf("api/src/main/java/A.java");
  expect([project.name, project.version, module.name, value("app.name")]).toEqual([
    "Shop",
    "2.1",
    "shop-api",
    "shop-api",
  ]);
  expect(module.dependencies.map((one) => `${one.artifact}:${one.version}`)).toEqual(["a:2.1", "starter-parent:4.0.0"]);
});

test("a Gradle build gives its name, version and dependencies", () => {
  const { project } = open({
    "settings.gradle.kts": 'rootProject.name = "shop"',
    "gradle.properties": "gsonVersion=2.11",
    "build.gradle": `plugins { id 'org.springframework.boot' version '3.3.0' }\nversion = '1.4'
      dependencies {\n implementation "com.google.code.gson:gson:$gsonVersion"\n // api 'a:b:1'\n testImplementation 'c:d:1'\n}`,
  });
  expect([project.name, project.version]).toEqual(["shop", "1.4"]);
  expect(project.modules[0].dependencies.map((one) => `${one.group}:${one.version}`)).toEqual([
    "com.google.code.gson:2.11",
    "org.springframework.boot:3.3.0",
  ]);
});

test("profiles apply as the files say, unless settings choose", () => {
  const sources = {
    "application.yml":
      "spring.profiles.active: ${ENV:dev}\na: base\nb: base\n---\nspring.config.activate.on-profile: prod\na: prod\n",
    "application-dev.properties": "b=dev",
  };
  expect(["a", "b"].map(open(sources).value)).toEqual(["base", "dev"]);
  expect(["a", "b"].map(open(sources, { profiles: ["prod"] }).value)).toEqual(["prod", "base"]);
  expect(open({ "application.properties": "%dev.port=1\n%prod.port=2\nport=3" }).value("port")).toBe("2");
});

test("keys bind loosely, and placeholders nest, default and end", () => {
  const { value } = open({
    "application.properties": "server.contextPath=/${a:${b:x}}/${c}\nb=v\nloop=${loop}${loop}",
  });
  expect(value("server.context-path")).toBe("/v/${c}");
  expect(value("loop")).toContain("${loop}");
});

test("properties have escapes, continuations and three separators", () => {
  const text = "# no\r\na = caf\\u00e9\rb: one \\\n   two\nc three\n__proto__=x\nd\\=e=f";
  expect([...parseProperties(text)]).toEqual([
    ["a", "café"],
    ["b", "one two"],
    ["c", "three"],
    ["__proto__", "x"],
    ["d=e", "f"],
  ]);
});

test("a broken file is named, and not quoted", () => {
  const { value, diagnostics } = open({ "application.yml": "a: 1\npassword: [hunter2\nb: }" });
  expect(value("a")).toBeUndefined();
  expect(diagnostics).toMatchObject([{ code: "project-file-unreadable", subject: "application.yml" }]);
  expect(JSON.stringify(diagnostics)).not.toContain("hunter2");
});

test("web.xml gives servlets with their patterns", () => {
  const { project } = open({
    "src/main/webapp/WEB-INF/web.xml": `<web-app><servlet><servlet-name>s</servlet-name><servlet-class>C</servlet-class><load-on-startup/></servlet>
      <servlet-mapping><servlet-name>s</servlet-name><url-pattern>/api/*</url-pattern></servlet-mapping></web-app>`,
  });
  expect(project.modules[0].servlets).toMatchObject([{ className: "C", urlPatterns: ["/api/*"] }]);
});

test("declared XML entities are never expanded, and an unclosed element is reported", () => {
  const diagnostics = [];
  const read = (text) => parseXml({ path: "pom.xml", text }, (one) => diagnostics.push(one));
  expect(read('<!DOCTYPE a [<!ENTITY x SYSTEM "secret.txt"><!ENTITY y "z">]><a>&x;&y;&lt;</a>').text).toBe("&x;&y;<");
  expect(read("<a>\n<b></a>")).toBeUndefined();
  expect(diagnostics).toMatchObject([{ message: expect.stringContaining("<b> is never closed"), origin: { line: 2 } }]);
});
