import type { Diagnostic, Finding } from "../../model";

export interface Marker {
  readonly level: Diagnostic["level"] | Finding["level"];
  readonly message: string;
  readonly line: number;
  readonly column?: number;
}

/** One marker for each thing said of a line. Without `file`, all are taken to be about the file in the editor. */
export function markersOf(remarks: readonly (Diagnostic | Finding)[], file?: string): readonly Marker[] {
  const markers = new Map<string, Marker>();
  for (const { level, message, origin } of remarks) {
    if (!origin || (file !== undefined && origin.file !== file)) continue;
    markers.set(`${origin.line} ${message}`, { level, message, line: origin.line, column: origin.column });
  }
  return [...markers.values()];
}
