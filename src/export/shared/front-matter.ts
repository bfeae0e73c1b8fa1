import type { ApiModel, Dictionary } from "../../model";
import { parseProse, type ProseBlock } from "../../prose";
import { documentWords, type DocumentWords } from "../../wording";
import { code, table } from "./inlines";

export interface Topic {
  readonly title: string;
  readonly blocks: readonly ProseBlock[];
}

export function revisionTable({ info }: ApiModel): readonly ProseBlock[] {
  const words = documentWords(info.language);
  return table(
    [words.version, words.date, words.status, words.author, words.remarks],
    (info.revisions ?? []).map((one) =>
      [one.version, one.date, one.status, one.author, one.remarks].map((cell) => cell ?? ""),
    ),
  );
}

export function dictionaryBlocks({ description, entries }: Dictionary, words: DocumentWords): readonly ProseBlock[] {
  const rows = entries.map((entry) => [code(String(entry.code)), entry.constant ?? "", entry.text]);
  return [...parseProse(description ?? ""), ...table([words.code, words.constant, words.description], rows)];
}

/** The pages, dictionaries and revision log, for formats that can only hold them as text. */
export function topicsOf(model: ApiModel): readonly Topic[] {
  const words = documentWords(model.info.language);
  return [
    ...(model.info.pages ?? []).map(({ title, text }) => ({ title, blocks: parseProse(text) })),
    ...model.dictionaries.map((one) => ({ title: one.title, blocks: dictionaryBlocks(one, words) })),
    { title: words.revisions, blocks: revisionTable(model) },
  ].filter(({ blocks }) => blocks.length > 0);
}
