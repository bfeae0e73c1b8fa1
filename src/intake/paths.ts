// What a path alone says about a file. The page's main thread uses this too, so it imports nothing.

/** `other-yaml` and `nameable` files are read only when the project's configuration calls for them. */
export type Role = "java" | "configuration" | "other-language" | "archive" | "other-yaml" | "nameable";

/** `doubtful` is a folder such as `test` or `build`, which may also be a package or a module. */
export type Place = "source" | "doubtful" | "skipped";

const CONFIGURATION = [
  /(pom|web|enunciate)\.xml/,
  /.+\.gradle(\.kts)?|gradle\.properties|.+\.versions\.toml/,
  /(application|bootstrap)([-_.].*)?\.(properties|ya?ml)|microprofile-config(-.+)?\.properties/,
  /lombok\.config|restdrop\.json|smart-doc.*\.json/,
];

const ROLES: readonly (readonly [Role, RegExp])[] = [
  ["java", /\.java$/i],
  ["configuration", new RegExp(`^(${CONFIGURATION.map((name) => name.source).join("|")})$`, "i")],
  ["other-language", /\.(kt|groovy|scala)$/i],
  ["archive", /\.zip$|(sources?|src)\.jar$/i],
  ["other-yaml", /\.ya?ml$/i],
  ["nameable", /\.(md|markdown|html?|json|png|jpe?g|gif|webp|svg)$/i],
];

const NEVER_SOURCE = /^(\..*|node_modules|bower_components|__MACOSX|CVS|delombok)$/;
const TEST_SOURCE_SET = /^(it|jmh|e2e|gatling|tests?([-_A-Z].*)?|.*([-_]t|T)ests?)$/;
const SOURCE_SET_CONTENT = /^(java|kotlin|groovy|scala|resources)$/;
const OUTPUT = /^(target|build|out|bin)$/;
const COMPILED_OUTPUT = /^(classes|test-classes|checkout|generated-test-.*|.*-reports|maven-.*)$/;

export function fileName(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

/** With its trailing slash; empty at the top. */
export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf("/") + 1);
}

export function roleOf(path: string): Role | undefined {
  const name = fileName(path);
  // macOS keeps a file's attributes beside it, in `._Name.java`.
  return name.startsWith(".") ? undefined : ROLES.find(([, pattern]) => pattern.test(name))?.[0];
}

/** A path without the dropped folder's own name, which says nothing about its files, unless it is `src`. */
export function withinDropped(path: string): string {
  const slash = path.indexOf("/");
  return path.startsWith("src/") ? path : path.slice(slash + 1);
}

export function foldersOf(path: string): readonly string[] {
  return path.split("/").slice(0, -1);
}

export function placeOf(folders: readonly string[]): Place {
  if (folders.some((name) => NEVER_SOURCE.test(name))) return "skipped";
  let place: Place = "source";
  for (let index = 0; index < folders.length; index++) {
    const name = folders[index] ?? "";
    const next = folders[index + 1] ?? "";
    if (name === "src" && next === "main") return "source";
    if (name === "src" && TEST_SOURCE_SET.test(next)) {
      return SOURCE_SET_CONTENT.test(folders[index + 2] ?? "") ? "skipped" : "doubtful";
    }
    if (OUTPUT.test(name) && COMPILED_OUTPUT.test(next)) return "skipped";
    if (OUTPUT.test(name) ? !next.startsWith("generated") : /^tests?$/.test(name)) place = "doubtful";
  }
  return place;
}

/** Whether a folder is where a build writes sources that it generates. Only the Java there is the project's. */
export function isGenerated(folder: string): boolean {
  return /(^|\/)(target|build)\/generated/.test(folder);
}

/** `folderPath` starts with the dropped folder's name. */
export function isWorthEntering(folderPath: string): boolean {
  return placeOf(foldersOf(withinDropped(folderPath.replace(/^\/|\/$/g, "") + "/"))) !== "skipped";
}

/** A file dropped on its own always is: if it cannot be used, it is named for what it is. */
export function isWorthReading(filePath: string): boolean {
  const path = filePath.replace(/^\//, "");
  return !path.includes("/") || (roleOf(path) !== undefined && isWorthEntering(folderOf(path)));
}
