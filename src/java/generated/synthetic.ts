import type { Annotation, Field, Located, Method, Parameter, TypeDeclaration, TypeName } from "../declarations";

export const VOID: TypeName = { kind: "primitive", name: "void", annotations: [] };

type MethodParts = Pick<Method, "name" | "modifiers"> & Partial<Method>;

/** A method with no source of its own. It stands where its field or type does. */
export function syntheticMethod(owner: TypeDeclaration, at: Located, parts: MethodParts): Method {
  return {
    kind: "method",
    owner,
    scope: { unit: at.scope.unit, type: owner },
    offset: at.offset,
    annotations: [],
    comments: {},
    typeParameters: [],
    returnType: VOID,
    parameters: [],
    throws: [],
    body: () => undefined,
    ...parts,
  };
}

export function syntheticParameter(field: Field, name: string, annotations: readonly Annotation[] = []): Parameter {
  const { scope, offset, type, comments } = field;
  return {
    kind: "parameter",
    name,
    scope,
    offset,
    type,
    comments,
    annotations,
    modifiers: new Set(),
    isVarargs: false,
  };
}

export function ownTypeName(type: TypeDeclaration): TypeName {
  const scope = { unit: type.scope.unit, type };
  const named = (name: string, typeArguments: readonly TypeName[] = []): TypeName => ({
    kind: "named",
    name,
    arguments: typeArguments,
    scope,
    annotations: [],
  });
  return named(
    type.name,
    type.typeParameters.map(({ name }) => named(name)),
  );
}
