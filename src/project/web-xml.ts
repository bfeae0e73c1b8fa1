import type { Report, Servlet, SourceFile } from "../model";
import { children, parseXml, textOf, type XmlElement } from "./xml";

/** Filters count too, since Jersey and RESTEasy can run as one. Context parameters reach every servlet. */
export function readServlets(file: SourceFile, report: Report): readonly Servlet[] {
  const root = parseXml(file, report);
  const parametersOf = (element: XmlElement | undefined, tag: string): readonly (readonly [string, string])[] =>
    children(element, tag).map((one) => [textOf(one, "param-name") ?? "", textOf(one, "param-value") ?? ""]);
  return ["servlet", "filter"].flatMap((kind) =>
    children(root, kind).map((element) => {
      const name = textOf(element, `${kind}-name`) ?? "";
      const mappings = children(root, `${kind}-mapping`).filter((one) => textOf(one, `${kind}-name`) === name);
      return {
        name,
        className: textOf(element, `${kind}-class`),
        urlPatterns: mappings.flatMap((one) => children(one, "url-pattern")).map((pattern) => pattern.text),
        parameters: new Map([...parametersOf(root, "context-param"), ...parametersOf(element, "init-param")]),
      };
    }),
  );
}
