import type { Annotation, Field, Located, Method, Parameter, TypeDeclaration, TypeName } from "../declarations";
import { modifierSet } from "../modifiers";
import { NO_COMMENTS } from "../outline/comments";
import { VOID } from "../parser/type-names";

const NONE: readonly never[] = [];
const noBody = (): undefined => undefined;

type MethodParts = Pick<Method, "name" | "modifiers"> & Partial<Method>;

/** A method with no source of its own. It stands where its field or type does. */
export function syntheticMethod(owner: TypeDeclaration, at: Located, parts: MethodParts): Method {
  // In the order of a parsed method's keys, so that both have one layout and are quick to read.
  return {
    kind: parts.kind ?? "method",
    name: parts.name,
    owner,
    typeParameters: parts.typeParameters ?? NONE,
    returnType: parts.returnType ?? VOID,
    parameters: parts.parameters ?? NONE,
    throws: parts.throws ?? NONE,
    modifiers: parts.modifiers,
    annotations: parts.annotations ?? NONE,
    comments: parts.comments ?? NO_COMMENTS,
    defaultValue: undefined,
    bodyText: parts.bodyText,
    body: parts.body ?? noBody,
    scope: parts.scope ?? owner.scope,
    offset: parts.offset ?? at.offset,
    generatedFrom: parts.generatedFrom,
  };
}

export function syntheticParameter(field: Field, name: string, annotations: readonly Annotation[] = NONE): Parameter {
  const { scope, offset, type, comments } = field;
  return {
    kind: "parameter",
    name,
    type,
    isVarargs: false,
    modifiers: modifierSet(NONE),
    annotations,
    comments,
    scope,
    offset,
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
