// Pages, images and further settings are kept only when a project's settings name them.
import type { SourceFile } from "../model";
import { fileName, folderOf, roleOf } from "./paths";

const OWN_SETTINGS = /^(restdrop\.json|smart-doc.*\.json|enunciate\.xml)$/i;
const DOCUMENTATION_PLUGIN = /miredot|smart-?doc|lazydoc|enunciate/i;
const MIREDOT_INTRODUCTION = "miredot.htmlintro.html";

const IMAGE_TYPES = new Map([
  ["png", "image/png"],
  ["jpg", "image/jpeg"],
  ["jpeg", "image/jpeg"],
  ["gif", "image/gif"],
  ["webp", "image/webp"],
  ["svg", "image/svg+xml"],
]);

/** The paths that a settings file names, as written. */
export function pathsNamedIn({ path, text }: SourceFile): readonly string[] {
  if (!OWN_SETTINGS.test(fileName(path)) && !DOCUMENTATION_PLUGIN.test(text)) return [];
  const values = text.split(/["'<>]/).map((value) => value.trim().replace(/\\+/g, "/"));
  const named = values.filter((value) => !/\n|:\/\//.test(value) && roleOf(value) === "nameable");
  return /miredot/i.test(text) ? [...named, MIREDOT_INTRODUCTION] : named;
}

/** A name is relative to its settings file or to a folder above it, such as the module's. */
export function isNamedBy(configuration: readonly SourceFile[]): (path: string) => boolean {
  const named = new Set<string>();
  for (const file of configuration) {
    for (const written of pathsNamedIn(file)) {
      const path = written.replace(/^(\$\{[^}]*\}\/?|\$\w+\/|classpath:|\.{0,2}\/)+/, "");
      for (let folder = folderOf(file.path); ; folder = folderOf(folder.slice(0, -1))) {
        named.add(folder + path).add(`${folder}src/main/resources/${path}`);
        if (!folder) break;
      }
    }
  }
  return (path) => named.has(path);
}

/** An image as a file whose text is its `data:` URL. */
export function asImage(path: string, bytes: Uint8Array): SourceFile | undefined {
  const type = IMAGE_TYPES.get(path.slice(path.lastIndexOf(".") + 1).toLowerCase());
  if (!type) return undefined;
  return { path, text: `data:${type};base64,${btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""))}` };
}
