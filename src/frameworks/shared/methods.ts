import {
  bothNamespaces,
  isNamed,
  type Annotated,
  type Annotation,
  type AnnotationView,
  type BoundMethod,
  type ClassType,
  type JavaProject,
  type JavaType,
  type Method,
  type Names,
  type TypeDeclaration,
} from "../../java";
import type { BindableProperty } from "../../schema";
import type { Input } from "../framework";
import { STRING } from "./results";

const TEXT_HOLDERS = [
  ...bothNamespaces("ws.rs.core.Cookie", "ws.rs.core.PathSegment", "ws.rs.core.EntityTag", "servlet.http.Cookie"),
  "org.springframework.http.HttpCookie",
  "org.springframework.http.MediaType",
  ...bothNamespaces("ws.rs.core.MediaType"),
];
const OPTIONALS = ["", "Int", "Long", "Double"].map((suffix) => `java.util.Optional${suffix}`);
/** How projects and libraries name the annotation of an argument that holds the caller. */
const NAMES_THE_CALLER = /(^|\.)(Current|Login|Logged|Authenticated)[A-Z]\w*$|(Principal|AuthUser)$/;

/** A method's parameter or a bean's property: something that a framework may fill from a request. */
export type Argument = Pick<Input, "name" | "type" | "annotations" | "origin" | "index" | "facts">;

/** The method, then those that it overrides. */
export function declarationsOf(method: BoundMethod): readonly Method[] {
  return [method.member, ...method.overridden.map((one) => one.member)];
}

/** The type's own declaration, then those of its ancestors. */
export function lineageOf(type: ClassType, java: JavaProject): readonly TypeDeclaration[] {
  return java.ancestry(type).flatMap((ancestor) => ancestor.declaration ?? []);
}

export function firstFound<Item, Found>(
  items: Iterable<Item>,
  find: (item: Item) => Found | undefined,
): Found | undefined {
  for (const item of items) {
    const found = find(item);
    if (found !== undefined) return found;
  }
  return undefined;
}

export function nearestAnnotation(
  targets: readonly Annotated[],
  names: Names,
  java: JavaProject,
): AnnotationView | undefined {
  return firstFound(targets, (target) => java.annotation(target, names));
}

/** Each parameter, with the annotations that it has in any of these declarations. */
export function argumentsOf(
  method: BoundMethod,
  java: JavaProject,
  declarations: readonly Method[] = declarationsOf(method),
): readonly Argument[] {
  return method.member.parameters.map((parameter, index) => ({
    name: parameter.name,
    type: java.resolve(parameter.type, method.bindings),
    annotations: declarations.flatMap((one): readonly Annotation[] => one.parameters[index]?.annotations ?? []),
    origin: java.origin(parameter),
    index,
  }));
}

export function propertyArgument(property: BindableProperty, bean: Argument): Argument {
  return {
    ...property,
    origin: property.origin ?? bean.origin,
    ...(bean.index !== undefined && { index: bean.index }),
  };
}

export function returnTypeOf(method: BoundMethod, java: JavaProject): JavaType {
  return java.resolve(method.member.returnType, method.bindings);
}

export function isConcrete(type: TypeDeclaration): boolean {
  return type.kind !== "interface" && type.kind !== "annotation" && !type.modifiers.has("abstract");
}

/** Micronaut and Quarkus read an argument `userAgent` from `User-Agent`. */
export function headerNameOf({ name }: Argument): string {
  return name.replace(/(?<=[a-z\d])(?=[A-Z])/g, "-").replace(/^./, (first) => first.toUpperCase());
}

/** Frameworks take any library's `@Nullable`. */
export function mayBeAbsent({ type, annotations }: Argument): boolean {
  const all = [...annotations, ...(type.annotations ?? [])];
  return isNamed(type, OPTIONALS) || all.some(({ name }) => /(^|\.)Nullable$/.test(name));
}

/** A parameter's type, where a framework's holder of a cookie or a segment stands for its text. */
export function textTypeOf({ type }: Argument): JavaType {
  return isNamed(type, TEXT_HOLDERS) ? STRING : type;
}

export function holdsTheCaller({ annotations }: Argument): boolean {
  return annotations.some(({ name }) => NAMES_THE_CALLER.test(name));
}
