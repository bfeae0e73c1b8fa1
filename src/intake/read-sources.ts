import { compareText, diagnostic, type OnProgress, type Report, type SourceFile } from "../model";
import type { Entry } from "./collect";
import { Decoder, decodeUnicode } from "./decoder";
import { EntryReader } from "./entry-reader";
import { asImage, isNamedBy } from "./named-files";
import { readPasted } from "./pasted";
import { placeOf, type Role } from "./paths";

export interface ReadOptions {
  /** Of files that are not Unicode. It overrides what the project's settings and build files say. */
  readonly encoding?: string;
  readonly onProgress?: OnProgress;
  /** The files join a project that has its Java already, so configuration alone will do. */
  readonly isAddition?: boolean;
}

const PACKAGE = /^[ \t]*package\s+([\p{L}\p{N}_$.]+)\s*;/mu;
const CONTROLLER = /@(RestController|Controller|(Request|Get|Post|Put|Patch|Delete)Mapping|Path)\b/;
const DROPWIZARD_KEY = /^[ \t]+(applicationConnectors|applicationContextPath|rootPath):/m;

export function languageOf(path: string): string {
  return /\.kt$/i.test(path) ? "Kotlin" : /\.scala$/i.test(path) ? "Scala" : "Groovy";
}

/** Configuration comes first, since it says how the rest is encoded and which other files matter. */
export async function readSources(
  entries: readonly Entry[],
  options: ReadOptions,
  report: Report,
): Promise<SourceFile[]> {
  const [reader, decoder] = [new EntryReader(report), new Decoder(options.encoding, report)];
  const inRole = (wanted: Role): readonly Entry[] => entries.filter(({ role }) => role === wanted);
  const files: SourceFile[] = [];
  const keep = (file: SourceFile | undefined): void => void (file && files.push(file));

  const configuration = new Map<string, Uint8Array>();
  await reader.each(inRole("configuration"), ({ path }, bytes) => configuration.set(path, bytes));
  for (const [path, bytes] of configuration) decoder.learn(path, bytes);
  for (const [path, bytes] of configuration) keep(decoder.decode(path, bytes));

  const yaml = files.some(({ text }) => /io\.dropwizard(?!\.metrics)/.test(text)) ? inRole("other-yaml") : [];
  await reader.each(yaml, ({ path }, bytes) => {
    const file = decoder.decode(path, bytes);
    if (file && DROPWIZARD_KEY.test(file.text)) keep(file);
  });

  const keepJava = ({ path, doubtfulFolders }: Entry, bytes: Uint8Array): void => {
    const file = decoder.decode(path, bytes);
    if (file && (!doubtfulFolders || isInPackage(doubtfulFolders, file.text))) keep(withoutFences(file));
  };
  await reader.each(inRole("java"), keepJava, options.onProgress);
  const isNamed = isNamedBy(files.filter(({ path, text }) => !/\.java$/i.test(path) || text.includes("org.lazydoc")));
  const named = inRole("nameable").filter(({ path }) => isNamed(path));
  await reader.each(named, ({ path }, bytes) => keep(asImage(path, bytes) ?? decoder.decode(path, bytes)));
  await reader.each(inRole("other-language"), ({ path }, bytes) => reportController(path, bytes, report));
  decoder.reportGuesses();
  return files.sort((left, right) => compareText(left.path, right.path));
}

/** A chat's answer, saved whole. */
function withoutFences(file: SourceFile): SourceFile {
  return /^\s*```/.test(file.text) ? { ...readPasted(file.text), path: file.path } : file;
}

/** Whether the folders that cast doubt, such as `build`, are only the file's package. */
function isInPackage(folders: readonly string[], text: string): boolean {
  const [sourceRoot, names] = [[...folders], PACKAGE.exec(text)?.[1]?.split(".") ?? []];
  while (names.length > 0 && sourceRoot.at(-1) === names.pop()) sourceRoot.pop();
  return placeOf(sourceRoot) === "source";
}

function reportController(path: string, bytes: Uint8Array, report: Report): void {
  const text = decodeUnicode(bytes) ?? new TextDecoder().decode(bytes);
  const at = text.search(CONTROLLER);
  if (at < 0) return;
  const origin = { file: path, line: text.slice(0, at).split("\n").length };
  report(diagnostic("other-language", { name: path, language: languageOf(path) }, origin));
}
