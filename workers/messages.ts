import type { ApiModel, Diagnostic, QualityReport, Settings, SourceFile } from "../src/model";
import type { Part, Snapshot } from "../src/storage";

export interface ChosenFile {
  readonly path: string;
  /** The error of a file that could not be opened, which costs that file and not the project. */
  readonly blob: Blob | Error;
}

/** A project as the worker needs it. The worker keeps only caches, so it can be ended at any moment. */
export interface Basis {
  readonly sources?: Part;
  readonly edits: readonly SourceFile[];
  readonly settings: Settings;
  readonly offerInterfaces: boolean;
}

export interface Analysed {
  readonly docs: Part;
  readonly snapshot: Snapshot;
  /** The edits that still apply, without secrets. */
  readonly edits: readonly SourceFile[];
}

export interface Imported extends Analysed {
  readonly kind: "imported";
  readonly inputName: string;
  readonly title: string;
  /** Absent when the input was an export. */
  readonly sources?: Part;
}

export interface NoEndpoints {
  readonly kind: "no-endpoints";
  readonly explanation: string;
  readonly hasInterfaces: boolean;
}

export interface PasteResult {
  readonly model: ApiModel;
  readonly quality: QualityReport;
  readonly syntax: readonly Diagnostic[];
  /** The text as Java, without what a chat or a web page added. */
  readonly source: string;
}
