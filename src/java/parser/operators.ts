// The grammar gives operands and operators as one flat list, so precedence is applied here.
import type { Expression } from "../code";
import { toExpression } from "./expressions";
import { MOST_NESTING, tooDeep } from "./failure";
import type { Shape } from "./grammar";
import type { Piece } from "./piece";
import { toPattern } from "./type-names";

const LEVELS = ["||", "&&", "|", "^", "&", "== !=", "< > <= >= instanceof", "<< >> >>>", "+ -", "* / %"];
const PRECEDENCE = new Map(
  LEVELS.flatMap((level, index) => level.split(" ").map((operator) => [operator, index + 1] as const)),
);

function operatorOf(piece: Piece, shape: Shape): string {
  const first = piece.name(shape);
  return shape.rule === "shiftOperator" && first === ">" ? first.repeat(shape.parts.length) : first;
}

export function toBinary(piece: Piece, { parts }: Shape): Expression {
  const { scope } = piece.source;
  let at = 0;

  const climb = (least: number): Expression => {
    let left = toExpression(piece, piece.need(parts[at++]));
    let run: { readonly operator: string; readonly operands: Expression[] } | undefined;
    const { offset } = left;
    for (let sign = parts[at], depth = 0; sign; sign = parts[at]) {
      const operator = operatorOf(piece, sign);
      const precedence = PRECEDENCE.get(operator) ?? 0;
      if (precedence < least) break;
      at++;
      if (operator === run?.operator) {
        run.operands.push(climb(precedence + 1));
        continue;
      }
      if (++depth > MOST_NESTING) throw tooDeep(offset, MOST_NESTING);
      run = undefined;
      if (operator === "instanceof") {
        left = { kind: "instanceof", operand: left, ...toPattern(piece, piece.need(parts[at++])), scope, offset };
      } else if (precedence === 0) {
        left = { kind: "assign", operator, target: left, value: climb(0), scope, offset };
      } else {
        run = { operator, operands: [left, climb(precedence + 1)] };
        left = { kind: "binary", operator, operands: run.operands, scope, offset };
      }
    }
    return left;
  };
  return climb(0);
}

export function toUnary(piece: Piece, shape: Shape): Expression {
  const index = shape.parts.findIndex((one) => one.role === "primary");
  const offset = piece.offset(shape);
  if (shape.parts.length > MOST_NESTING) throw tooDeep(offset, MOST_NESTING);
  const signs = [...shape.parts.slice(index + 1), ...shape.parts.slice(0, index).reverse()];
  return signs.reduce<Expression>(
    (operand, sign) => ({ kind: "unary", operator: piece.name(sign), operand, scope: piece.source.scope, offset }),
    toExpression(piece, piece.need(shape.parts[index])),
  );
}
