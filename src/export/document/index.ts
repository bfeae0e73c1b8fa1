import { groupBy, type ApiModel, type Dictionary, type Operation } from "../../model";
import { parseProse, type ProseBlock } from "../../prose";
import { documentWords } from "../../wording";
import { present } from "../shared/collections";
import { dictionaryBlocks, revisionTable } from "../shared/front-matter";
import { Anchors } from "./anchors";
import type { Context } from "./fields";
import { operationBlocks, summaryOf } from "./operations";
import { overviewBlocks } from "./overview";
import { mapInlines, type Document, type Section } from "./tree";
import { schemaBlocks } from "./types";

export * from "./tree";

export interface Layout {
  titleOf(model: ApiModel, operation: Operation): string;
  operationBlocks(context: Context, operation: Operation): readonly ProseBlock[];
  /** Whether types have a chapter of their own. */
  readonly hasTypes: boolean;
}

const FIELD_TABLES: Layout = { titleOf: summaryOf, operationBlocks, hasTypes: true };

export function documentOf(model: ApiModel, layout = FIELD_TABLES): Document {
  const { title, version, language, pages = [] } = model.info;
  const words = documentWords(language);
  const anchors = new Anchors(model, layout.hasTypes);
  const context = { model, words, anchors };
  const section = (
    id: string,
    heading: string,
    blocks: readonly ProseBlock[],
    sections: readonly Section[] = [],
  ): Section => ({
    id,
    title: heading.replace(/\s+/g, " ").trim() || id,
    blocks: mapInlines(blocks, anchors.resolve),
    sections,
  });
  const dictionaries = (kind: Dictionary["kind"], id: string, heading: string): Section => {
    const all = model.dictionaries
      .filter((one) => one.kind === kind)
      .map((one) => section(anchors.of("dictionary", one.id), one.title, dictionaryBlocks(one, words)));
    return all.length === 1 && all[0]?.title === heading ? all[0] : section(id, heading, [], all);
  };
  const groups = new Map(model.groups.map((group) => [group.id, group]));
  const chapters = [...groupBy(model.operations, ({ groupId }) => groupId)].map(([id, operations]) => {
    const group = groups.get(id);
    return section(
      anchors.of("group", id),
      present([group?.section, group?.name ?? id]).join(" › "),
      parseProse(group?.description ?? ""),
      operations.map((one) =>
        section(anchors.of("operation", one.id), layout.titleOf(model, one), layout.operationBlocks(context, one)),
      ),
    );
  });
  const types = (layout.hasTypes ? model.schemas : []).map((one) =>
    section(anchors.of("type", one.id), one.id, schemaBlocks(context, one)),
  );
  const sections = [
    section("revisions", words.revisions, revisionTable(model)),
    section("overview", words.overview, overviewBlocks(model)),
    ...pages.map((page, index) => section(anchors.of("page", String(index + 1)), page.title, parseProse(page.text))),
    ...chapters,
    section("types", words.types, [], types),
    dictionaries("data", "dictionaries", words.dictionaries),
    dictionaries("errors", "error-codes", words.errorCodes),
  ];
  return {
    title: title.replace(/\s+/g, " ").trim(),
    version,
    language,
    sections: sections.filter((one) => one.blocks.length + one.sections.length > 0),
  };
}

/** What no document format carries. */
export function documentOmissions({ info }: ApiModel): readonly string[] {
  return info.logo ? ["The logo is left out."] : [];
}
