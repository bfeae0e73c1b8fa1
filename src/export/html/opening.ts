import type { ApiModel } from "../../model";
import { escapeXml } from "../shared/xml";

/** About a window's worth. */
const MOST_GROUPS = 30;

/** The title and contents in the viewer's frame. A browser draws them while it still reads a large model. */
export function openingScreen({ info, groups }: ApiModel): string {
  const title = escapeXml(info.title);
  const rows = groups
    .slice(0, MOST_GROUPS)
    .map(({ name }) => `<div class="nav-row"><span class="nav-label">${escapeXml(name)}</span></div>`);
  return [
    '<div class="viewer" aria-busy="true">',
    `<div class="viewer-header"><div class="brand"><h1>${title}</h1></div></div>`,
    `<div class="viewer-body"><div class="navigation"><div class="outline">${rows.join("")}</div></div>`,
    '<div class="viewer-main"><div class="item"><div class="overview"><div class="page-head">',
    `<div class="eyebrow">&nbsp;</div><div class="page-title"><h2>${title}</h2></div>`,
    "</div></div></div></div></div></div>",
  ].join("");
}
