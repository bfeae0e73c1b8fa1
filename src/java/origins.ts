import { diagnostic, type Diagnostic, type Origin, type SourceFile } from "../model";
import type { CompilationUnit, SyntaxProblem, TypeDeclaration } from "./declarations";
import { parseUnit } from "./parser/units";

const lineStartsOf = new WeakMap<SourceFile, readonly number[]>();

function lineStarts(file: SourceFile): readonly number[] {
  const known = lineStartsOf.get(file);
  if (known) return known;
  const { text } = file;
  const ending = text.includes("\n") ? "\n" : "\r";
  const starts = [0];
  for (let at = text.indexOf(ending); at >= 0; at = text.indexOf(ending, at + 1)) starts.push(at + 1);
  lineStartsOf.set(file, starts);
  return starts;
}

export function originAt(file: SourceFile, offset: number): Origin {
  const starts = lineStarts(file);
  let low = 0;
  for (let high = starts.length; high - low > 1;) {
    const middle = (low + high) >> 1;
    if ((starts[middle] ?? 0) <= offset) low = middle;
    else high = middle;
  }
  return { file: file.path, line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
}

export function problemDiagnostic(unit: CompilationUnit, { subject, reason, offset }: SyntaxProblem): Diagnostic {
  return diagnostic("syntax-error", { name: subject, reason }, originAt(unit, offset));
}

export function withNested(types: readonly TypeDeclaration[]): readonly TypeDeclaration[] {
  return types.flatMap((type) => (type.nested.length > 0 ? [type, ...withNested(type.nested)] : type));
}

/** Every syntax error of a file, those in bodies and initializers too. */
export function syntaxDiagnostics(file: SourceFile): Diagnostic[] {
  const unit = parseUnit(file);
  const inBodies = withNested(unit.types).flatMap((type) => {
    for (const field of type.fields) field.initializer();
    return [...type.methods, ...type.constructors].flatMap((method) => method.body()?.problems ?? []);
  });
  return [...unit.problems, ...inBodies]
    .sort((left, right) => left.offset - right.offset)
    .map((problem) => problemDiagnostic(unit, problem));
}
