import type { ApiModel, ChangeReport, QualityReport } from "../model";

export interface OutputFile {
  /** Relative, with `/`. */
  readonly path: string;
  readonly content: string | Uint8Array;
}

export interface ExportOptions {
  /** For formats that come as JSON or YAML. */
  readonly yaml?: boolean;
  /** One file per group, for formats that can. */
  readonly split?: boolean;
  readonly quality?: QualityReport;
  readonly changes?: ChangeReport;
}

export interface ExportResult {
  readonly files: readonly OutputFile[];
  /** What the format could not express, a sentence each. */
  readonly omissions: readonly string[];
}

export type Write = (model: ApiModel, options: ExportOptions) => ExportResult | Promise<ExportResult>;

export interface Exporter {
  /** The value of `--format`. */
  readonly id: string;
  /** The text of the menu item. */
  readonly label: string;
  readonly hint: string;
  readonly options?: readonly (keyof ExportOptions)[];
  /** Whether the result is a folder (a zip in the page), even when it holds one file. */
  readonly isFolder?: (options: ExportOptions) => boolean;
  load(): Promise<Write>;
}
