import type { Language } from "../model";
import { documentWords, type DocumentWords } from "./document";
import { en } from "./viewer-en";
import { zh } from "./viewer-zh";

export type ViewerWords = DocumentWords & Readonly<typeof en>;

export function viewerWords(language: Language): ViewerWords {
  return { ...documentWords(language), ...(language === "zh" ? zh : en) };
}
