import type { Language } from "../../model";
import { element } from "../shared/xml";

/** Of an A4 page with margins of 2 cm, in twentieths of a point. */
export const TEXT_WIDTH = 9638;
export const PAGE =
  '<w:pgSz w:w="11906" w:h="16838"/><w:pgMar w:top="1134" w:right="1134" w:bottom="1247" w:left="1134" w:header="567" w:footer="567" w:gutter="0"/>';
export const LIST_LEVELS = 9;
/** The numbering that all bullet lists share. Numbered lists follow, each with its own, so that each starts at 1. */
export const BULLETS = 1;

const DEFAULT_ACCENT = "1F4E79";
export const MONOSPACE = '<w:rFonts w:ascii="Consolas" w:hAnsi="Consolas" w:cs="Consolas"/>';
const SHADE = '<w:shd w:val="clear" w:color="auto" w:fill="F3F5F7"/>';
const MUTED = val("w:color", "5B6470");

export function val(name: string, value: string | number): string {
  return element(name, { "w:val": value });
}

function spacing(before: number, after: number): string {
  return `<w:spacing w:before="${before}" w:after="${after}"/>`;
}

function paragraphStyle(id: string, name: string, layout: string, font = ""): string {
  const content = `${val("w:name", name)}${val("w:basedOn", "Normal")}<w:qFormat/><w:pPr>${layout}</w:pPr><w:rPr>${font}</w:rPr>`;
  return element("w:style", { "w:type": "paragraph", "w:styleId": id }, content);
}

function characterStyle(id: string, name: string, font: string): string {
  return element("w:style", { "w:type": "character", "w:styleId": id }, `${val("w:name", name)}<w:rPr>${font}</w:rPr>`);
}

export function styles(language: Language, accent = ""): string {
  const colour = val("w:color", /^#([\da-f]{6})$/i.exec(accent)?.[1] ?? DEFAULT_ACCENT);
  const heading = (level: number, before: number, font: string): string =>
    paragraphStyle(
      `Heading${level}`,
      `heading ${level}`,
      `<w:keepNext/>${spacing(before, 100)}${val("w:outlineLvl", level - 1)}`,
      `<w:b/>${font}`,
    );
  const pageTab = `<w:tabs><w:tab w:val="right" w:leader="dot" w:pos="${TEXT_WIDTH}"/></w:tabs>`;
  const fonts = '<w:rFonts w:ascii="Calibri" w:hAnsi="Calibri" w:eastAsia="Microsoft YaHei" w:cs="Calibri"/>';
  const languages = `<w:lang w:val="${language === "zh" ? "zh-CN" : "en-GB"}" w:eastAsia="zh-CN"/>`;
  return [
    `<w:docDefaults><w:rPrDefault><w:rPr>${fonts}${val("w:sz", 21)}${languages}</w:rPr></w:rPrDefault></w:docDefaults>`,
    `<w:style w:type="paragraph" w:default="1" w:styleId="Normal">${val("w:name", "Normal")}<w:qFormat/><w:pPr>${spacing(0, 120)}</w:pPr></w:style>`,
    paragraphStyle("Title", "Title", spacing(4400, 200), `<w:b/>${colour}${val("w:sz", 60)}`),
    paragraphStyle("Subtitle", "Subtitle", "", MUTED + val("w:sz", 30)),
    heading(1, 560, colour + val("w:sz", 36)),
    heading(2, 400, colour + val("w:sz", 27)),
    heading(3, 200, val("w:sz", 21)),
    paragraphStyle(
      "TOCHeading",
      "TOC Heading",
      `<w:pageBreakBefore/>${spacing(0, 200)}`,
      `<w:b/>${colour}${val("w:sz", 36)}`,
    ),
    paragraphStyle("TOC1", "toc 1", pageTab + spacing(120, 30), "<w:b/>"),
    paragraphStyle("TOC2", "toc 2", `${pageTab}${spacing(0, 20)}<w:ind w:left="284"/>`),
    paragraphStyle("ListParagraph", "List Paragraph", spacing(0, 60)),
    paragraphStyle("Quote", "Quote", '<w:ind w:left="360"/>', `<w:i/>${MUTED}`),
    paragraphStyle("Code", "Code", SHADE + spacing(60, 160), `${MONOSPACE}<w:noProof/>${val("w:sz", 17)}`),
    paragraphStyle("TableText", "Table Text", spacing(40, 40), val("w:sz", 19)),
    paragraphStyle("TableHead", "Table Head", `<w:keepNext/>${spacing(40, 40)}`, `<w:b/>${val("w:sz", 19)}`),
    paragraphStyle("AfterTable", "After Table", spacing(0, 0), val("w:sz", 10)),
    paragraphStyle("Footer", "footer", val("w:jc", "center"), MUTED + val("w:sz", 17)),
    characterStyle("InlineCode", "Inline Code", `${MONOSPACE}<w:noProof/>${val("w:sz", 18)}`),
    characterStyle("Hyperlink", "Hyperlink", colour + val("w:u", "single")),
    tableStyle(),
  ].join("");
}

function tableStyle(): string {
  const borders = ["top", "left", "bottom", "right", "insideH", "insideV"].map(
    (side) => `<w:${side} w:val="single" w:sz="4" w:space="0" w:color="C9CFD6"/>`,
  );
  const margins = '<w:tblCellMar><w:left w:w="85" w:type="dxa"/><w:right w:w="85" w:type="dxa"/></w:tblCellMar>';
  return element(
    "w:style",
    { "w:type": "table", "w:styleId": "Fields" },
    `${val("w:name", "Fields")}<w:tblPr><w:tblBorders>${borders.join("")}</w:tblBorders>${margins}</w:tblPr><w:tblStylePr w:type="firstRow"><w:tcPr>${SHADE}</w:tcPr></w:tblStylePr>`,
  );
}

/** `numberedLists` holds the level of each numbered list. */
export function numbering(numberedLists: readonly number[]): string {
  const definitions = ["bullet", "decimal"].map((format, id) => {
    const levels = Array.from({ length: LIST_LEVELS }, (_, level) => {
      const label = val("w:numFmt", format) + val("w:lvlText", format === "bullet" ? "•" : `%${level + 1}.`);
      const indent = `<w:pPr><w:ind w:left="${360 * (level + 1)}" w:hanging="300"/></w:pPr>`;
      return element("w:lvl", { "w:ilvl": level }, val("w:start", 1) + label + indent);
    });
    return element("w:abstractNum", { "w:abstractNumId": id }, levels.join(""));
  });
  const restarts = numberedLists.map((level, index) =>
    element(
      "w:num",
      { "w:numId": BULLETS + index + 1 },
      val("w:abstractNumId", 1) + element("w:lvlOverride", { "w:ilvl": level }, val("w:startOverride", 1)),
    ),
  );
  return [...definitions, element("w:num", { "w:numId": BULLETS }, val("w:abstractNumId", 0)), ...restarts].join("");
}
