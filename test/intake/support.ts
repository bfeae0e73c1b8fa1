import JSZip from "jszip";
import { readInputs } from "../../src/intake";

export const bytesOf = (content) => (typeof content === "string" ? new TextEncoder().encode(content) : content);

/** `{ path: text or bytes }` as dropped files. */
export function dropped(files) {
  return Object.entries(files).map(([path, content]) => {
    const bytes = bytesOf(content);
    return { path, size: bytes.length, read: async () => bytes };
  });
}

export const read = (files, options) => readInputs(dropped(files), options);
export const pathsOf = async (files) => (await read(files)).files.map(({ path }) => path);
export const codesOf = ({ diagnostics }) => diagnostics.map(({ code }) => code);

export function under(folder, files) {
  return Object.fromEntries(Object.entries(files).map(([path, content]) => [`${folder}/${path}`, content]));
}

export async function zipOf(files, options = {}) {
  const zip = new JSZip();
  for (const [path, content] of Object.entries(files)) zip.file(path, content, { createFolders: false });
  return zip.generateAsync({ type: "nodebuffer", compression: "DEFLATE", ...options });
}

export const java = (packageName = "shop") => `package ${packageName};\nclass A {}\n`;
