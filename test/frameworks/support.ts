import { analyzeSources } from "../support/analyze";

const wildcards = (packages) => packages.map((name) => `import ${name}.*;`).join("\n");
const COMMON = ["java.util", "java.io", "java.util.concurrent", "java.lang.annotation"];

export const SPRING = wildcards([
  ...COMMON,
  "org.springframework.web.bind.annotation",
  "org.springframework.stereotype",
  "org.springframework.http",
  "org.springframework.web.multipart",
]);
export const JAX_RS = wildcards([...COMMON, "jakarta.ws.rs", "jakarta.ws.rs.core", "jakarta.ws.rs.container"]);
export const MICRONAUT = wildcards([...COMMON, "io.micronaut.http", "io.micronaut.http.annotation"]);

/** The model of one file in the package `shop`, with other files beside it. */
export function analyzeWith(imports, code, others = {}, settings = {}) {
  return analyzeSources({ "src/main/java/shop/Api.java": `package shop;\n${imports}\n${code}`, ...others }, settings);
}

export function properties(text) {
  return { "src/main/resources/application.properties": text };
}

/** `query:size`, with a `!` where it is required. */
export function parametersOf({ parameters }) {
  return parameters.map((one) => `${one.in}:${one.name}${one.required ? "!" : ""}`);
}

/** A type in a few characters: `Order[]`, `{file: binary}`. */
export function shapeOf(type) {
  if (type.kind === "list") return `${shapeOf(type.item)}[]`;
  if (type.kind === "union") return type.options.map(shapeOf).join(" | ");
  if (type.kind !== "object") return type.id ?? type.name ?? type.kind;
  return `{${type.properties.map((one) => `${one.name}: ${shapeOf(one.type)}`).join(", ")}}`;
}

const contentsText = (contents) => contents.map((one) => ` ${one.mediaTypes} ${shapeOf(one.type)}`).join("");

export function bodyOf({ body }) {
  return body && contentsText(body.contents).trim();
}

export function responsesOf({ responses }) {
  return responses.map((one) => one.status + contentsText(one.contents));
}
