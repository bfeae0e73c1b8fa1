// Fields, methods, constructors and parameters.
import type { Block, Expression } from "../code";
import type { Field, Method, Parameter, Scope, SyntaxProblem, TypeDeclaration } from "../declarations";
import { commaSeparated, parameterEnd, typeArgumentsEnd } from "../outline/extents";
import { DEFAULT, ELLIPSIS, kindOf, NAME, OPEN_BRACE, OPEN_PAREN, SEMICOLON } from "../outline/token-kinds";
import type { Span, Tokens } from "../outline/tokens";
import { readExpression, toExpression } from "./expressions";
import { attempt, SyntaxFailure, unexpected } from "./failure";
import { items, part } from "./grammar";
import { outlineHead, readHead, type Head } from "./heads";
import { Piece, type Source } from "./piece";
import { readBlock } from "./statements";
import {
  annotationsIn,
  arrayOf,
  toDeclarator,
  toTypeList,
  toTypeName,
  toTypeParameters,
  VOID,
  withDimensions,
} from "./type-names";

const THIS = kindOf("this");

export function isInterfaceLike(type: TypeDeclaration | undefined): boolean {
  return type?.kind === "interface" || type?.kind === "annotation";
}

function once<Value>(compute: () => Value): () => Value {
  let result: { readonly value: Value } | undefined;
  return () => (result ??= { value: compute() }).value;
}

export function readFields(source: Source, owner: TypeDeclaration, head: Head, end: number): readonly Field[] {
  const { scope } = source;
  const piece = new Piece(source, "fieldDeclaration", { from: head.to, to: end });
  const { modifiers, annotations, comments } = readHead(
    source,
    head,
    end,
    isInterfaceLike(owner) ? ["public", "static", "final"] : [],
  );
  const written = toTypeName(piece, piece.need(part(piece.shape, "unannType")));
  return items(part(piece.shape, "variableDeclaratorList"), "variableDeclaratorList").map((one) => {
    const { name, type, initializer } = toDeclarator(piece, written, one);
    const read = (): Expression | undefined =>
      initializer &&
      attempt(
        source.problems,
        () => `the value of ${piece.name(name)}`,
        () => toExpression(piece, initializer),
      );
    return {
      kind: "field",
      name: piece.name(name),
      owner,
      type,
      modifiers,
      annotations,
      comments,
      initializer: initializer ? once(read) : nothing,
      scope,
      offset: piece.offset(name),
    };
  });
}

function nothing(): undefined {
  return undefined;
}

export function readParameters(source: Source, span: Span): readonly Parameter[] {
  const { tokens, scope } = source;
  // Left out: a receiver (`Order this`), and `...` for parameters that an example omits.
  const written = commaSeparated(tokens, span, parameterEnd).filter(
    ({ from, to }) => tokens.kind(to - 1) !== THIS && tokens.kind(from) !== ELLIPSIS,
  );
  return written.map((one) => {
    const head = outlineHead(tokens, one);
    const piece = new Piece(source, "formalParameter", { from: head.to, to: one.to });
    const { shape } = piece;
    const isVarargs = shape.rule === "variableArityParameter";
    const element = toTypeName(piece, piece.need(part(shape, "unannType")));
    const { name, type } = toDeclarator(piece, isVarargs ? arrayOf(element) : element, piece.need(shape.parts.at(-1)));
    const { modifiers, annotations, comments } = readHead(source, head, one.to);
    return {
      kind: "parameter",
      name: piece.name(name),
      type,
      isVarargs,
      modifiers,
      annotations,
      comments,
      scope,
      offset: piece.offset(name),
    };
  });
}

type Signature = Pick<
  Method,
  "kind" | "name" | "offset" | "typeParameters" | "returnType" | "parameters" | "throws" | "annotations"
>;

