import type { Expression, Variable } from "../code";
import { annotationEnd, commaSeparated, expressionEnd } from "../outline/extents";
import { AT, ELLIPSIS, NAME, NUMBER, OPEN_BRACE, QUOTED } from "../outline/token-kinds";
import type { Span } from "../outline/tokens";
import { readAnnotation } from "./annotations";
import { nested, requireClosed } from "./failure";
import { items, part, type Shape } from "./grammar";
import { numberLiteral, quotedLiteral } from "./literals";
import { toBinary, toUnary } from "./operators";
import { Piece, type Source } from "./piece";
import { toCreation, toPrimary } from "./primaries";
import { readBlock, readCases } from "./statements";
import { toTypeName, toVariables } from "./type-names";

const NO_EXPRESSIONS: readonly Expression[] = [];

export function readExpression(source: Source, span: Span): Expression {
  const { tokens, scope } = source;
  const kind = tokens.kind(span.from);
  const isOneToken = span.to === span.from + 1;
  if (isOneToken && (kind === NAME || kind === NUMBER || kind === QUOTED)) return tokenExpression(source, span.from);
  const offset = tokens.start(span.from);
  if (isOneToken && kind === ELLIPSIS) return { kind: "unreadable", scope, offset };
  return nested(offset, (): Expression => {
    if (kind === OPEN_BRACE && tokens.next(span.from) === span.to) {
      requireClosed(tokens, span.from);
      return { kind: "array", items: readExpressions(source, tokens.inside(span.from)), scope, offset };
    }
    if (kind === AT && annotationEnd(tokens, span.from) === span.to) {
      return { kind: "annotation", annotation: readAnnotation(source, span.from), scope, offset };
    }
    const piece = new Piece(source, "expression", span);
    return toExpression(piece, piece.shape);
  });
}

export function readExpressions(source: Source, span: Span): readonly Expression[] {
  if (span.from === span.to) return NO_EXPRESSIONS;
  return commaSeparated(source.tokens, span, expressionEnd).map((one) => readExpression(source, one));
}

function tokenExpression({ tokens, scope }: Source, index: number): Expression {
  const kind = tokens.kind(index);
  const offset = tokens.start(index);
  if (kind !== NUMBER && kind !== QUOTED) return { kind: "name", name: tokens.name(index), scope, offset };
  const { type, value } = (kind === NUMBER ? numberLiteral : quotedLiteral)(tokens.text(index));
  return { kind: "literal", type, value, scope, offset };
}

export function toExpression(piece: Piece, shape: Shape): Expression {
  const { source } = piece;
  const { scope } = source;
  const offset = piece.offset(shape);
  const inner = (index: number): Expression =>
    nested(offset, () => toExpression(piece, piece.need(shape.parts.at(index))));
  switch (shape.rule) {
    case "Identifier": {
      const folded = piece.folded(shape);
      return folded ? readExpression(source, folded) : tokenExpression(source, piece.token(shape));
    }
    case "This":
    case "Super":
    case "DecimalLiteral":
    case "StringLiteral":
      return tokenExpression(source, piece.token(shape));
    case "True":
    case "False":
      return { kind: "literal", type: "boolean", value: shape.rule === "True", scope, offset };
    case "Null":
      return { kind: "literal", type: "null", value: null, scope, offset };
    case "parenthesisExpression":
      return inner(1);
    case "conditionalExpression":
      return { kind: "ternary", condition: inner(0), whenTrue: inner(2), whenFalse: inner(4), scope, offset };
    case "binaryExpression":
      return toBinary(piece, shape);
    case "unaryExpression":
    case "unaryExpressionNotPlusMinus":
      return toUnary(piece, shape);
    case "primitiveCastExpression":
    case "referenceTypeCastExpression":
      return { kind: "cast", type: toTypeName(piece, piece.need(shape.parts[1])), operand: inner(-1), scope, offset };
    case "lambdaExpression": {
      const body = piece.need(shape.parts[2]);
      const parameters = toLambdaParameters(piece, piece.need(shape.parts[0]));
      return {
        kind: "lambda",
        parameters,
        body: body.rule === "block" ? readBlock(source, piece.token(body)) : inner(2),
        scope,
        offset,
      };
    }
    case "switchStatement":
      return {
        kind: "switch",
        subject: inner(2),
        cases: readCases(source, piece.token(piece.need(shape.parts[4])), "yield"),
        scope,
        offset,
      };
    case "unqualifiedClassInstanceCreationExpression":
    case "arrayCreationExpression":
      return toCreation(piece, shape);
    default:
      return toPrimary(piece, shape);
  }
}

function toLambdaParameters(piece: Piece, shape: Shape): readonly Variable[] {
  const list = shape.rule === "Identifier" ? shape : part(shape, "lambdaParameterList");
  const listRule = list?.rule === "conciseLambdaParameterList" ? list.rule : "normalLambdaParameterList";
  return items(list, listRule).flatMap((one) =>
    one.rule === "Identifier" ? [{ name: piece.name(one) }] : toVariables(piece, one),
  );
}
