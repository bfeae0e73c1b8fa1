import {
  isAbstract,
  type AnnotationView,
  type ClassType,
  declaredType,
  type JavaProject,
  type TypeDeclaration,
} from "../../../java";
import { asSubtypeOf } from "../../generics";
import { permittedSubtypes } from "../../subtypes";
import type { Hierarchy, Options } from "../serializer";
import { classMarks, type Marks, marksOf } from "./marks";

const INCLUSIONS: ReadonlyMap<string, Hierarchy["inclusion"]> = new Map([
  ["EXISTING_PROPERTY", "existing"],
  ["EXTERNAL_PROPERTY", "external"],
  ["WRAPPER_OBJECT", "wrapper-object"],
  ["WRAPPER_ARRAY", "wrapper-array"],
]);
const DEFAULT_PROPERTIES: ReadonlyMap<string, string> = new Map([
  ["CLASS", "@class"],
  ["MINIMAL_CLASS", "@c"],
]);

/** `own` are the marks of a property, whose `@JsonTypeInfo` wins over the class's. */
export function jacksonHierarchy(
  type: ClassType,
  own: Marks,
  options: Options,
  java: JavaProject,
): Hierarchy | undefined {
  const marksOfClass = (one: ClassType): Marks => classMarks(one, options, java);
  const marks = marksOfClass(type);
  const info = own.get("JsonTypeInfo") ?? marks.get("JsonTypeInfo");
  const use = info?.symbol("use");
  if (!info || !use || use === "NONE") return undefined;
  const included = INCLUSIONS.get(info.symbol("include") ?? "") ?? "property";
  // There is no object around a class's own type information to hold an external property.
  const inclusion = included === "external" && !own.has("JsonTypeInfo") ? "property" : included;
  const isResolvedByCode = use === "CUSTOM" || use === "DEDUCTION" || marks.has("JsonTypeIdResolver");

  const subtypes = [...namedSubtypes(type, own, info, options, java)].map(([declaration, listed]) => {
    const named = marksOfClass(declaredType(declaration)).get("JsonTypeName")?.strings("value").filter(Boolean) ?? [];
    const given = use.endsWith("CLASS") ? [] : listed.length > 0 ? listed : named;
    // An existing property holds whatever its getter returns, which a class's name says nothing about.
    const tags = given.length > 0 || inclusion === "existing" ? given : [defaultTag(use, declaration, info)];
    const subtype = declaration === type.declaration ? type : asSubtypeOf(type, declaration, java);
    return { type: subtype, tags: isResolvedByCode && listed.length === 0 ? [] : tags };
  });
  return {
    inclusion: use === "DEDUCTION" ? "none" : inclusion,
    property: info.string("property") ?? DEFAULT_PROPERTIES.get(use) ?? "@type",
    subtypes,
  };
}

/** The concrete classes at or under the type, with the names that any `@JsonSubTypes` around them gives. */
function namedSubtypes(type: ClassType, own: Marks, info: AnnotationView, options: Options, java: JavaProject) {
  const names = new Map<TypeDeclaration, string[]>();
  const add = (declaration: TypeDeclaration | undefined, given: readonly string[] = []): void => {
    if (declaration)
      names.set(declaration, [...new Set([...(names.get(declaration) ?? []), ...given])].filter(Boolean));
  };
  const addListed = (marks: Marks): void => {
    for (const entry of marks.get("JsonSubTypes")?.children("value") ?? []) {
      const subtype = entry.class("value");
      if (subtype?.kind === "class") add(subtype.declaration, [...entry.strings("name"), ...entry.strings("names")]);
    }
  };
  const isUnder = (declaration: TypeDeclaration): boolean => !!java.asAncestor(declaredType(declaration), type.name);
  const ownMarks = ({ qualifiedName, annotations }: TypeDeclaration): Marks =>
    marksOf([...(options.mixIns.get(qualifiedName)?.annotations ?? []), ...annotations], java);

  addListed(own);
  for (const { declaration } of java.ancestry(type)) if (declaration) addListed(ownMarks(declaration));
  const isListed = names.size > 0;
  for (const registered of options.subtypes)
    if (isUnder(registered.type)) add(registered.type, [registered.name ?? ""]);
  if (!isListed && type.declaration && !type.declaration.modifiers.has("sealed")) {
    for (const subtype of java.subtypesOf(type.declaration)) add(subtype);
  }
  const fallback = info.class("defaultImpl");
  if (fallback?.kind === "class") add(fallback.declaration);
  add(type.declaration);

  const isCandidate = (declaration: TypeDeclaration): boolean => !type.declaration || isUnder(declaration);
  for (const declaration of names.keys()) {
    if (!isCandidate(declaration)) continue;
    addListed(ownMarks(declaration));
    for (const subtype of permittedSubtypes(declaration, java)) add(subtype);
  }
  // An abstract class that is listed by name is implemented by generated code.
  const isSent = (declaration: TypeDeclaration, given: readonly string[]): boolean =>
    !isAbstract(declaration) ||
    (given.length > 0 &&
      ![...names.keys()].some(
        (other) => other !== declaration && java.asAncestor(declaredType(other), declaration.qualifiedName),
      ));
  return new Map([...names].filter(([declaration, given]) => isCandidate(declaration) && isSent(declaration, given)));
}

function defaultTag(use: string, declaration: TypeDeclaration, info: AnnotationView): string {
  const { packageName } = declaration.scope.unit;
  const binary = declaration.qualifiedName.slice(packageName ? packageName.length + 1 : 0).replaceAll(".", "$");
  const qualified = packageName ? `${packageName}.${binary}` : binary;
  if (use === "SIMPLE_NAME") return declaration.name;
  if (use === "CLASS") return qualified;
  const basePackage = info.annotation.scope.unit.packageName;
  if (use === "MINIMAL_CLASS")
    return qualified.startsWith(`${basePackage}.`) ? qualified.slice(basePackage.length) : qualified;
  return binary;
}
