/** A decoded text file. Paths use `/`, are relative to what was dropped, and are unique in a project. */
export interface SourceFile {
  readonly path: string;
  readonly text: string;
}

/** A place in the sources. Lines and columns count from 1. */
export interface Origin {
  readonly file: string;
  readonly line: number;
  readonly column?: number;
}

export interface Progress {
  readonly stage: "reading" | "indexing" | "routes" | "operations" | "finishing";
  readonly done: number;
  readonly total: number;
}

export type OnProgress = (progress: Progress) => void;
