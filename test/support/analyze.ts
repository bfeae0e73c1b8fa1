import { analyze } from "../../src/analysis";
import { readFolder, sourceFiles } from "./sources";

/** The model of `{ "A.java": "class A {}" }`, or of the text of one file. */
export function analyzeSources(sources, settings = {}, options = {}) {
  return analyze(sourceFiles(sources), settings, undefined, options);
}

export function analyzeFolder(folder, settings = {}) {
  return analyze(readFolder(folder), settings);
}

/** `["GET /orders", …]`, sorted. */
export function routesOf(model) {
  return model.operations.map(({ method, path }) => `${method} ${path}`).sort();
}

export function operationOf(model, route) {
  const operation = model.operations.find(({ method, path }) => `${method} ${path}` === route);
  if (!operation) throw new Error(`No ${route} among: ${routesOf(model).join(", ")}`);
  return operation;
}
