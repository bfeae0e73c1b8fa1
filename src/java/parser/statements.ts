import type { Block, CatchClause, Expression, Statement, SwitchCase } from "../code";
import { statementEnd } from "../outline/extents";
import { ARROW, CASE, COLON, DEFAULT, ELLIPSIS, kindOf, NAME, OPEN_BRACE } from "../outline/token-kinds";
import type { Span, Tokens } from "../outline/tokens";
import { readExpression, toExpression } from "./expressions";
import { attempt, nested, requireClosed, unexpected } from "./failure";
import { items, part, parts, type Shape } from "./grammar";
import { Piece, type Source } from "./piece";
import { readLocalType } from "./type-declarations";
import { toPattern, toTypeList, toVariables } from "./type-names";

const [THROW, YIELD] = [kindOf("throw"), kindOf("yield")];

export function readBlock(source: Source, opener: number): Block {
  const { tokens, scope } = source;
  const offset = tokens.start(opener);
  return {
    kind: "block",
    statements: nested(offset, () => readStatements(source, tokens.inside(opener))),
    scope,
    offset,
  };
}

/** A broken statement costs that statement. */
function readStatements(source: Source, { from, to }: Span): readonly Statement[] {
  const { tokens, scope, problems } = source;
  const subject = (): string => `a statement${scope.method ? ` of ${scope.method.name}` : ""}`;
  const statements: Statement[] = [];
  for (let at = from; at < to;) {
    const offset = tokens.start(at);
    const local = readLocalType(source, { from: at, to });
    const isOmission = tokens.kind(at) === ELLIPSIS;
    const span = { from: at, to: local?.end ?? (isOmission ? at + 1 : statementEnd(tokens, at, to)) };
    const statement: Statement | undefined = local
      ? local.declaration && { kind: "type", declaration: local.declaration, scope, offset }
      : isOmission
        ? undefined
        : attempt(problems, subject, () => readStatement(source, span));
    statements.push(statement ?? { kind: "unreadable", scope, offset });
    at = span.to;
  }
  return statements;
}

function readStatement(source: Source, span: Span): Statement {
  // Once folded, `yield a;` would pass for the declaration of a variable.
  if (source.tokens.kind(span.from) === YIELD) {
    const value = readExpression(source, { from: span.from + 1, to: span.to - 1 });
    return { kind: "yield", value, scope: source.scope, offset: source.tokens.start(span.from) };
  }
  const piece = new Piece(source, "blockStatement", span);
  return toStatement(piece, piece.shape);
}

function toStatement(piece: Piece, shape: Shape): Statement {
  const { source } = piece;
  const { scope } = source;
  const offset = piece.offset(shape);
  const value = (index: number): Expression => toExpression(piece, piece.need(shape.parts[index]));
  const inner = (index: number): Statement =>
    nested(offset, () => toStatement(piece, piece.need(shape.parts.at(index))));
  switch (shape.rule) {
    case "block":
      requireClosed(source.tokens, piece.token(shape));
      return readBlock(source, piece.token(shape));
    case "localVariableDeclarationStatement":
      return inner(0);
    case "localVariableDeclaration":
      return { kind: "variables", variables: toVariables(piece, shape), scope, offset };
    case "expressionStatement":
      return { kind: "expression", expression: value(0), scope, offset };
    case "returnStatement":
      return { kind: "return", value: shape.parts.length > 2 ? value(1) : undefined, scope, offset };
    case "yieldStatement":
      return { kind: "yield", value: value(1), scope, offset };
    case "throwStatement":
      return { kind: "throw", value: value(1), scope, offset };
    case "ifStatement":
      return {
        kind: "if",
        condition: value(2),
        whenTrue: inner(4),
        whenFalse: shape.parts[6] && inner(6),
        scope,
        offset,
      };
    case "whileStatement":
      return { kind: "loop", setup: [], condition: value(2), updates: [], body: inner(4), scope, offset };
    case "doStatement":
      return { kind: "loop", setup: [], condition: value(4), updates: [], body: inner(1), scope, offset };
    case "basicForStatement":
      return { kind: "loop", ...toLoopHead(piece, shape), body: inner(-1), scope, offset };
    case "enhancedForStatement": {
      const [variable = { name: "_" }] = toVariables(piece, piece.need(shape.parts[2]));
      return { kind: "each", variable, items: value(4), body: inner(-1), scope, offset };
    }
    case "switchStatement":
      return {
        kind: "switch",
        subject: value(2),
        cases: readCases(source, piece.token(piece.need(shape.parts[4])), "expression"),
        scope,
        offset,
      };
    case "tryStatement":
    case "tryWithResourcesStatement":
      return toTry(piece, shape);
    case "labeledStatement":
    case "synchronizedStatement":
      return inner(-1);
    case "breakStatement":
    case "continueStatement":
      return { kind: "jump", scope, offset };
    default:
      return { kind: "empty", scope, offset };
  }
}

