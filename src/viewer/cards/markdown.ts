import { Anchors } from "../../export/document/anchors";
import { operationBlocks, summaryOf } from "../../export/document/operations";
import { mapInlines, targetOf } from "../../export/document/tree";
import { blocksAsMarkdown, escapeMarkdown } from "../../export/markdown/blocks";
import type { ApiModel, Operation } from "../../model";
import { documentWords } from "../../wording";

/** The endpoint's section of the Markdown export, without the links to other sections. */
export function operationAsMarkdown(model: ApiModel, operation: Operation): string {
  const context = { model, words: documentWords(model.info.language), anchors: new Anchors(model, false) };
  const blocks = mapInlines(operationBlocks(context, operation), (inline) =>
    inline.kind === "link" && targetOf(inline.url)
      ? { kind: "mention", javaName: "", children: inline.children }
      : inline,
  );
  return `## ${escapeMarkdown(summaryOf(model, operation))}\n\n${blocksAsMarkdown(blocks)}\n`;
}
