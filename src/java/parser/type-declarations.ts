import type { EnumConstant, Field, Method, Scope, TypeDeclaration, TypeName } from "../declarations";
import { modifierSet } from "../modifiers";
import { NO_COMMENTS } from "../outline/comments";
import { annotationEnd, commaSeparated, memberEnd, parameterEnd } from "../outline/extents";
import {
  AT,
  ELLIPSIS,
  EQUALS,
  INTERFACE,
  isCloser,
  kindOf,
  NAME,
  OPEN_BRACE,
  OPEN_PAREN,
  SEMICOLON,
} from "../outline/token-kinds";
import type { Span, Tokens } from "../outline/tokens";
import { readExpressions } from "./expressions";
import { attempt, nested, requireClosed, unexpected } from "./failure";
import { part, parts } from "./grammar";
import { outlineHead, readHead, type Head } from "./heads";
import { isInterfaceLike, lazyBody, readFields, readMethod, readParameters } from "./members";
import { Piece, type Source } from "./piece";
import { toTypeList, toTypeName, toTypeParameters } from "./type-names";

/** A type while it is read: its members refer to it, so it exists before they do. */
export type OpenType = { -readonly [Key in keyof TypeDeclaration]: TypeDeclaration[Key] } & {
  constants: EnumConstant[];
  fields: Field[];
  methods: Method[];
  constructors: Method[];
  nested: TypeDeclaration[];
};

const NONE: readonly never[] = [];
const FORMS = new Map<number, readonly [TypeDeclaration["kind"], string]>([
  [kindOf("class"), ["class", "normalClassDeclaration"]],
  [INTERFACE, ["interface", "normalInterfaceDeclaration"]],
  [kindOf("enum"), ["enum", "enumDeclaration"]],
  [kindOf("record"), ["record", "recordDeclaration"]],
  [AT, ["annotation", "annotationInterfaceDeclaration"]],
]);

export function startsType(tokens: Tokens, at: number): boolean {
  return tokens.kind(at) === AT ? tokens.kind(at + 1) === INTERFACE : FORMS.has(tokens.kind(at));
}

export function openType({ unit, type: outer, method, localTypes }: Scope, name: string, offset: number): OpenType {
  const prefix = outer ? outer.qualifiedName : unit.packageName;
  const type: OpenType = {
    kind: "class",
    name,
    qualifiedName: prefix ? `${prefix}.${name}` : name,
    outer,
    isImplicit: false,
    modifiers: modifierSet(NONE),
    annotations: NONE,
    comments: NO_COMMENTS,
    typeParameters: NONE,
    superclass: undefined,
    interfaces: NONE,
    permits: NONE,
    components: NONE,
    constants: [],
    fields: [],
    methods: [],
    constructors: [],
    initializers: NONE,
    nested: [],
    scope: { unit },
    offset,
  };
  type.scope = { unit, type, method, localTypes };
  return type;
}

/** Reads the type that follows a head. It ends at `end` even when it is broken. */
export function readType(
  source: Source,
  head: Head,
  limit: number,
): { readonly declaration?: TypeDeclaration; readonly end: number } {
  const { tokens } = source;
  const nameAt = head.to + (tokens.kind(head.to) === AT ? 2 : 1);
  const end = Math.max(memberEnd(tokens, nameAt, limit), Math.min(nameAt, limit));
  const subject = (): string => (tokens.kind(nameAt) === NAME ? `the type ${tokens.name(nameAt)}` : "a type");
  const declaration = attempt(source.problems, subject, () => {
    const type = openType(source.scope, tokens.name(nameAt), tokens.start(nameAt));
    let body = nameAt;
    while (body < end && tokens.kind(body) !== OPEN_BRACE) body = tokens.next(body);
    if (body >= end) throw unexpected(tokens, end, end);
    readHeader(source, type, head, body);
    readBody(source, type, body);
    attempt(
      source.problems,
      () => `the end of ${type.name}`,
      () => requireClosed(tokens, body),
    );
    return type;
  });
  return { declaration, end };
}

function readHeader(outer: Source, type: OpenType, head: Head, body: number): void {
  const { tokens, problems } = outer;
  const { unit, method, localTypes } = type.scope;
  const source = { tokens, problems, scope: { unit, type, method, localTypes, isHeader: true } };
  const [kind, rule] = FORMS.get(tokens.kind(head.to)) ?? ["class", ""];
  const piece = new Piece(source, rule, { from: head.to, to: body + 1 });
  const clause = (...roles: readonly string[]): readonly TypeName[] =>
    roles.flatMap((role) => toTypeList(piece, part(piece.shape, role)?.parts[1], "interfaceTypeList"));
  const inInterface = isInterfaceLike(type.outer);
  const implied = [
    ...(inInterface ? ["public"] : []),
    ...(type.outer && (inInterface || kind !== "class") ? ["static"] : []),
  ];
  const permits = part(piece.shape, "classPermits") ?? part(piece.shape, "interfacePermits");
  const components = part(piece.shape, "recordHeader");

  Object.assign(type, readHead(source, head, tokens.next(body), implied));
  type.kind = kind;
  type.typeParameters = toTypeParameters(piece, part(piece.shape, "typeParameters"));
  type.superclass = clause("classExtends")[0];
  type.interfaces = clause("classImplements", "interfaceExtends");
  type.permits = parts(permits, "typeName").map((one) => toTypeName(piece, one));
  if (components) type.components = readParameters({ tokens, problems, scope: type.scope }, piece.inside(components));
}

