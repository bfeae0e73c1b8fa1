// Chains of names, calls and indexes, and `new`.
import type { Expression } from "../code";
import type { TypeName } from "../declarations";
import { readExpressions, toExpression } from "./expressions";
import { tooDeep } from "./failure";
import { items, part, type Shape } from "./grammar";
import type { Piece } from "./piece";
import { readAnonymousType } from "./type-declarations";
import { arrayOf, isPrimitiveShape, toTypeArguments, toTypeName, withDimensions } from "./type-names";

const LONGEST_CHAIN = 1000;
const GROUPINGS = new Set([
  "primary",
  "primarySuffix",
  "fqnOrRefType",
  "fqnOrRefTypePartFirst",
  "fqnOrRefTypePartRest",
  "fqnOrRefTypePartCommon",
  "unannPrimitiveTypeWithOptionalDimsSuffix",
]);
const chains = new WeakMap<Shape, readonly Shape[]>();

function linksOf(shape: Shape): readonly Shape[] {
  if (!GROUPINGS.has(shape.rule)) return shape.rule === "Dot" || shape.rule === "annotation" ? [] : [shape];
  let links = chains.get(shape);
  if (!links) chains.set(shape, (links = shape.parts.flatMap(linksOf)));
  return links;
}

export function toPrimary(piece: Piece, shape: Shape): Expression {
  const { source } = piece;
  const { scope } = source;
  const links = linksOf(shape);
  const first = piece.need(GROUPINGS.has(shape.rule) ? links[0] : undefined);
  if (links.length > LONGEST_CHAIN) throw tooDeep(piece.offset(shape), LONGEST_CHAIN);
  let current: Expression = isPrimitiveShape(first)
    ? { kind: "name", name: piece.name(first), scope, offset: piece.offset(first) }
    : toExpression(piece, first);
  let typeArguments: Shape | undefined;
  let dims: Shape | undefined;

  for (let index = 1; index < links.length; index++) {
    const link = piece.need(links[index]);
    const offset = piece.offset(link);
    switch (link.rule) {
      case "typeArguments":
        typeArguments = link;
        break;
      case "dims":
        dims = link;
        break;
      case "methodInvocationSuffix":
        current = toCall(piece, current, link, typeArguments);
        typeArguments = undefined;
        break;
      case "arrayAccessSuffix":
        current = {
          kind: "index",
          target: current,
          index: toExpression(piece, piece.need(link.parts[1])),
          scope,
          offset,
        };
        break;
      case "classLiteralSuffix": {
        const name = dottedName(current) ?? "";
        const element: TypeName = isPrimitiveShape(first)
          ? toTypeName(piece, first)
          : { kind: "named", name, arguments: [], scope, annotations: [] };
        current = {
          kind: "class",
          type: withDimensions(withDimensions(element, dims), link),
          scope,
          offset: piece.offset(first),
        };
        break;
      }
      case "methodReferenceSuffix":
        current = {
          kind: "reference",
          target: current,
          name: piece.name(piece.need(link.parts.at(-1))),
          scope,
          offset,
        };
        break;
      case "unqualifiedClassInstanceCreationExpression":
        current = toCreation(piece, link);
        break;
      default:
        current = { kind: "member", target: current, name: piece.name(link), scope, offset };
    }
  }
  return current;
}

function toCall(piece: Piece, callee: Expression, parentheses: Shape, typeArguments: Shape | undefined): Expression {
  const { scope, offset } = callee;
  if (callee.kind !== "name" && callee.kind !== "member") return { kind: "unreadable", scope, offset };
  return {
    kind: "call",
    target: callee.kind === "member" ? callee.target : undefined,
    name: callee.name,
    typeArguments: toTypeArguments(piece, typeArguments),
    arguments: readExpressions(piece.source, piece.inside(parentheses)),
    scope,
    offset,
  };
}

/** `a.b.c`, if the expression is nothing but names. */
export function dottedName(expression: Expression): string | undefined {
  if (expression.kind === "name") return expression.name;
  const prefix = expression.kind === "member" ? dottedName(expression.target) : undefined;
  return prefix !== undefined && expression.kind === "member" ? `${prefix}.${expression.name}` : undefined;
}

export function toCreation(piece: Piece, shape: Shape): Expression {
  const { source } = piece;
  const { scope } = source;
  const offset = piece.offset(shape);
  if (shape.rule === "arrayCreationExpression") return toArrayCreation(piece, shape);
  const written = piece.need(part(shape, "classOrInterfaceTypeToInstantiate"));
  const type = toTypeName(piece, written);
  const body = part(shape, "classBody");
  return {
    kind: "new",
    type,
    isDiamond: written.parts.at(-1)?.rule === "diamond",
    arguments: readExpressions(source, piece.inside(piece.need(part(shape, "LBrace")))),
    body: body && readAnonymousType(source, type, piece.token(body)),
    scope,
    offset,
  };
}

function toArrayCreation(piece: Piece, shape: Shape): Expression {
  const suffix = piece.need(shape.parts[2]);
  const initializer = part(suffix, "arrayInitializer");
  const sizes = initializer ? [] : items(part(suffix, "dimExprs") ?? suffix, "dimExprs");
  const element = toTypeName(piece, piece.need(shape.parts[1]));
  return {
    kind: "array",
    type: sizes.reduce(arrayOf, withDimensions(element, part(suffix, "dims"))),
    items: initializer ? readExpressions(piece.source, piece.inside(initializer)) : [],
    scope: piece.source.scope,
    offset: piece.offset(shape),
  };
}
