import type { Variable } from "../code";
import type { Annotation, TypeName, TypeParameter } from "../declarations";
import { readAnnotation } from "./annotations";
import { toExpression } from "./expressions";
import { items, part, parts, type Shape } from "./grammar";
import type { Piece } from "./piece";

const NONE: readonly never[] = [];
const PRIMITIVE_RULES = new Set(["Boolean", "Byte", "Char", "Short", "Int", "Long", "Float", "Double", "Void"]);

export const VOID: TypeName = { kind: "primitive", name: "void", annotations: NONE };

export function isPrimitiveShape(shape: Shape): boolean {
  return PRIMITIVE_RULES.has(shape.rule);
}

export function arrayOf(element: TypeName): TypeName {
  return { kind: "array", element, annotations: NONE };
}

export function withDimensions(type: TypeName, dims: Shape | undefined): TypeName {
  return dims ? parts(dims, "LSquare").reduce(arrayOf, type) : type;
}

/** The grammar has a dozen rules for types, all made of the same few parts. */
export function toTypeName(piece: Piece, shape: Shape): TypeName {
  const { scope } = piece.source;
  if (isPrimitiveShape(shape)) return { kind: "primitive", name: piece.name(shape), annotations: NONE };
  if (shape.rule === "Identifier")
    return { kind: "named", name: piece.name(shape), arguments: NONE, scope, annotations: NONE };
  const annotations = annotationsIn(piece, shape);
  if (shape.rule === "wildcard" || shape.rule === "QuestionMark") return toWildcard(piece, shape, annotations);

  const names: string[] = [];
  let typeArguments: readonly TypeName[] = NONE;
  let inner: TypeName | undefined;
  for (const one of shape.parts) {
    // In `Outer<A>.Inner`, the arguments are not the inner type's.
    if (one.rule === "Dot") typeArguments = NONE;
    else if (one.role === "Identifier") names.push(piece.name(one));
    else if (one.rule === "typeArguments") typeArguments = toTypeArguments(piece, one);
    else if (one.rule !== "annotation" && one.rule !== "dims" && one.rule !== "diamond") inner = toTypeName(piece, one);
  }
  const base: TypeName = inner ?? {
    kind: "named",
    name: names.join("."),
    arguments: typeArguments,
    scope,
    annotations: NONE,
  };
  const type = withDimensions(base, part(shape, "dims"));
  return annotations.length > 0 ? { ...type, annotations: [...annotations, ...type.annotations] } : type;
}

export function annotationsIn(piece: Piece, shape: Shape): readonly Annotation[] {
  if (!shape.parts.some((one) => one.rule === "annotation")) return NONE;
  return shape.parts
    .filter((one) => one.rule === "annotation")
    .map((one) => readAnnotation(piece.source, piece.token(one)));
}

function toWildcard(piece: Piece, shape: Shape, annotations: readonly Annotation[]): TypeName {
  const [relation, bound] = part(shape, "wildcardBounds")?.parts ?? [];
  const type = bound && toTypeName(piece, bound);
  return {
    kind: "wildcard",
    annotations,
    ...(type && (relation?.rule === "Super" ? { lower: type } : { upper: type })),
  };
}

export function toTypeArguments(piece: Piece, shape: Shape | undefined): readonly TypeName[] {
  return shape ? toTypeList(piece, shape.parts[1], "typeArgumentList") : NONE;
}

export function toTypeList(piece: Piece, list: Shape | undefined, listRule: string): readonly TypeName[] {
  return list ? items(list, listRule).map((one) => toTypeName(piece, one)) : NONE;
}

export function toTypeParameters(piece: Piece, shape: Shape | undefined): readonly TypeParameter[] {
  if (!shape) return NONE;
  return items(shape.parts[1], "typeParameterList").map((parameter) => {
    const bounds = part(parameter, "typeBound")?.parts.slice(1) ?? [];
    return {
      name: piece.name(part(parameter, "typeIdentifier") ?? parameter),
      bounds: bounds.map((bound) =>
        toTypeName(piece, bound.rule === "additionalBound" ? piece.need(bound.parts[1]) : bound),
      ),
    };
  });
}

export interface Declarator {
  readonly name: Shape;
  readonly type: TypeName;
  readonly initializer?: Shape;
}

/** `a`, `a[]` or `a = value`, after its type. */
export function toDeclarator(piece: Piece, type: TypeName, shape: Shape): Declarator {
  const [id, , initializer] = shape.rule === "variableDeclarator" ? shape.parts : [shape];
  const name = piece.need(id);
  return { name, type: withDimensions(type, part(name, "dims")), initializer };
}

/** Of a local declaration, a pattern or a lambda's typed parameter. */
export function toVariables(piece: Piece, shape: Shape): readonly Variable[] {
  const [written, ...rest] = shape.parts.filter((one) => one.role !== "variableModifier");
  const type = toTypeName(piece, piece.need(written));
  const isInferred = type.kind === "named" && type.name === "var";
  return items(rest.at(-1), "variableDeclaratorList").map((one) => {
    const declarator = toDeclarator(piece, part(shape, "DotDotDot") ? arrayOf(type) : type, one);
    return {
      name: piece.name(declarator.name),
      type: isInferred ? undefined : declarator.type,
      initializer: declarator.initializer && toExpression(piece, declarator.initializer),
    };
  });
}

export interface Pattern {
  readonly type?: TypeName;
  readonly bindings: readonly Variable[];
}

export function toPattern(piece: Piece, shape: Shape): Pattern {
  if (shape.rule === "localVariableDeclaration") {
    const bindings = toVariables(piece, shape);
    return { type: bindings[0]?.type, bindings };
  }
  if (shape.rule !== "recordPattern") return { type: toTypeName(piece, shape), bindings: NONE };
  const components = items(part(shape, "componentPatternList"), "componentPatternList");
  return {
    type: toTypeName(piece, piece.need(shape.parts[0])),
    bindings: components.flatMap((one) => toPattern(piece, one).bindings),
  };
}
