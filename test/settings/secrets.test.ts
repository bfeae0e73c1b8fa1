import { expect, test } from "vitest";
import { parse } from "yaml";
import { withoutSecrets } from "../../src/project/tools";

const clean = (path, text) => withoutSecrets({ path, text }).text;

test.each([
  ["pom.xml", "<licence>\n  hush\n  hush\n</licence>"],
  ["pom.xml", "<!-- <license>hush</license> --><organizationId>hush</organizationId>"],
  ["pom.xml", "<docs.permit>hush</docs.permit><license>${docs.permit}</license>"],
  ["pom.xml", "<password><![CDATA[<hush>]]></password><arg>-Ddb.password=hush</arg>"],
  ["pom.xml", "<anything>cHJvamVjdHxodXNo4hush7fDIwMTctMDgtMDE9</anything>"],
  ["pom.xml", "<url>https://deploy:hush@repo.example/</url>"],
  ["web.xml", "<param-name>api.secret</param-name>\n<param-value>hush</param-value>"],
  ["enunciate.xml", '<server password="hush"/><property name="token" value="hush"/>'],
  ["build.gradle", "miredot { license = 'hush' + \"hush\" }\n// license 'hush'"],
  ["build.gradle", "def permit = 'hush'\nmiredot { license = permit }"],
  ["build.gradle", 'license = """hush\nhush"""\npassword = findProperty("p") ?: "hush"'],
  [
    "build.gradle.kts",
    'val appToken: String = "hush"\nlicense.set("hush")\nextra["signingKey"] = "hush"\nset("licenseKey", "hush")',
  ],
  ["gradle.properties", "permit=hush\n#old=hush"],
  [
    "application.properties",
    "db.password = hush\\\n  hush\n# jwt.secret: hush\ndb.url=jdbc:mysql://db/shop?user=a&password=hush",
  ],
  [
    "application.yml",
    "db:\r\n  password: hush # hush\r\n  # token: 'hush'\r\n  private-key: |\r\n    hush\r\n    a: hush\r\n  api-keys:\r\n    - hush",
  ],
  ["application.yml", "users: [{ name: a, password: hush }]\nuri: mongodb://a:hush@db/shop"],
  [
    "smart-doc.json",
    '{ "appKey": "hush", // "secret": "hush"\n "openUrl": "http://hush", "debugEnvUrl": "http://hush" }',
  ],
  [
    "smart-doc.json",
    '{ "requestHeaders": [{ "value": "hush", "name": "Cookie" } /* { "name": "token", "value": "hush" } */] }',
  ],
  ["restdrop.json", '{ "globalParameters": [{ "name": "X-Api-Key", "in": "header", "example": "hush" }] }'],
  [
    "Docs.java",
    'String KEY = "hush"; ApiConfig c; c.setAppKey(KEY); c.setAesInfo("hush",\n"hush"); ApiReqParam.builder().setValue("hush").setName("token");',
  ],
])("blanks %s %j", (path, text) => {
  const cleaned = clean(path, text);
  expect(cleaned).not.toContain("hush");
  expect(cleaned.split("\n")).toHaveLength(text.split("\n").length);
  expect(clean(path, cleaned)).toBe(cleaned);
});

test.each([
  [
    "pom.xml",
    "<licenses><license><name>MIT</name></license></licenses><artifactId>spring-boot-starter-oauth2-resource-server</artifactId><version>1.2.3</version>",
  ],
  ["enunciate.xml", "<api-license>Apache 2.0</api-license>"],
  ["build.gradle", "version = '1.0'\nimplementation 'io.jsonwebtoken:jjwt:0.9.1'\nlicense = \"${licenseKey}\""],
  ["gradle.properties", "version=1.0\nspringBoot=3.2.1\ngroup=shop"],
  [
    "application.properties",
    "server.servlet.context-path=/api\nroutes.token=/oauth/token\njwt.token-header=Authorization",
  ],
  [
    "application.yml",
    "token:\n  header: X-Token\n  path: /auth\nspring:\n  jackson:\n    property-naming-strategy: SNAKE_CASE",
  ],
  ["smart-doc.json", '{ "requestHeaders": [{ "name": "X-Shop", "value": "7" }], "errorCodes": [{ "value": "E1" }] }'],
  [
    "restdrop.json",
    '{ "license": { "name": "MIT" }, "attributes": { "cacheKey": "label" }, "checks": { "exposed-secret": "off" } }',
  ],
  [
    "smart-doc.json",
    '{ "requestHeaders": [{ "name": "token", "desc": "Yours" }], "packageFilters": "a.Oauth2Base64TokenController" }',
  ],
  ["Login.java", 'class Login { String password = "an example"; }'],
])("keeps %s %j", (path, text) => expect(clean(path, text)).toBe(text));

test("YAML stays YAML", () => {
  const text = "a:\n  secret: &shared >\n    hush\n  next: 1\nb: *shared\nlist:\n  - password: hush\n    name: x";
  expect(parse(clean("application.yml", text))).toEqual({
    a: { secret: null, next: 1 },
    b: null,
    list: [{ password: null, name: "x" }],
  });
});
