import { script, scriptHash, style, styleHash } from "virtual:viewer-bundle";
import type { Write } from "../exporter";
import { escapeXml } from "../shared/xml";
import { openingScreen } from "./opening";

/** `connect-src` is open because "Send" goes to whatever address the reader types. Nothing else can load. */
const POLICY = [
  "default-src 'none'",
  `script-src '${scriptHash}'`,
  `style-src '${styleHash}'`,
  "img-src data:",
  "connect-src http: https:",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");

/** Browsers read a text that is all ASCII a fifth faster, which is worth escapes unless they would be many. */
const MOST_ESCAPED_SHARE = 0.002;

export const write: Write = (model, { quality, changes }) => {
  const page = [
    "<!doctype html>",
    `<html lang="${model.info.language === "zh" ? "zh-Hans" : "en"}">`,
    "<head>",
    '<meta charset="utf-8">',
    `<meta http-equiv="Content-Security-Policy" content="${POLICY}">`,
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    '<meta name="referrer" content="no-referrer">',
    '<meta name="generator" content="Restdrop">',
    `<title>${escapeXml(model.info.title)}</title>`,
    '<link rel="icon" href="data:,">',
    `<style>${style}</style>`,
    "</head>",
    "<body>",
    "<noscript>This documentation needs JavaScript. It loads nothing from the network.</noscript>",
    `<div id="root">${openingScreen(model)}</div>`,
    ...dataElement("model", model),
    ...dataElement("quality", quality),
    ...dataElement("changes", changes),
    `<script>${script}</script>`,
    "</body>",
    "</html>\n",
  ];
  return { files: [{ path: "index.html", content: page.join("\n") }], omissions: [] };
};

function dataElement(name: string, data: object | undefined): readonly string[] {
  if (!data) return [];
  const json = JSON.stringify(data);
  const isNearlyAscii = json.replace(/[ -~]+/g, "").length < json.length * MOST_ESCAPED_SHARE;
  const escaped = json.replace(isNearlyAscii ? /[<\u0080-\uffff]/g : /</g, unicodeEscape);
  return [`<script type="application/json" id="restdrop-${name}">${escaped}</script>`];
}

function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}
