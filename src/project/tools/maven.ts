import type { SourceFile } from "../../model";
import { child, children, parseXml, textOf, type XmlElement } from "../xml";
import { Config, type ConfigNode } from "./config";
import { withoutSecrets } from "./secrets";
import { filesAbove, filesNamed, type ToolContext } from "./tool";

/** Attributes become children named `@name`. */
export function xmlNode(element: XmlElement, fill: (text: string) => string = String): ConfigNode {
  const { name, line } = element;
  const attributes = [...element.attributes].filter(([key]) => !/^(xmlns|xsi)\b/.test(key));
  return {
    name,
    line,
    text: fill(element.text),
    children: [
      ...attributes.map(([key, value]) => ({ name: `@${key}`, line, text: fill(value), children: [] })),
      ...element.children.map((inner) => xmlNode(inner, fill)),
    ],
  };
}

/** The reader of modules reports a pom that is malformed. */
function readPom(file: SourceFile): XmlElement | undefined {
  return parseXml(withoutSecrets(file), () => undefined);
}

/** Fills `${…}` from the pom and those in the folders above it. */
function propertyFiller(pom: SourceFile, context: ToolContext): (text: string) => string {
  const values = new Map([
    ["basedir", "."],
    ["project.basedir", "."],
  ]);
  for (const root of filesAbove(pom.path, "pom.xml", context).map(readPom)) {
    for (const key of ["name", "version", "artifactId", "groupId", "description"]) {
      const value = textOf(root, key) ?? textOf(root, "parent", key);
      if (value) values.set(`project.${key}`, value);
    }
    for (const property of child(root, "properties")?.children ?? []) values.set(property.name, property.text);
  }
  const fill = (text: string): string =>
    text.replace(/\$\{([\w.-]+)\}/g, (whole, key: string) => values.get(key)?.slice(0, 1000) ?? whole);
  return (text) => fill(fill(text.slice(0, 10_000)).slice(0, 10_000));
}

function pluginsIn(element: XmlElement): readonly XmlElement[] {
  return element.name === "plugin" ? [element] : element.children.flatMap(pluginsIn);
}

/** For each pom that has the plugin, its configuration together with that of its executions. */
export function mavenPlugins(context: ToolContext, artifact: RegExp): readonly Config[] {
  const poms = filesNamed(context, "pom.xml").filter(({ text }) => artifact.test(text));
  return poms.flatMap((pom) => {
    const root = readPom(pom);
    const plugins = (root ? pluginsIn(root) : []).filter((one) => artifact.test(textOf(one, "artifactId") ?? ""));
    const [first] = plugins;
    if (!first) return [];
    const fill = propertyFiller(pom, context);
    const entries = plugins
      .flatMap((plugin) => [plugin, ...children(child(plugin, "executions"), "execution")])
      .flatMap((holder) => child(holder, "configuration")?.children ?? [])
      .map((entry) => xmlNode(entry, fill));
    return [
      Config.of({ name: "configuration", text: "", line: first.line, children: entries }, pom.path, context.report),
    ];
  });
}
