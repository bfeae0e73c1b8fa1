import { script, style } from "virtual:viewer-bundle";
import type { Write } from "../exporter";

export const write: Write = async (model, { quality, changes }) => {
  const page = [
    "<!doctype html>",
    `<html lang="${model.info.language === "zh" ? "zh-Hans" : "en"}">`,
    "<head>",
    '<meta charset="utf-8">',
    `<meta http-equiv="Content-Security-Policy" content="${await policy()}">`,
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    '<meta name="referrer" content="no-referrer">',
    '<meta name="generator" content="Restdrop">',
    `<title>${model.info.title.replaceAll("&", "&amp;").replaceAll("<", "&lt;")}</title>`,
    '<link rel="icon" href="data:,">',
    `<style>${style}</style>`,
    "</head>",
    "<body>",
    '<div id="root"></div>',
    "<noscript>This documentation needs JavaScript. It loads nothing from the network.</noscript>",
    ...dataElement("model", model),
    ...dataElement("quality", quality),
    ...dataElement("changes", changes),
    `<script>${inlineScript()}</script>`,
    "</body>",
    "</html>\n",
  ];
  return { files: [{ path: "index.html", content: page.join("\n") }], omissions: [] };
};

/** `connect-src` is open because "Send" goes to whatever address the reader types. Nothing else can load. */
async function policy(): Promise<string> {
  return [
    "default-src 'none'",
    `script-src ${await hashSource(inlineScript())}`,
    `style-src ${await hashSource(style)}`,
    "img-src data:",
    "connect-src http: https:",
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
}

async function hashSource(text: string): Promise<string> {
  const digest = await crypto.subtle.digest("SHA-256", new TextEncoder().encode(text));
  return `'sha256-${btoa(String.fromCharCode(...new Uint8Array(digest)))}'`;
}

/** These sequences occur only in strings and patterns, where the escape means the same and HTML's parser ignores it. */
function inlineScript(): string {
  return script.replace(/<(?=\/?script|!--)/gi, "\\x3c");
}

function dataElement(name: string, data: object | undefined): readonly string[] {
  if (!data) return [];
  const json = JSON.stringify(data).replaceAll("<", "\\u003c");
  return [`<script type="application/json" id="restdrop-${name}">${json}</script>`];
}
