import type { ApiModel } from "../../model";
import type { ProseBlock } from "../../prose";
import { documentWords } from "../../wording";
import { documentOf, documentOmissions, linkTo, mapInlines, targetOf } from "../document";
import type { Document, Layout, Section } from "../document";
import type { ExportOptions, ExportResult, OutputFile, Write } from "../exporter";
import { bullets, paragraph } from "../shared/inlines";
import { fileName, slug, uniqueNames } from "../shared/names";
import { omission } from "../shared/omissions";
import { blocksAsMarkdown, escapeMarkdown } from "./blocks";
import { COMMENTED_JSON } from "./commented-layout";

type Render = (blocks: readonly ProseBlock[]) => string;

export const writeMarkdown: Write = (model, options) => write(model, options);

export const writeMarkdownJson: Write = (model, options) => {
  const { files, omissions } = write(model, options, COMMENTED_JSON);
  const unions = model.schemas.filter(({ kind }) => kind === "union").map(({ id }) => id);
  return { files, omissions: [...omissions, ...omission("An example shows only one of a type's subtypes", unions)] };
};

function write(model: ApiModel, { split }: ExportOptions, layout?: Layout): ExportResult {
  const document = documentOf(model, layout);
  const files = split ? filePerChapter(document) : [{ path: fileName(model, "md"), content: wholeText(document) }];
  return { files, omissions: documentOmissions(model) };
}

function wholeText(document: Document): string {
  const chapters = document.sections.flatMap((section) => sectionParts(section, 2, blocksAsMarkdown));
  return pageText([...frontParts(document, blocksAsMarkdown), ...chapters]);
}

function filePerChapter(document: Document): readonly OutputFile[] {
  const unique = uniqueNames(["readme"], "-");
  const chapters = document.sections.map((section) => ({
    section,
    path: `${unique(slug(section.title, section.id))}.md`,
  }));
  const paths = new Map(
    chapters.flatMap(({ section, path }) => [section, ...section.sections].map(({ id }) => [id, path])),
  );
  const render: Render = (blocks) =>
    blocksAsMarkdown(
      mapInlines(blocks, (inline) => {
        const path = inline.kind === "link" ? paths.get(targetOf(inline.url) ?? "") : undefined;
        return inline.kind === "link" && path ? { ...inline, url: path + inline.url } : inline;
      }),
    );
  return [
    { path: "README.md", content: pageText(frontParts(document, render)) },
    ...chapters.map(({ section, path }) => ({ path, content: pageText(sectionParts(section, 1, render)) })),
  ];
}

function frontParts({ title, language, sections }: Document, render: Render): readonly string[] {
  const linksTo = (some: readonly Section[]): readonly ProseBlock[] =>
    bullets(some.map((one) => linkTo(one.id, one.title)));
  const items = sections.map((one) => [
    paragraph(linkTo(one.id, one.title)),
    ...(one.id === "types" ? [] : linksTo(one.sections)),
  ]);
  return [
    heading(1, title),
    heading(2, documentWords(language).contents),
    render([{ kind: "list", isOrdered: false, items }]),
  ];
}

function sectionParts(section: Section, level: number, render: Render): readonly string[] {
  return [
    `<a id="${section.id}"></a>`,
    heading(level, section.title),
    render(section.blocks),
    ...section.sections.flatMap((inner) => sectionParts(inner, level + 1, render)),
  ];
}

function heading(level: number, title: string): string {
  return `${"#".repeat(level)} ${escapeMarkdown(title).replace(/#$/, "\\#")}`;
}

function pageText(parts: readonly string[]): string {
  return `${parts.filter(Boolean).join("\n\n")}\n`;
}
