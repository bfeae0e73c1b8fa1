// Types with their names resolved and their variables substituted.
import type { Origin } from "../model";
import type { Annotation, TypeDeclaration, TypeParameter } from "./declarations";

/** What a written name stands for. Match it with a `NameTable` or `isNamed`, never by comparing `name`. */
export interface ResolvedName {
  /** Qualified where that is certain, and otherwise as written. */
  readonly name: string;
  readonly simpleName: string;
  /** The qualified names that it may mean: several under wildcard imports of libraries. */
  readonly candidates: readonly string[];
  /** Written in a fragment without its imports, so that the simple name has to do. */
  readonly isLoose: boolean;
  /** Absent when there is no source. */
  readonly declaration?: TypeDeclaration;
}

interface TypeBase {
  /** Those written on the type itself, as in `List<@NotBlank String>`. */
  readonly annotations?: readonly Annotation[];
}

export interface ClassType extends TypeBase, ResolvedName {
  readonly kind: "class";
  /** Empty for a raw type. */
  readonly arguments: readonly JavaType[];
}

export type JavaType =
  | ClassType
  | (TypeBase &
      (
        | { readonly kind: "primitive"; readonly name: string }
        | { readonly kind: "array"; readonly element: JavaType }
        /** One that nothing has bound. */
        | {
            readonly kind: "variable";
            readonly name: string;
            readonly parameter: TypeParameter;
            readonly bound?: JavaType;
          }
        /** `?`, `? extends T` or `? super T`. */
        | { readonly kind: "wildcard"; readonly upper?: JavaType; readonly lower?: JavaType }
        /** Not a Java type: a map or JSON object that a method body fills with literal keys. */
        | { readonly kind: "keyed"; readonly entries: readonly KeyedEntry[] }
      ));

export interface KeyedEntry {
  readonly key: string;
  /** Absent when the value's type is not known. */
  readonly type?: JavaType;
  readonly origin: Origin;
}

export type Bindings = ReadonlyMap<TypeParameter, JavaType>;

export const NO_BINDINGS: Bindings = new Map();

const NO_ARGUMENTS: readonly JavaType[] = [];

/** Every class type is made here, so that all have one layout and are quick to read. */
export function classType(
  { name, simpleName, candidates, isLoose, declaration }: ResolvedName,
  typeArguments: readonly JavaType[] = NO_ARGUMENTS,
  annotations?: readonly Annotation[],
): ClassType {
  return { kind: "class", name, simpleName, candidates, isLoose, declaration, arguments: typeArguments, annotations };
}

/** A type known by its qualified name alone. `JavaProject.typeNamed` also looks for its source. */
export function libraryType(name: string, typeArguments?: readonly JavaType[]): ClassType {
  const simpleName = name.slice(name.lastIndexOf(".") + 1);
  return classType({ name, simpleName, candidates: [name], isLoose: false }, typeArguments);
}

const rawTypes = new WeakMap<TypeDeclaration, ClassType>();

export function declaredType(declaration: TypeDeclaration, typeArguments?: readonly JavaType[]): ClassType {
  let raw = rawTypes.get(declaration);
  if (!raw) {
    const { qualifiedName: name, name: simpleName } = declaration;
    rawTypes.set(declaration, (raw = classType({ name, simpleName, candidates: [name], isLoose: false, declaration })));
  }
  return typeArguments?.length ? classType(raw, typeArguments) : raw;
}

/** An inner class shares the variables of the class around it. Their arguments follow its own. */
export function outerVariablesOf({ outer, modifiers }: TypeDeclaration): readonly TypeParameter[] {
  return outer && !modifiers.has("static") ? [...outer.typeParameters, ...outerVariablesOf(outer)] : [];
}

/** What a type's arguments give to its declaration's variables. A raw type binds none. */
export function bindingsOf({ declaration, arguments: given }: ClassType): Bindings {
  if (!declaration || given.length === 0) return NO_BINDINGS;
  const bindings = new Map<TypeParameter, JavaType>();
  const shared = declaration.outer ? outerVariablesOf(declaration) : undefined;
  (shared ? [...declaration.typeParameters, ...shared] : declaration.typeParameters).forEach((parameter, index) => {
    const argument = given[index];
    if (argument) bindings.set(parameter, argument);
  });
  return bindings;
}

/** The most that is known of a wildcard or variable. Undefined when it may be anything. */
export function upperBound(type: JavaType | undefined): JavaType | undefined {
  if (type?.kind === "wildcard") return upperBound(type.upper);
  return type?.kind === "variable" ? upperBound(type.bound) : type;
}

export function isVoid(type: JavaType): boolean {
  return type.kind === "primitive" ? type.name === "void" : type.kind === "class" && type.name === "java.lang.Void";
}

/** `List<Order>`, or `java.util.List<org.shop.Order>`. */
export function typeText(type: JavaType, names: "simple" | "qualified" = "simple"): string {
  switch (type.kind) {
    case "class": {
      const name = names === "simple" ? type.simpleName : type.name;
      return type.arguments.length > 0
        ? `${name}<${type.arguments.map((one) => typeText(one, names)).join(", ")}>`
        : name;
    }
    case "array":
      return `${typeText(type.element, names)}[]`;
    case "wildcard":
      if (type.upper) return `? extends ${typeText(type.upper, names)}`;
      return type.lower ? `? super ${typeText(type.lower, names)}` : "?";
    case "keyed":
      return `{${type.entries.map(({ key, type: value }) => `${key}: ${value ? typeText(value, names) : "?"}`).join(", ")}}`;
    default:
      return type.name;
  }
}
