// Declarations as written. They depend on their own file alone, so an unchanged file is never parsed again.
import type { Block, Expression } from "./code";

export interface CompilationUnit {
  readonly path: string;
  readonly text: string;
  /** Empty for the default package. */
  readonly packageName: string;
  readonly packageAnnotations: readonly Annotation[];
  readonly imports: readonly Import[];
  /** Members with no class around them are gathered in one type, marked `isImplicit`. */
  readonly types: readonly TypeDeclaration[];
  /** Of declarations. A body's problems are in its `Block`. */
  readonly problems: readonly SyntaxProblem[];
}

export interface SyntaxProblem {
  readonly offset: number;
  /** What was lost: "the method find". */
  readonly subject: string;
  readonly reason: string;
}

export interface Import {
  /** Without a trailing `.*`. */
  readonly name: string;
  /** The name that it brings in, or `*`. */
  readonly simpleName: string;
  readonly isStatic: boolean;
}

/** Where a name was written, which decides what it means. */
export interface Scope {
  readonly unit: CompilationUnit;
  readonly type?: TypeDeclaration;
  readonly method?: Method;
  /** In the type's own annotations and `extends` clause, where its members are not yet in scope. */
  readonly isHeader?: boolean;
  /** Those declared in the method's body. */
  readonly localTypes?: TypeDeclaration[];
}

/** Anything with a place in a file. */
export interface Located {
  readonly scope: Scope;
  readonly offset: number;
}

export interface Annotation extends Located {
  /** As written, without the `@`. */
  readonly name: string;
  /** The last part of the name. */
  readonly simpleName: string;
  /** A lone value is named `value`. */
  readonly arguments: ReadonlyMap<string, Expression>;
}

/** A type as written. `void` is a primitive, and `var` a name. */
export type TypeName = { readonly annotations: readonly Annotation[] } & (
  | { readonly kind: "primitive"; readonly name: string }
  | { readonly kind: "named"; readonly name: string; readonly arguments: readonly TypeName[]; readonly scope: Scope }
  | { readonly kind: "array"; readonly element: TypeName }
  | { readonly kind: "wildcard"; readonly upper?: TypeName; readonly lower?: TypeName }
);

export interface TypeParameter {
  readonly name: string;
  readonly bounds: readonly TypeName[];
}

/** Raw text, with its markers. */
export interface Comments {
  /** The last doc comment before the declaration, or a run of `///` lines. */
  readonly doc?: string;
  /** Ordinary comments directly above it, one entry each. */
  readonly leading?: readonly string[];
  /** A comment after it on its own last line. */
  readonly trailing?: string;
}

/** `offset` is that of the name. */
interface DeclarationBase extends Located {
  readonly name: string;
  /** With the implicit ones: an interface's members are `public`, its fields `static` and `final`. */
  readonly modifiers: ReadonlySet<string>;
  readonly annotations: readonly Annotation[];
  readonly comments: Comments;
}

export interface TypeDeclaration extends DeclarationBase {
  readonly kind: "class" | "interface" | "enum" | "record" | "annotation";
  /** Canonical: `a.b.Outer.Inner`. */
  readonly qualifiedName: string;
  readonly outer?: TypeDeclaration;
  readonly isImplicit?: boolean;
  readonly typeParameters: readonly TypeParameter[];
  readonly superclass?: TypeName;
  /** Also those that an interface extends. */
  readonly interfaces: readonly TypeName[];
  readonly permits: readonly TypeName[];
  readonly components: readonly Parameter[];
  readonly constants: readonly EnumConstant[];
  readonly fields: readonly Field[];
  readonly methods: readonly Method[];
  readonly constructors: readonly Method[];
  /** The `static { … }` blocks, each parsed on first use. */
  readonly initializers?: readonly (() => Block | undefined)[];
  readonly nested: readonly TypeDeclaration[];
}

export interface Field extends DeclarationBase {
  readonly kind: "field";
  readonly owner: TypeDeclaration;
  readonly type: TypeName;
  /** Parsed on first use. */
  readonly initializer: () => Expression | undefined;
}

export interface Parameter extends DeclarationBase {
  readonly kind: "parameter";
  /** An array for `T...`. */
  readonly type: TypeName;
  readonly isVarargs: boolean;
}

export interface Method extends DeclarationBase {
  readonly kind: "method" | "constructor";
  readonly owner: TypeDeclaration;
  readonly typeParameters: readonly TypeParameter[];
  /** `void` for a constructor. A record's compact constructor has the components as parameters. */
  readonly returnType: TypeName;
  readonly parameters: readonly Parameter[];
  readonly throws: readonly TypeName[];
  /** Of an annotation's element. */
  readonly defaultValue?: Expression;
  /** The body's source, braces included: searching it costs far less than parsing it. */
  readonly bodyText?: string;
  /** Parsed on first use. */
  readonly body: () => Block | undefined;
  /** The field or record component that an accessor was generated for. */
  readonly generatedFrom?: Field | Parameter;
}

export interface EnumConstant extends DeclarationBase {
  readonly kind: "constant";
  readonly owner: TypeDeclaration;
  readonly arguments: readonly Expression[];
  /** The constant's own class body. */
  readonly body?: TypeDeclaration;
}

export type Declaration = TypeDeclaration | Field | Parameter | Method | EnumConstant;

export interface Annotated {
  readonly annotations: readonly Annotation[];
}
