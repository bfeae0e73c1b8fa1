// What Maven and Gradle say of each module.
import type { Dependency, Report, SourceFile } from "../model";
import { fileNameOf, folderOf } from "./paths";
import { fillPlaceholders } from "./placeholders";
import { parseProperties } from "./properties";
import { child, children, parseXml, textOf, type XmlElement } from "./xml";

export interface Build {
  readonly name?: string;
  readonly title?: string;
  readonly version?: string;
  readonly dependencies: readonly Dependency[];
  /** What resource filtering puts in place of `@key@`. */
  readonly variables: ReadonlyMap<string, string>;
}

const NO_BUILD: Build = { dependencies: [], variables: new Map() };
const known = (text: string | undefined): string | undefined => (text?.includes("$") ? undefined : text);

export function isBuildFile(path: string): boolean {
  return /^(pom\.xml|build\.gradle(\.kts)?)$/.test(fileNameOf(path));
}

/** Reads a folder's build on demand. A module inherits from the nearest build above it. */
export function createBuildReader(files: ReadonlyMap<string, SourceFile>, report: Report): (folder: string) => Build {
  const builds = new Map<string, Build>();

  const buildAt = (folder: string): Build => {
    let build = builds.get(folder);
    if (build) return build;
    const fileAt = (name: string): SourceFile | undefined => files.get(folder ? `${folder}/${name}` : name);
    const parent = folder ? buildAt(folderOf(folder)) : NO_BUILD;
    const pom = fileAt("pom.xml");
    const project = pom && parseXml(pom, report);
    build = project ? readPom(project, parent) : readGradle(fileAt, parent);
    builds.set(folder, build);
    return build;
  };
  return buildAt;
}

function readPom(project: XmlElement, parent: Build): Build {
  const variables = new Map(parent.variables);
  for (const { name, text } of child(project, "properties")?.children ?? []) variables.set(name, text);
  for (const key of ["artifactId", "name", "description", "version"]) {
    const value = textOf(project, key) ?? (key === "version" ? textOf(project, "parent", key) : undefined);
    if (value) variables.set(`project.${key}`, value);
  }
  const read = (element: XmlElement, ...path: readonly string[]): string | undefined => {
    const text = textOf(element, ...path);
    return text && known(fillPlaceholders(text, (key) => variables.get(key)));
  };
  const declared = [
    ...children(project, "parent"),
    ...children(child(project, "dependencies"), "dependency").filter((one) => textOf(one, "scope") !== "test"),
    ...children(child(project, "dependencyManagement", "dependencies"), "dependency").filter(
      (one) => textOf(one, "scope") === "import",
    ),
    ...children(child(project, "build", "plugins"), "plugin"),
  ].map((one) => ({
    group: read(one, "groupId") ?? "",
    artifact: read(one, "artifactId") ?? "",
    version: read(one, "version"),
  }));
  return {
    name: read(project, "artifactId"),
    title: read(project, "name"),
    version: read(project, "version") ?? read(project, "parent", "version"),
    dependencies: [...declared, ...parent.dependencies],
    variables,
  };
}

const COORDINATES = /["']([\w.-]+):([\w.-]+)(?::([^"'\s]+))?["']/g;
const NAMED_COORDINATES =
  /group\s*[:=]\s*["']([\w.-]+)["']\s*,\s*name\s*[:=]\s*["']([\w.-]+)["'](?:\s*,\s*version\s*[:=]\s*["']([^"'\s]+)["'])?/g;
const PLUGIN = /\bid\s*\(?["']([\w.-]+)["']\)?(?:\s*version\s*\(?["']([^"'\s]+)["'])?/g;

/** A Gradle build is a program: this reads the forms in which people state dependencies, and runs nothing. */
function readGradle(fileAt: (name: string) => SourceFile | undefined, parent: Build): Build {
  const textAt = (name: string): string => (fileAt(name) ?? fileAt(`${name}.kts`))?.text ?? "";
  const script = textAt("build.gradle").replace(/^[ \t]*(\/\/|test\w*[ (]).*/gm, "");
  const variables = new Map([...parent.variables, ...parseProperties(textAt("gradle.properties"))]);
  for (const [, key = "", value = ""] of script.matchAll(/^[ \t]*(?:def |val |ext\.)?(\w+) *= *["']([^"'\n]*)["']/gm))
    variables.set(key, value);
  const fill = (text: string | undefined): string | undefined =>
    text && known(text.replace(/\$\{?([\w.]+)\}?/g, (whole, key: string) => variables.get(key) ?? whole));
  const all = `${script}\n${textAt("gradle/libs.versions.toml")}`;
  const libraries = [...all.matchAll(COORDINATES), ...all.matchAll(NAMED_COORDINATES)].map(
    ([, group = "", artifact = "", version]) => ({ group, artifact, version: fill(version) }),
  );
  const plugins = [...script.matchAll(PLUGIN)].map(([, group = "", version]) => ({
    group,
    artifact: `${group}.gradle.plugin`,
    version: fill(version),
  }));
  return {
    name: /rootProject\.name\s*=\s*["']([^"'$\n]+)["']/.exec(textAt("settings.gradle"))?.[1],
    version: fill(variables.get("version")),
    dependencies: [...libraries, ...plugins, ...parent.dependencies],
    variables,
  };
}
