import { Parser } from "htmlparser2";
import { diagnostic, type Report, type SourceFile } from "../model";

export interface XmlElement {
  /** Without its namespace prefix. */
  readonly name: string;
  readonly attributes: ReadonlyMap<string, string>;
  readonly children: readonly XmlElement[];
  /** Its own text, trimmed. */
  readonly text: string;
  readonly line: number;
}

interface OpenElement extends XmlElement {
  readonly children: XmlElement[];
  text: string;
}

const DEEPEST_NESTING = 200;

/** Only XML's five entities and character references are read: declared entities stay as written, and no DTD is fetched. */
export function parseXml({ path, text }: SourceFile, report: Report): XmlElement | undefined {
  const document: OpenElement = { name: "", attributes: new Map(), children: [], text: "", line: 1 };
  const open = [document];
  let fault: { readonly reason: string; readonly line: number } | undefined;
  let line = 1;
  let counted = 0;

  const parser = new Parser(
    {
      onopentag(name, attributes) {
        for (; counted < parser.startIndex; counted++) if (text[counted] === "\n") line++;
        const element: OpenElement = {
          name: name.slice(name.indexOf(":") + 1),
          attributes: new Map(Object.entries(attributes)),
          children: [],
          text: "",
          line,
        };
        open.at(-1)?.children.push(element);
        if (open.push(element) <= DEEPEST_NESTING) return;
        fault ??= { reason: `it nests deeper than the limit of ${DEEPEST_NESTING}`, line };
        parser.pause();
      },
      ontext(chunk) {
        const element = open.at(-1);
        if (element) element.text += chunk;
      },
      onclosetag(name, isImplied) {
        const element = open.pop();
        if (!element) return;
        element.text = element.text.trim();
        if (isImplied && !text.endsWith("/>", parser.endIndex + 1))
          fault ??= { reason: `<${name}> is never closed`, line: element.line };
      },
    },
    { xmlMode: true },
  );
  parser.end(text);

  const [root] = document.children;
  if (!root) fault ??= { reason: "it holds no element", line: 1 };
  if (!fault) return root;
  report(diagnostic("project-file-unreadable", { name: path, reason: fault.reason }, { file: path, line: fault.line }));
  return undefined;
}

export function child(element: XmlElement | undefined, ...path: readonly string[]): XmlElement | undefined {
  return path.reduce((parent, name) => parent?.children.find((one) => one.name === name), element);
}

export function children(element: XmlElement | undefined, name: string): readonly XmlElement[] {
  return element?.children.filter((one) => one.name === name) ?? [];
}

/** Undefined when absent or empty. */
export function textOf(element: XmlElement | undefined, ...path: readonly string[]): string | undefined {
  return child(element, ...path)?.text || undefined;
}
