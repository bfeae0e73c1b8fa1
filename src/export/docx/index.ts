// The parts are written by hand: the `docx` package puts the time and random ids into every file.
import JSZip from "jszip";
import { documentWords } from "../../wording";
import { documentOf, documentOmissions, type Document } from "../document";
import type { Write } from "../exporter";
import { fileName } from "../shared/names";
import { element, escapeXml, XML_DECLARATION } from "../shared/xml";
import { BodyWriter, paragraph, run } from "./body";
import { numbering, PAGE, styles, val } from "./styles";

const OOXML = "http://schemas.openxmlformats.org";
const RELATIONS = `${OOXML}/officeDocument/2006/relationships`;
const NAMESPACES = { "xmlns:w": `${OOXML}/wordprocessingml/2006/main`, "xmlns:r": RELATIONS };
const WORD_TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml";
const RELATED_PARTS = ["styles", "numbering", "settings", "footer"];
const EARLIEST_ZIP_DATE = new Date(Date.UTC(1980, 0, 1));

export const write: Write = async (model) => {
  const zip = new JSZip();
  for (const [path, xml] of Object.entries(partsOf(documentOf(model), model.info.accent))) {
    zip.file(path, new TextEncoder().encode(`${XML_DECLARATION}\n${xml}`), {
      date: EARLIEST_ZIP_DATE,
      createFolders: false,
    });
  }
  const content = await zip.generateAsync({ type: "uint8array", compression: "DEFLATE" });
  return { files: [{ path: fileName(model, "docx"), content }], omissions: documentOmissions(model) };
};

function partsOf(document: Document, accent: string | undefined): Readonly<Record<string, string>> {
  const writer = new BodyWriter();
  const body = bodyXml(document, writer);
  const compatibility = {
    "w:name": "compatibilityMode",
    "w:uri": "http://schemas.microsoft.com/office/word",
    "w:val": 15,
  };
  const coreNamespaces = {
    "xmlns:cp": `${OOXML}/package/2006/metadata/core-properties`,
    "xmlns:dc": "http://purl.org/dc/elements/1.1/",
  };
  return {
    "[Content_Types].xml": contentTypes(),
    "_rels/.rels": relationships([
      { Id: "document", Type: `${RELATIONS}/officeDocument`, Target: "word/document.xml" },
      { Id: "core", Type: `${OOXML}/package/2006/relationships/metadata/core-properties`, Target: "docProps/core.xml" },
    ]),
    "docProps/core.xml": element(
      "cp:coreProperties",
      coreNamespaces,
      element("dc:title", {}, escapeXml(document.title)),
    ),
    "word/_rels/document.xml.rels": relationships([
      ...RELATED_PARTS.map((name) => ({ Id: name, Type: `${RELATIONS}/${name}`, Target: `${name}.xml` })),
      ...[...writer.urls].map(([Target, Id]) => ({
        Id,
        Type: `${RELATIONS}/hyperlink`,
        Target,
        TargetMode: "External",
      })),
    ]),
    "word/document.xml": element("w:document", NAMESPACES, element("w:body", {}, body)),
    "word/styles.xml": element("w:styles", NAMESPACES, styles(document.language, accent)),
    "word/numbering.xml": element("w:numbering", NAMESPACES, numbering(writer.numberedLists)),
    // Page numbers exist only once the pages are laid out, so Word is asked to fill in the contents.
    "word/settings.xml": element(
      "w:settings",
      NAMESPACES,
      val("w:updateFields", "true") + element("w:compat", {}, element("w:compatSetting", compatibility)),
    ),
    "word/footer.xml": element(
      "w:ftr",
      NAMESPACES,
      paragraph("Footer", `${run(`${document.title} · `)}${fieldStart("PAGE")}${run("1")}${fieldMark("end")}`),
    ),
  };
}

function bodyXml(document: Document, writer: BodyWriter): string {
  const { title, version, language, sections } = document;
  const words = documentWords(language);
  return [
    paragraph("Title", run(title)),
    version ? paragraph("Subtitle", run(`${words.version} ${version}`)) : "",
    paragraph("TOCHeading", run(words.contents)),
    contentsXml(document, writer),
    ...sections.map((section, index) => writer.section(section, 1, index === 0 ? "<w:pageBreakBefore/>" : "")),
    `<w:sectPr><w:footerReference w:type="default" r:id="footer"/>${PAGE}<w:titlePg/></w:sectPr>`,
  ].join("");
}

/** A real table of contents, with its entries already in place as links. */
function contentsXml({ sections }: Document, writer: BodyWriter): string {
  const entries = sections.flatMap((chapter) => [
    { ...chapter, style: "TOC1" },
    ...chapter.sections.map((inner) => ({ ...inner, style: "TOC2" })),
  ]);
  const lines = entries.map(({ id, title, style }, index) => {
    const link = element("w:hyperlink", { "w:anchor": writer.bookmarkOf(id) }, run(title));
    return paragraph(
      style,
      (index === 0 ? fieldStart('TOC \\o "1-2" \\h \\z') : "") +
        link +
        (index === entries.length - 1 ? fieldMark("end") : ""),
    );
  });
  return lines.join("");
}

function fieldStart(instruction: string): string {
  return `${fieldMark("begin")}<w:r><w:instrText xml:space="preserve"> ${instruction} </w:instrText></w:r>${fieldMark("separate")}`;
}

function fieldMark(type: "begin" | "separate" | "end"): string {
  return `<w:r><w:fldChar w:fldCharType="${type}"/></w:r>`;
}

function relationships(all: readonly Readonly<Record<string, string>>[]): string {
  return element(
    "Relationships",
    { xmlns: `${OOXML}/package/2006/relationships` },
    all.map((one) => element("Relationship", one)).join(""),
  );
}

function contentTypes(): string {
  const types = [
    element("Default", { Extension: "rels", ContentType: "application/vnd.openxmlformats-package.relationships+xml" }),
    element("Default", { Extension: "xml", ContentType: "application/xml" }),
    element("Override", {
      PartName: "/docProps/core.xml",
      ContentType: "application/vnd.openxmlformats-package.core-properties+xml",
    }),
    element("Override", { PartName: "/word/document.xml", ContentType: `${WORD_TYPE}.document.main+xml` }),
    ...RELATED_PARTS.map((name) =>
      element("Override", { PartName: `/word/${name}.xml`, ContentType: `${WORD_TYPE}.${name}+xml` }),
    ),
  ];
  return element("Types", { xmlns: `${OOXML}/package/2006/content-types` }, types.join(""));
}
