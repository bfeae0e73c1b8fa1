// Expressions and statements, reduced to what documentation needs. Parentheses and labels leave no trace.
import type { Annotation, Located, SyntaxProblem, TypeDeclaration, TypeName } from "./declarations";

export type LiteralType = "string" | "char" | "int" | "long" | "float" | "double" | "boolean" | "null";

export type Expression = Located &
  (
    | { readonly kind: "literal"; readonly type: LiteralType; readonly value: string | number | boolean | null }
    /** A variable, field, type or package; also `this` and `super`. */
    | { readonly kind: "name"; readonly name: string }
    /** `a.b`, whatever `a` turns out to be. */
    | { readonly kind: "member"; readonly target: Expression; readonly name: string }
    /** `offset` is that of the name. `this(…)` and `super(…)` are calls with those names. */
    | {
        readonly kind: "call";
        readonly target?: Expression;
        readonly name: string;
        readonly typeArguments: readonly TypeName[];
        readonly arguments: readonly Expression[];
      }
    | {
        readonly kind: "new";
        readonly type: TypeName;
        readonly isDiamond: boolean;
        readonly arguments: readonly Expression[];
        readonly body?: TypeDeclaration;
      }
    /** `{a, b}`, or `new T[]{a, b}` and `new T[n]` with the array's type. */
    | { readonly kind: "array"; readonly type?: TypeName; readonly items: readonly Expression[] }
    | { readonly kind: "index"; readonly target: Expression; readonly index: Expression }
    | { readonly kind: "class"; readonly type: TypeName }
    /** `a::b`. The name may be `new`. */
    | { readonly kind: "reference"; readonly target: Expression; readonly name: string }
    | { readonly kind: "lambda"; readonly parameters: readonly Variable[]; readonly body: Expression | Block }
    | { readonly kind: "cast"; readonly type: TypeName; readonly operand: Expression }
    | { readonly kind: "unary"; readonly operator: string; readonly operand: Expression }
    /** A run of one operator, from left to right, so that a long `+` chain is not a deep tree. */
    | { readonly kind: "binary"; readonly operator: string; readonly operands: readonly Expression[] }
    | { readonly kind: "assign"; readonly operator: string; readonly target: Expression; readonly value: Expression }
    | {
        readonly kind: "instanceof";
        readonly operand: Expression;
        readonly type?: TypeName;
        readonly bindings: readonly Variable[];
      }
    | {
        readonly kind: "ternary";
        readonly condition: Expression;
        readonly whenTrue: Expression;
        readonly whenFalse: Expression;
      }
    | { readonly kind: "switch"; readonly subject: Expression; readonly cases: readonly SwitchCase[] }
    | { readonly kind: "annotation"; readonly annotation: Annotation }
    /** Text that could not be parsed. */
    | { readonly kind: "unreadable" }
  );

export type ExpressionOf<Kind extends Expression["kind"]> = Extract<Expression, { kind: Kind }>;

export interface Variable {
  readonly name: string;
  /** Absent for `var` and for a lambda's bare parameter. */
  readonly type?: TypeName;
  readonly initializer?: Expression;
}

export interface SwitchCase {
  /** Empty for `default` and for patterns. */
  readonly labels: readonly Expression[];
  readonly isDefault: boolean;
  readonly bindings: readonly Variable[];
  readonly isArrow: boolean;
  /** In a switch expression, `-> value;` is a `yield`. */
  readonly statements: readonly Statement[];
}

export interface Block extends Located {
  readonly kind: "block";
  readonly statements: readonly Statement[];
  /** On a method's own body: what could not be parsed anywhere inside it. */
  readonly problems?: readonly SyntaxProblem[];
}

export interface CatchClause {
  readonly name: string;
  readonly types: readonly TypeName[];
  readonly body: Block;
}

export type Statement =
  | Block
  | (Located &
      (
        | { readonly kind: "variables"; readonly variables: readonly Variable[] }
        | { readonly kind: "expression"; readonly expression: Expression }
        | { readonly kind: "return"; readonly value?: Expression }
        | { readonly kind: "yield"; readonly value: Expression }
        | { readonly kind: "throw"; readonly value: Expression }
        | {
            readonly kind: "if";
            readonly condition: Expression;
            readonly whenTrue: Statement;
            readonly whenFalse?: Statement;
          }
        /** `for`, `while` and `do`. */
        | {
            readonly kind: "loop";
            readonly setup: readonly Statement[];
            readonly condition?: Expression;
            readonly updates: readonly Expression[];
            readonly body: Statement;
          }
        | { readonly kind: "each"; readonly variable: Variable; readonly items: Expression; readonly body: Statement }
        | { readonly kind: "switch"; readonly subject: Expression; readonly cases: readonly SwitchCase[] }
        | {
            readonly kind: "try";
            readonly resources: readonly Variable[];
            readonly body: Block;
            readonly catches: readonly CatchClause[];
            readonly finalizer?: Block;
          }
        | { readonly kind: "type"; readonly declaration: TypeDeclaration }
        /** `break` and `continue`. */
        | { readonly kind: "jump" }
        /** `;` and `assert`. */
        | { readonly kind: "empty" }
        | { readonly kind: "unreadable" }
      ));
