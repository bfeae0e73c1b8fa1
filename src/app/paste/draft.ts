import { create } from "zustand";
import type { PasteResult } from "../../../workers/messages";
import { asStorageError } from "../../storage";
import { latestOnly } from "../editor/latest-only";
import { withAnalysis } from "../state/analysis-client";
import { library } from "../state/library";
import { notifyFailure } from "../state/store";

interface Draft {
  /** Absent until the stored draft has been read. */
  readonly text?: string;
  /** Of the text as it is now. */
  readonly latest?: PasteResult;
  /** What the docs show: the latest result, or the last good one. */
  readonly shown?: PasteResult;
}

export const useDraft = create<Draft>(() => ({}));

/** Code that is half typed loses endpoints and fields for a moment, but broken code that brings news is shown. */
function isSetback(next: PasteResult, shown: PasteResult): boolean {
  const known = new Set(shown.model.operations.map(({ id }) => id));
  const { operations } = next.model;
  if (known.size === 0 || next.syntax.length === 0 || operations.some(({ id }) => !known.has(id))) return false;
  return shown.syntax.length === 0 || operations.length < known.size;
}

const analyze = latestOnly(async (text: string) => {
  try {
    const latest = await withAnalysis((analysis) => analysis.analyzePasted(text));
    useDraft.setState(({ shown }) => ({ latest, shown: shown && isSetback(latest, shown) ? shown : latest }));
  } catch (error) {
    notifyFailure("The code could not be read", error);
  }
});

async function save(text: string): Promise<void> {
  try {
    await (await library())?.setDraft(text);
  } catch (error) {
    notifyFailure("The draft is not saved", asStorageError(error), "saving");
  }
}

export function setDraft(text: string): void {
  useDraft.setState({ text });
  analyze(text);
  void save(text);
}

export async function loadDraft(): Promise<void> {
  if (useDraft.getState().text !== undefined) return;
  const text = (await (await library())?.draft()) ?? "";
  useDraft.setState({ text });
  analyze(text);
}