function toLoopHead(
  piece: Piece,
  shape: Shape,
): Pick<Extract<Statement, { kind: "loop" }>, "setup" | "condition" | "updates"> {
  const expressions = (list: Shape | undefined): readonly Expression[] =>
    items(list, "statementExpressionList").map((one) => toExpression(piece, one));
  const start = part(shape, "forInit");
  const setup: readonly Statement[] =
    start?.rule === "localVariableDeclaration"
      ? [toStatement(piece, start)]
      : expressions(start).map((expression) => ({
          kind: "expression",
          expression,
          scope: expression.scope,
          offset: expression.offset,
        }));
  return {
    setup,
    condition: expressions(part(shape, "expression"))[0],
    updates: expressions(part(shape, "forUpdate")),
  };
}

function toTry(piece: Piece, shape: Shape): Statement {
  const block = (holder: Shape): Block => readBlock(piece.source, piece.token(piece.need(part(holder, "block"))));
  const resources = items(part(part(shape, "resourceSpecification"), "resourceList"), "resourceList");
  const finalizer = part(shape, "finally");
  const toCatch = (clause: Shape): CatchClause => {
    const parameter = piece.need(part(clause, "catchFormalParameter"));
    return {
      name: piece.name(piece.need(parameter.parts.at(-1))),
      types: toTypeList(piece, part(parameter, "catchType"), "catchType"),
      body: block(clause),
    };
  };
  return {
    kind: "try",
    resources: resources.flatMap((one) => (one.rule === "localVariableDeclaration" ? toVariables(piece, one) : [])),
    body: block(shape),
    catches: items(part(shape, "catches"), "catches").map(toCatch),
    finalizer: finalizer && block(finalizer),
    scope: piece.source.scope,
    offset: piece.offset(shape),
  };
}

/** `arrowValue` is what the expression after an arrow amounts to. */
export function readCases(source: Source, opener: number, arrowValue: "yield" | "expression"): readonly SwitchCase[] {
  const { tokens, scope } = source;
  requireClosed(tokens, opener);
  const { from, to } = tokens.inside(opener);
  const find = (start: number, isIt: (kind: number) => boolean): number => {
    let at = start;
    while (at < to && !isIt(tokens.kind(at))) at = tokens.next(at);
    return at;
  };
  const cases: SwitchCase[] = [];
  for (let at = from; at < to;) {
    const sign = find(at, (kind) => kind === ARROW || kind === COLON);
    if (sign >= to) throw unexpected(tokens, to, to);
    const body = { from: sign + 1, to: find(sign + 1, (kind) => kind === CASE || kind === DEFAULT) };
    const isArrow = tokens.kind(sign) === ARROW;
    const first = tokens.kind(body.from);
    const offset = tokens.start(body.from);
    const statements = nested(offset, (): readonly Statement[] => {
      if (!isArrow || first === OPEN_BRACE || first === THROW || arrowValue === "expression")
        return readStatements(source, body);
      return [{ kind: "yield", value: readExpression(source, { from: body.from, to: body.to - 1 }), scope, offset }];
    });
    cases.push({ ...readLabel(source, { from: at, to: guardStart(tokens, at, sign) }), isArrow, statements });
    at = body.to;
  }
  return cases;
}

function guardStart(tokens: Tokens, from: number, to: number): number {
  for (let at = from + 3; at < to; at++)
    if (tokens.kind(at) === NAME && tokens.text(at) === "when" && at + 1 < to) return at;
  return to;
}

function readLabel(source: Source, span: Span): Pick<SwitchCase, "labels" | "isDefault" | "bindings"> {
  const piece = new Piece(source, "switchLabel", span);
  const { shape } = piece;
  return {
    labels: [...parts(shape, "caseConstant"), ...parts(shape, "Null")].map((one) => toExpression(piece, one)),
    isDefault: shape.rule === "Default" || part(shape, "Default") !== undefined,
    bindings: parts(shape, "casePattern").flatMap((one) => toPattern(piece, one).bindings),
  };
}
