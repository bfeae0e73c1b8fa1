// `{@code}`, `{@link}` and their kin, as HTML.
import { declaredType, type JavaProject, type Scope, type TypeDeclaration } from "../../java";
import { escapeHtml } from "./html";

export interface Place {
  readonly java: JavaProject;
  readonly scope: Scope;
}

const code = (text: string): string => `<code>${escapeHtml(text)}</code>`;

/** For each `{` that is closed, where. */
export function closingBraces(text: string): ReadonlyMap<number, number> {
  const closers = new Map<number, number>();
  const open: number[] = [];
  for (const { 0: brace, index } of text.matchAll(/[{}]/g)) {
    const start = brace === "}" ? open.pop() : void open.push(index);
    if (start !== undefined) closers.set(start, index);
  }
  return closers;
}

/** Real comments nest one tag in another at most. */
const MAX_NESTING = 3;

export function expandInlineTags(text: string, place: Place, depth = 0): string {
  if (!text.includes("{@") || depth > MAX_NESTING) return text;
  const closers = closingBraces(text);
  let html = "";
  let done = 0;
  for (const { 0: opening, 1: name = "", index } of text.matchAll(/\{@([\w.:-]+) ?/g)) {
    const end = closers.get(index);
    if (index < done || end === undefined) continue;
    const expand = (inner: string): string => expandInlineTags(inner, place, depth + 1);
    html += text.slice(done, index) + inlineTag(name, text.slice(index + opening.length, end), place, expand);
    done = end + 1;
  }
  return html + text.slice(done);
}

function inlineTag(name: string, content: string, place: Place, expand: (text: string) => string): string {
  switch (name) {
    case "code":
    case "systemProperty":
      return code(content);
    case "literal":
      return escapeHtml(content);
    case "snippet":
      return `<pre>${escapeHtml(content.slice(content.indexOf(":") + 1))}</pre>`;
    case "link":
    case "linkplain":
    case "see":
      return referenceHtml(content, place, expand);
    case "value":
      return code(constantText(content.trim(), place));
    case "return":
      return `Returns ${expand(content)}.`;
    case "index":
      return escapeHtml(/"([^"]*)"/.exec(content)?.[1] ?? content.trim().split(/\s/)[0] ?? "");
    default:
      return expand(content);
  }
}

/** `Order#find(long, int) a label`. */
export function referenceHtml(content: string, place: Place, expand: (text: string) => string): string {
  const [, target = "", signature = "", label = ""] = /^\s*([^\s(]*)(\([^)]*\))?\s*(.*)$/s.exec(content) ?? [];
  if (/^https?:/.test(target)) return `<a href="${escapeHtml(target)}">${expand(label)}</a>`;
  const [typeName = "", member] = target.split("#");
  const shown = [typeName.replace(/^([a-z]\w*\.)+(?=[A-Z])/, ""), member].filter(Boolean).join(".");
  const text = /[^\s()]/.test(label) ? expand(label.trim()) : code(shown + signature);
  const type = referencedType(typeName, place);
  return type ? `<a href="java:${type.qualifiedName}${member ? `#${escapeHtml(member)}` : ""}">${text}</a>` : text;
}

export function referencedType(name: string, { java, scope }: Place): TypeDeclaration | undefined {
  if (!name) return scope.type;
  return /^[\p{L}_$][\p{L}\p{N}_$.]*$/u.test(name) ? java.resolveName(name, scope).declaration : undefined;
}

function constantText(reference: string, place: Place): string {
  const [typeName = "", name] = reference.includes("#") ? reference.split("#") : ["", reference];
  const type = referencedType(typeName, place);
  const fields = type ? place.java.fieldsOf(declaredType(type)) : [];
  const initializer = fields.find(({ member }) => member.name === name)?.member.initializer();
  const constant = initializer && place.java.evaluate(initializer);
  return constant && "value" in constant ? JSON.stringify(constant.value) : reference.replace(/^#/, "");
}
