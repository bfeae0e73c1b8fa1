import { type Annotation, type AnnotationView, bothNamespaces, type ClassType, type JavaProject } from "../java";
import type { XmlName } from "../model";
import { defined, inPackage } from "./context";
import { decapitalized } from "./naming";

export const jaxb = (name: string): readonly string[] => bothNamespaces(`xml.bind.annotation.${name}`);
const jacksonXml = (name: string): readonly string[] =>
  inPackage(["com.fasterxml.jackson.dataformat.xml.annotation", "tools.jackson.dataformat.xml.annotation"], name);

export function xmlText(view: AnnotationView | undefined, ...attributes: readonly string[]): string | undefined {
  const text = view?.string(...attributes);
  return text === "##default" ? undefined : text;
}

const STANDARD_ROOT = jaxb("XmlRootElement");
const JACKSON_ROOT = [...jacksonXml("JacksonXmlRootElement"), "com.fasterxml.jackson.annotation.JsonRootName"];

export function xmlRootOf({ declaration, simpleName }: ClassType, java: JavaProject): XmlName | undefined {
  const standard = java.annotation(declaration, STANDARD_ROOT);
  const root = java.annotation(declaration, JACKSON_ROOT) ?? standard;
  if (!root || !declaration) return undefined;
  const ofPackage =
    standard && java.annotation({ annotations: java.packageAnnotations(declaration.scope.unit) }, jaxb("XmlSchema"));
  return defined({
    name: xmlText(root, "name", "localName", "value") ?? (standard ? decapitalized(simpleName) : simpleName),
    namespace: xmlText(root, "namespace") ?? xmlText(ofPackage, "namespace"),
  });
}

/** `wrapsLists` is Jackson's default, where JAXB repeats the element with nothing around it. */
export function xmlNameOf(
  name: string,
  annotations: readonly Annotation[],
  wrapsLists: boolean,
  java: JavaProject,
): XmlName | undefined {
  if (!annotations.some((one) => one.name.includes("Xml"))) return wrapsLists ? { wrapper: name } : undefined;
  const find = (names: readonly string[]): AnnotationView | undefined => java.annotation({ annotations }, names);
  const attribute = find(jaxb("XmlAttribute"));
  const element = attribute ?? find([...jacksonXml("JacksonXmlProperty"), ...jaxb("XmlElement")]);
  const wrapper = find([...jacksonXml("JacksonXmlElementWrapper"), ...jaxb("XmlElementWrapper")]);
  const isText = find([...jacksonXml("JacksonXmlText"), ...jaxb("XmlValue")]);
  const own = xmlText(element, "name", "localName");
  const isWrapped = wrapper ? wrapper.boolean("useWrapping") !== false : wrapsLists;
  const xml = defined<XmlName>({
    name: own,
    namespace: xmlText(element, "namespace"),
    as: isText ? "text" : attribute || element?.boolean("isAttribute") ? "attribute" : undefined,
    wrapper: isWrapped ? (xmlText(wrapper, "name", "localName") ?? (wrapsLists ? own : undefined) ?? name) : undefined,
  });
  return Object.keys(xml).length > 0 ? xml : undefined;
}
