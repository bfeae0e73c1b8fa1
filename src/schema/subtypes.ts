import { isAbstract, type ClassType, declaredType, type JavaProject, type TypeDeclaration } from "../java";
import { asSubtypeOf } from "./generics";
import type { Hierarchy } from "./serializers/serializer";

/** The direct subtypes of a sealed type. Without a `permits` clause they are in its own file. */
export function permittedSubtypes(sealed: TypeDeclaration, java: JavaProject): readonly TypeDeclaration[] {
  if (!sealed.modifiers.has("sealed")) return [];
  if (sealed.permits.length > 0) {
    return sealed.permits
      .map((name) => java.resolve(name))
      .flatMap((one) => (one.kind === "class" && one.declaration) || []);
  }
  const withNested = (type: TypeDeclaration): readonly TypeDeclaration[] => [type, ...type.nested.flatMap(withNested)];
  return sealed.scope.unit.types
    .flatMap(withNested)
    .filter((type) => java.directSupertypes(declaredType(type)).some(({ declaration }) => declaration === sealed));
}

/** Any serializer writes an abstract sealed type as one of its classes, with nothing to tell them apart. */
export function sealedHierarchy(type: ClassType, java: JavaProject): Hierarchy | undefined {
  if (!type.declaration?.modifiers.has("sealed") || !isAbstract(type.declaration)) return undefined;
  const found = new Set([type.declaration]);
  for (const declaration of found) permittedSubtypes(declaration, java).forEach((one) => found.add(one));
  const subtypes = [...found]
    .filter((declaration) => !isAbstract(declaration) || !declaration.modifiers.has("sealed"))
    .map((declaration) => ({ type: asSubtypeOf(type, declaration, java), tags: [] }));
  return { inclusion: "none", property: "", subtypes };
}