export function readMethod(outer: Source, owner: TypeDeclaration, head: Head, end: number): Method {
  const { tokens } = outer;
  const scope: { -readonly [Key in keyof Scope]: Scope[Key] } = {
    unit: outer.scope.unit,
    type: owner,
    method: undefined,
    localTypes: [],
  };
  const source = { tokens, scope, problems: outer.problems };
  const rest = signatureEnd(tokens, { from: head.to, to: end });
  const hasBody = tokens.kind(rest) === OPEN_BRACE;
  const isConstructor = hasBody && startsConstructor(tokens, head.to, owner);
  const signature = isConstructor
    ? readConstructor(source, owner, { from: head.to, to: rest })
    : readSignature(source, { from: head.to, to: rest });
  if (rest >= end) throw unexpected(tokens, end, end);
  if (hasBody && !tokens.isClosed(rest)) {
    outer.problems.push({
      offset: tokens.start(rest),
      subject: `the end of ${signature.name}`,
      reason: "this { is never closed",
    });
  }
  const { modifiers, annotations, comments } = readHead(source, head, end, impliedModifiers(owner, head, hasBody));
  scope.method = {
    kind: signature.kind,
    name: signature.name,
    owner,
    typeParameters: signature.typeParameters,
    returnType: signature.returnType,
    parameters: signature.parameters,
    throws: signature.throws,
    modifiers,
    annotations: signature.annotations.length > 0 ? [...annotations, ...signature.annotations] : annotations,
    comments,
    defaultValue: tokens.kind(rest) === DEFAULT ? readExpression(source, { from: rest + 1, to: end - 1 }) : undefined,
    bodyText: hasBody ? tokens.source.slice(tokens.start(rest), tokens.end(end - 1)) : undefined,
    body: hasBody ? lazyBody(source, rest) : nothing,
    scope,
    offset: signature.offset,
    generatedFrom: undefined,
  };
  return scope.method;
}

export function lazyBody(source: Source, opener: number): () => Block | undefined {
  return once(() => readBody(source, opener));
}

function readBody({ tokens, scope }: Source, opener: number): Block | undefined {
  const problems: SyntaxProblem[] = [];
  const block = attempt(
    problems,
    () => "a method's body",
    () => readBlock({ tokens, scope, problems }, opener),
  );
  return block && problems.length > 0 ? { ...block, problems } : block;
}

function impliedModifiers(owner: TypeDeclaration, head: Head, hasBody: boolean): readonly string[] {
  if (!isInterfaceLike(owner) || head.modifiers.includes("private")) return [];
  return hasBody ? ["public"] : ["public", "abstract"];
}

function signatureEnd(tokens: Tokens, { from, to }: Span): number {
  let at = from;
  for (
    let kind = tokens.kind(at);
    at < to && kind !== OPEN_BRACE && kind !== SEMICOLON && kind !== DEFAULT;
    kind = tokens.kind(at)
  ) {
    at = tokens.next(at);
  }
  return at;
}

function startsConstructor(tokens: Tokens, from: number, owner: TypeDeclaration): boolean {
  const name = typeArgumentsEnd(tokens, from);
  const next = tokens.kind(name + 1);
  return tokens.kind(name) === NAME && (next === OPEN_PAREN || (next === OPEN_BRACE && owner.kind === "record"));
}

function readSignature(source: Source, span: Span): Signature {
  const piece = new Piece(source, "methodHeader", span);
  const { shape } = piece;
  const declarator = piece.need(part(shape, "methodDeclarator"));
  return {
    kind: "method",
    name: piece.name(declarator),
    offset: piece.offset(declarator),
    typeParameters: toTypeParameters(piece, part(shape, "typeParameters")),
    returnType: withDimensions(toTypeName(piece, piece.need(part(shape, "result"))), part(declarator, "dims")),
    parameters: readParameters(source, piece.inside(piece.need(part(declarator, "LBrace")))),
    throws: toTypeList(piece, part(shape, "throws")?.parts[1], "exceptionTypeList"),
    annotations: annotationsIn(piece, shape),
  };
}

function readConstructor(source: Source, owner: TypeDeclaration, { from, to }: Span): Signature {
  const { tokens } = source;
  const nameAt = typeArgumentsEnd(tokens, from);
  const [name, offset] = [tokens.name(nameAt), tokens.start(nameAt)];
  if (name !== owner.name && !owner.isImplicit) throw new SyntaxFailure(offset, "it has no return type");
  const common = { kind: "constructor", name, offset, returnType: VOID, annotations: [] } as const;
  if (nameAt + 1 === to) return { ...common, typeParameters: [], parameters: owner.components, throws: [] };
  const piece = new Piece(source, "constructorDeclaration", { from, to: tokens.next(to) });
  return {
    ...common,
    typeParameters: toTypeParameters(piece, part(part(piece.shape, "constructorDeclarator"), "typeParameters")),
    parameters: readParameters(source, tokens.inside(nameAt + 1)),
    throws: toTypeList(piece, part(piece.shape, "throws")?.parts[1], "exceptionTypeList"),
  };
}
