import { diagnostic, InputError, type ApiModel, type Diagnostic, type SourceFile } from "../model";
import { collect } from "./collect";
import { explainNoJava } from "./explain";
import { roleOf } from "./paths";
import type { RawInput } from "./raw-input";
import { readSources, type ReadOptions } from "./read-sources";

export interface Intake {
  readonly name: string;
  /** Sorted by path. */
  readonly files: SourceFile[];
  readonly diagnostics: Diagnostic[];
  /** Set, with no files, when the input was an exported model or HTML file. */
  readonly model?: ApiModel;
}

/** Throws an `InputError` when there is nothing to document. */
export async function readInputs(inputs: readonly RawInput[], options: ReadOptions = {}): Promise<Intake> {
  const [first] = inputs;
  if (first && inputs.length === 1 && mayBeExport(first.path)) {
    const { readExport } = await import("./exported");
    const model = await readExport(first);
    return { name: model.info.title, files: [], diagnostics: [], model };
  }
  const diagnostics: Diagnostic[] = [];
  const report = (one: Diagnostic): void => void diagnostics.push(one);
  const collected = await collect(inputs, report);
  const files = await readSources(collected.entries, options, report);
  const isUsable = files.some(({ path }) => options.isAddition || roleOf(path) === "java");
  if (!isUsable) throw new InputError(explainNoJava(collected, diagnostics));
  for (const [name, reason] of collected.refused) {
    report(diagnostic("file-unreadable", { name, reason }, { file: name, line: 1 }));
  }
  return { name: collected.name, files, diagnostics };
}

function mayBeExport(path: string): boolean {
  return /^[^/]*\.(json|html?)$/i.test(path) && roleOf(path) !== "configuration";
}
