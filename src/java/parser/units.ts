import type { SourceFile } from "../../model";
import type {
  Annotation,
  CompilationUnit,
  Import,
  Scope,
  SyntaxProblem,
  TypeDeclaration,
  TypeName,
} from "../declarations";
import { qualifiedNameEnd } from "../outline/extents";
import { DOT, kindOf, NAME, SEMICOLON } from "../outline/token-kinds";
import { Tokens } from "../outline/tokens";
import { qualifiedName } from "./annotations";
import { attempt, unexpected } from "./failure";
import { outlineHead, readHead } from "./heads";
import { Piece, type Source } from "./piece";
import { openType, readMember, readType, startsType, type OpenType } from "./type-declarations";
import { toTypeName } from "./type-names";

const [PACKAGE, IMPORT, STATIC, STAR] = [kindOf("package"), kindOf("import"), kindOf("static"), kindOf("*")];

/** The packages of `import module java.base` that documentation meets. */
const BASE_MODULE = [
  "util",
  "util.concurrent",
  "util.stream",
  "util.function",
  "time",
  "math",
  "net",
  "io",
  "nio.file",
];

export function fileStem(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1).replace(/\.java$/i, "");
}

/** Reads a file's declarations. It never throws: what is broken is left out, and listed in `problems`. */
export function parseUnit({ path, text }: SourceFile): CompilationUnit {
  const tokens = new Tokens(text);
  const imports: Import[] = [];
  const types: TypeDeclaration[] = [];
  const problems: SyntaxProblem[] = [];
  const unit = {
    path,
    text,
    packageName: "",
    packageAnnotations: [] as readonly Annotation[],
    imports,
    types,
    problems,
  };
  const source = { tokens, scope: { unit }, problems };
  let implicit: OpenType | undefined;

  for (let at = 0; at < tokens.count;) {
    const head = outlineHead(tokens, { from: at, to: tokens.count });
    const kind = tokens.kind(head.to);
    if (kind === IMPORT) at = readImport(source, head.to, imports);
    else if (kind === PACKAGE) {
      const end = qualifiedNameEnd(tokens, head.to + 1);
      unit.packageName = qualifiedName(tokens, head.to + 1, end);
      unit.packageAnnotations =
        attempt(
          problems,
          () => "the package's annotations",
          () => readHead(source, head, end).annotations,
        ) ?? [];
      at = afterSemicolon(source, end, "the package");
    } else if (startsType(tokens, head.to)) {
      const { declaration, end } = readType(source, head, tokens.count);
      if (declaration) types.push(declaration);
      at = end;
    } else {
      implicit ??= Object.assign(openType(source.scope, fileStem(path), tokens.start(at)), { isImplicit: true });
      at = readMember({ tokens, problems, scope: implicit.scope }, implicit, head, tokens.count);
    }
  }
  if (implicit && implicit.methods.length + implicit.fields.length > 0) types.push(implicit);
  return unit;
}

function readImport(source: Source, at: number, imports: Import[]): number {
  const { tokens } = source;
  const isStatic = tokens.kind(at + 1) === STATIC;
  const isModule = tokens.kind(at + 2) === NAME && tokens.text(at + 1) === "module";
  const from = at + (isStatic || isModule ? 2 : 1);
  const end = qualifiedNameEnd(tokens, from);
  const name = qualifiedName(tokens, from, end);
  const isWildcard = tokens.kind(end) === DOT && tokens.kind(end + 1) === STAR;
  if (!isModule && end > from) imports.push({ name, simpleName: isWildcard ? "*" : tokens.name(end - 1), isStatic });
  if (isModule && (name === "java.base" || name === "java.se")) {
    imports.push(...BASE_MODULE.map((one) => ({ name: `java.${one}`, simpleName: "*", isStatic })));
  }
  return afterSemicolon(source, isWildcard ? end + 2 : end, "an import");
}

function afterSemicolon({ tokens, problems }: Source, at: number, subject: string): number {
  if (tokens.kind(at) === SEMICOLON) return at + 1;
  const { offset, message } = unexpected(tokens, at, at);
  problems.push({ offset, subject, reason: message });
  let next = at;
  while (next < tokens.count && !tokens.startsLine(next)) next++;
  return next;
}

/** A type written outside the code, as in a tag or a setting. */
export function parseTypeName(text: string, scope: Scope): TypeName | undefined {
  const tokens = new Tokens(text);
  return attempt([], String, () => {
    const piece = new Piece({ tokens, scope, problems: [] }, "result", { from: 0, to: tokens.count });
    return toTypeName(piece, piece.shape);
  });
}
