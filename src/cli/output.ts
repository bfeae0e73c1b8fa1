import { existsSync, lstatSync, mkdirSync, statSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { OutputFile } from "../export/exporter";
import { InputError } from "../model";
import { systemReason } from "./failure";
import { print } from "./terminal";

/** A report goes to its file, or else to standard output. */
export function deliver(text: string, out: string | undefined): void {
  if (out === undefined) return print(text);
  if (namesFolder(out)) throw new InputError(`--out needs a file's name, and ${out} is a folder.`);
  writeOutput([{ path: out, content: text }], out, false);
}

export function refuseToOverwrite(inputs: readonly (string | undefined)[], out: string | undefined): void {
  const isOut = (input: string | undefined): boolean => Boolean(input && out && resolve(input) === resolve(out));
  if (inputs.some(isOut)) throw new InputError(`--out would overwrite the input ${out}.`);
}

/** Writes the one file at `out`, or the files into the folder `out`. Nothing is written anywhere else. */
export function writeOutput(files: readonly OutputFile[], out: string, isFolder: boolean): void {
  try {
    const [only] = files;
    if (only && files.length === 1 && !isFolder && !namesFolder(out)) return write(out, only.content);
    // Names come from the user's sources, so all are checked before the first is written.
    const targets = files.map(({ path, content }) => ({ target: within(out, path), content }));
    mkdirSync(out, { recursive: true });
    for (const { target, content } of targets) write(target, content);
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(`${out} cannot be written: ${systemReason(error)}.`);
  }
}

function namesFolder(out: string): boolean {
  return /[\\/]$/.test(out) || (existsSync(out) && statSync(out).isDirectory());
}

function within(folder: string, path: string): string {
  const segments = path.split("/");
  if (segments.some((segment) => /^\.{0,2}$|[\\:]/.test(segment))) {
    throw new InputError(`Nothing was written, since ${path} would lie outside ${folder}.`);
  }
  return segments.reduce((parent, segment) => {
    const target = join(parent, segment);
    if (!lstatSync(target, { throwIfNoEntry: false })?.isSymbolicLink()) return target;
    throw new InputError(`Nothing was written, since ${target} is a link, which could lead outside ${folder}.`);
  }, folder);
}

function write(target: string, content: string | Uint8Array): void {
  mkdirSync(dirname(target), { recursive: true });
  writeFileSync(target, content);
}
