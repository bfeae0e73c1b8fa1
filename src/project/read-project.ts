import { compareText, type Module, type ProjectFacts, type Report, type Settings, type SourceFile } from "../model";
import { isApplicationFile, readApplicationFiles } from "./application-files";
import { createBuildReader, isBuildFile, type Build } from "./build-files";
import { fileNameOf, folderOf, foldersUp } from "./paths";
import { fillPlaceholders } from "./placeholders";
import { readServlets } from "./web-xml";

type Properties = ReadonlyMap<string, string>;

const relaxed = (key: string): string => key.replace(/[-_]/g, "").toLowerCase();
const relaxedViews = new WeakMap<Properties, Properties>();

function lookUp(properties: Properties, key: string): string | undefined {
  let view = relaxedViews.get(properties);
  if (!view)
    relaxedViews.set(properties, (view = new Map([...properties].map(([name, value]) => [relaxed(name), value]))));
  return properties.get(key) ?? view.get(relaxed(key));
}

function fill(text: string, properties: Properties, build: Build): string {
  const filled = fillPlaceholders(text, (key) => lookUp(properties, key) ?? build.variables.get(key));
  return filled.replace(/@([\w.-]+)@/g, (whole, key: string) => build.variables.get(key) ?? whole);
}

function moduleFolders(files: readonly SourceFile[]): readonly string[] {
  const folders = new Set([""]);
  for (const { path } of files) {
    const sourceRoot = `/${path}`.indexOf("/src/main/");
    if (sourceRoot > 0) folders.add(path.slice(0, sourceRoot - 1));
    else if (isBuildFile(path)) folders.add(folderOf(path));
  }
  return [...folders].sort(compareText);
}

/** A module's files are read when something first asks about that module. */
export function readProject(files: readonly SourceFile[], settings: Settings, report: Report): ProjectFacts {
  const configuration = files
    .filter(({ path }) => !/\.java$/i.test(path))
    .sort((left, right) => compareText(left.path, right.path));
  const buildAt = createBuildReader(new Map(configuration.map((file) => [file.path, file])), report);
  const modules = new Map(moduleFolders(files).map((path) => [path, createModule(path)]));
  const byFolder = new Map<string, Module>();

  function moduleOf(path: string): Module {
    const folder = folderOf(path);
    const module =
      byFolder.get(folder) ?? modules.get(foldersUp(folder).find((one) => modules.has(one)) ?? "") ?? createModule("");
    byFolder.set(folder, module);
    return module;
  }

  function createModule(path: string): Module {
    const own = (isWanted: (path: string) => boolean): readonly SourceFile[] =>
      configuration.filter((file) => isWanted(file.path) && moduleOf(file.path).path === path);
    let properties: Properties | undefined;
    let servlets: Module["servlets"] | undefined;
    return {
      path,
      get name() {
        return buildAt(path).name ?? fileNameOf(path);
      },
      get version() {
        return buildAt(path).version;
      },
      get dependencies() {
        return buildAt(path).dependencies;
      },
      get properties() {
        return (properties ??= readApplicationFiles(
          own(isApplicationFile),
          settings.profiles,
          (text, known) => fill(text, known, buildAt(path)),
          report,
        ));
      },
      get servlets() {
        return (servlets ??= own((one) => fileNameOf(one) === "web.xml").flatMap((file) => readServlets(file, report)));
      },
    };
  }

  const fillIn = (module: Module, text: string): string =>
    /[$@]/.test(text) ? fill(text, module.properties, buildAt(module.path)) : text;
  const top = buildAt(
    configuration
      .map(({ path }) => path)
      .filter(isBuildFile)
      .map(folderOf)
      .reduce(commonFolder, undefined) ?? "",
  );
  return {
    name: top.title ?? top.name,
    version: top.version,
    modules: [...modules.values()],
    moduleOf,
    property(module, key) {
      const value = lookUp(module.properties, key);
      return value && fillIn(module, value);
    },
    fillPlaceholders: fillIn,
  };
}

function commonFolder(common: string | undefined, folder: string): string | undefined {
  return common === undefined ? folder : foldersUp(folder).find((one) => foldersUp(common).includes(one));
}
