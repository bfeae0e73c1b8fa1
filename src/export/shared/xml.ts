export type Attributes = Readonly<Record<string, string | number | boolean | undefined>>;

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';

const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** XML 1.0 has no way to write most control characters, or half a surrogate pair. */
export function printable(text: string): string {
  return text.replace(/(?![\t\n\r])[\p{Cc}\p{Cs}\ufffe\uffff]/gu, "\ufffd");
}

export function escapeXml(text: string): string {
  return printable(text).replace(/[&<>"\r]/g, (character) => ENTITIES[character] ?? "&#13;");
}

/** With line breaks and tabs as references, which neither indenting nor attribute normalisation can harm. */
export function escapeXmlLine(text: string): string {
  return escapeXml(text).replace(/[\t\n]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** `content` is markup already. */
export function element(name: string, attributes: Attributes = {}, content = ""): string {
  const written = Object.entries(attributes)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => ` ${key}="${escapeXmlLine(String(value))}"`);
  return `<${name}${written.join("")}${content ? `>${content}</${name}>` : "/>"}`;
}

/** An element whose children each stand on an indented line. A line break in their text must be a reference. */
export function nested(name: string, attributes: Attributes, children: readonly string[]): string {
  const indented = children.map((child) => `\n  ${child.replaceAll("\n", "\n  ")}`);
  return element(name, attributes, children.length > 0 ? `${indented.join("")}\n` : "");
}

/** Links in comments may hold what `xs:anyURI` forbids: `{id}`, a bare `%`, a second `#`. */
export function validUri(url: string): string {
  return printable(url).replace(/[^\w\-.~:/?#@!$&'()*+,;=%]|%(?![\da-f]{2})|(?<=#.*)#/giu, (one) =>
    encodeURIComponent(one),
  );
}