function readBody({ tokens, problems }: Source, type: OpenType, opener: number): void {
  const source = { tokens, problems, scope: type.scope };
  const { from, to } = tokens.inside(opener);
  nested(tokens.start(opener), () => {
    let at = type.kind === "enum" ? readConstants(source, type, { from, to }) : from;
    while (at < to) {
      const head = outlineHead(tokens, { from: at, to });
      if (!startsType(tokens, head.to)) {
        at = readMember(source, type, head, to);
        continue;
      }
      const { declaration, end } = readType(source, head, to);
      if (declaration) type.nested.push(declaration);
      at = end;
    }
  });
}

/** Adds the field, method or constructor that follows a head, and returns its end. A broken one costs only itself. */
export function readMember(source: Source, type: OpenType, head: Head, limit: number): number {
  const { tokens } = source;
  const first = tokens.kind(head.to);
  if (first === OPEN_BRACE && head.modifiers.includes("static")) {
    type.initializers = [...(type.initializers ?? []), lazyBody(source, head.to)];
  }
  if (head.to < limit && (first === SEMICOLON || first === ELLIPSIS || first === OPEN_BRACE))
    return tokens.next(head.to);
  const end = isCloser(first) ? Math.min(head.to + 1, limit) : memberEnd(tokens, head.to, limit);
  const mark = afterMemberName(tokens, { from: head.to, to: end });
  const isField = tokens.kind(mark) !== OPEN_PAREN && tokens.kind(mark) !== OPEN_BRACE;
  const subject = (): string =>
    mark > head.to && tokens.kind(mark - 1) === NAME
      ? `the ${isField ? "field" : "method"} ${tokens.name(mark - 1)}`
      : "a member";
  attempt(source.problems, subject, () => {
    if (isField) return type.fields.push(...readFields(source, type, head, end));
    const method = readMethod(source, type, head, end);
    return (method.kind === "method" ? type.methods : type.constructors).push(method);
  });
  return end;
}

function afterMemberName(tokens: Tokens, { from, to }: Span): number {
  let at = from;
  for (let kind = tokens.kind(at); at < to; kind = tokens.kind(at)) {
    if (kind === OPEN_PAREN || kind === OPEN_BRACE || kind === EQUALS || kind === SEMICOLON) break;
    at = kind === AT ? annotationEnd(tokens, at) : at + 1;
  }
  return at;
}

function readConstants(source: Source, owner: OpenType, { from, to }: Span): number {
  const { tokens, scope } = source;
  let end = from;
  while (end < to && tokens.kind(end) !== SEMICOLON) end = tokens.next(end);
  for (const span of commaSeparated(tokens, { from, to: end }, parameterEnd)) {
    const head = outlineHead(tokens, span);
    if (span.from === span.to || tokens.kind(head.to) === ELLIPSIS) continue;
    attempt(
      source.problems,
      () => `a constant of ${owner.name}`,
      () => {
        const piece = new Piece(source, "enumConstant", { from: head.to, to: span.to });
        const [parentheses, body] = [part(piece.shape, "LBrace"), part(piece.shape, "classBody")];
        // The comment of the last constant may follow the semicolon.
        const last = span.to === end && end < to && !tokens.startsLine(end) ? end + 1 : span.to;
        owner.constants.push({
          kind: "constant",
          name: piece.name(piece.shape),
          owner,
          ...readHead(source, head, last, ["public", "static", "final"]),
          arguments: parentheses ? readExpressions(source, piece.inside(parentheses)) : [],
          body:
            body &&
            readAnonymousType(
              source,
              { kind: "named", name: owner.name, arguments: [], annotations: [], scope },
              piece.token(body),
            ),
          scope,
          offset: piece.offset(piece.shape),
        });
      },
    );
  }
  return end;
}

/** The supertype stands as `superclass`, since the text does not tell a class from an interface. */
export function readAnonymousType(source: Source, supertype: TypeName, opener: number): TypeDeclaration {
  const offset = source.tokens.start(opener);
  const type = openType(source.scope, `$${offset}`, offset);
  type.superclass = supertype;
  readBody(source, type, opener);
  return type;
}

/** Undefined when the statement there declares no type. */
export function readLocalType(source: Source, span: Span): ReturnType<typeof readType> | undefined {
  const head = outlineHead(source.tokens, span);
  if (!startsType(source.tokens, head.to)) return undefined;
  const local = readType(source, head, span.to);
  if (local.declaration) source.scope.localTypes?.push(local.declaration);
  return local;
}
