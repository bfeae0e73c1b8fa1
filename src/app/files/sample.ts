import paths from "virtual:sample-files";
import type { Choice } from "./choice";

export const SAMPLE_FOLDER = "restdrop-sample";

async function fetchFile(path: string): Promise<Blob> {
  const response = await fetch(`sample/${path}`);
  if (!response.ok) throw new Error(`The server answered ${response.status} for sample/${path}.`);
  return response.blob();
}

export const sampleProject: Choice = {
  name: "the sample project",
  files: () =>
    Promise.all(paths.map(async (path) => ({ path: `${SAMPLE_FOLDER}/${path}`, blob: await fetchFile(path) }))),
};
