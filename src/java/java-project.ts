import type { Origin, SourceFile } from "../model";
import type { Block, Expression } from "./code";
import type {
  Annotated,
  Annotation,
  CompilationUnit,
  EnumConstant,
  Field,
  Located,
  Method,
  Scope,
  TypeDeclaration,
  TypeName,
} from "./declarations";
import type { Names } from "./name-table";
import type { Bindings, ClassType, JavaType, ResolvedName } from "./types";

/** A value known without running anything. A `char` is a string. */
export type Constant =
  | { readonly kind: "string"; readonly value: string }
  | { readonly kind: "number"; readonly value: number; readonly isFloating?: boolean }
  | { readonly kind: "boolean"; readonly value: boolean }
  | { readonly kind: "null" }
  | { readonly kind: "class"; readonly type: JavaType }
  | { readonly kind: "list"; readonly items: readonly Constant[] }
  | { readonly kind: "annotation"; readonly annotation: Annotation }
  /** An enum constant, or a static field with no source (`HttpStatus.OK`) or no constant value. */
  | {
      readonly kind: "symbol";
      readonly name: string;
      /** Absent under several wildcard static imports. */
      readonly owner?: ClassType;
      readonly declaration?: EnumConstant | Field;
    }
  /** `partial` is a concatenation with each unknown part as `{NAME}`. */
  | { readonly kind: "unknown"; readonly partial?: string };

/**
 * An annotation's attributes, evaluated. Each reader takes alternative names (`"value", "path"`) and uses
 * the first that is given; the default of an annotation with source counts as given. Readers of one value
 * take a list's first, and readers of lists take a lone value too.
 */
export interface AnnotationView {
  readonly annotation: Annotation;
  readonly type: ResolvedName;
  /** Whether the attribute is written at this use. */
  has(name: string): boolean;
  value(...names: readonly string[]): Constant | undefined;
  /** Undefined when empty. One that cannot be evaluated is reported, and has `{NAME}` for the unknown part. */
  string(...names: readonly string[]): string | undefined;
  /** As `string`, but it keeps empty ones. */
  strings(...names: readonly string[]): readonly string[];
  number(...names: readonly string[]): number | undefined;
  boolean(...names: readonly string[]): boolean | undefined;
  /** An enum constant's name. */
  symbol(...names: readonly string[]): string | undefined;
  symbols(...names: readonly string[]): readonly string[];
  class(...names: readonly string[]): JavaType | undefined;
  classes(...names: readonly string[]): readonly JavaType[];
  child(...names: readonly string[]): AnnotationView | undefined;
  children(...names: readonly string[]): readonly AnnotationView[];
}

/** A member as seen from some type, with that type's arguments carried to the member's owner. */
export interface Bound<Member> {
  readonly member: Member;
  readonly bindings: Bindings;
}

export interface BoundMethod extends Bound<Method> {
  /** The methods that it overrides or implements, nearest first. */
  readonly overridden: readonly Bound<Method>[];
}

/** A type's own members as the compiler sees them, with those of records and Lombok. */
export interface Members {
  readonly fields: readonly Field[];
  readonly methods: readonly Method[];
  readonly constructors: readonly Method[];
}

/** The sources as javac would see them. Files are parsed when first needed, and answers are cached. */
export interface JavaProject {
  /** Every file that was given, Java or not, sorted by path. */
  readonly files: readonly SourceFile[];

  /** Types, nested ones too, of the files in which an annotation with one of these simple names occurs. */
  typesUsing(annotations: Names): readonly TypeDeclaration[];
  /** Types, nested ones too, of the files that contain this text. Each call reads every file: use it sparingly. */
  typesMentioning(text: string | RegExp | ((text: string) => boolean)): readonly TypeDeclaration[];
  /** Types that carry one of these annotations, directly or through the project's own annotations. */
  typesAnnotated(annotations: Names): readonly TypeDeclaration[];
  /** The project's annotations that carry one of these, at any depth. */
  annotationsComposing(annotations: Names): readonly TypeDeclaration[];
  /** Every named type that extends or implements this one, at any depth. It needs no source itself. */
  subtypesOf(type: TypeDeclaration | Names): readonly TypeDeclaration[];
  /** The same in no order, and found one by one. */
  eachSubtype(type: TypeDeclaration): Iterable<TypeDeclaration>;
  /** Parses every file: for small inputs. */
  allTypes(): readonly TypeDeclaration[];
  packageAnnotations(unit: CompilationUnit): readonly Annotation[];

  /** By canonical or binary name. Of two modules that declare it, the one nearest to `from` wins. */
  findType(qualifiedName: string, from?: CompilationUnit): TypeDeclaration | undefined;
  typeNamed(qualifiedName: string, typeArguments?: readonly JavaType[]): ClassType;
  resolveName(name: string, scope: Scope): ResolvedName;
  resolve(type: TypeName, bindings?: Bindings): JavaType;
  /** A type written in a tag, a string or a setting: `java.util.List<Hat>`. Undefined if malformed. */
  parseType(text: string, scope?: Scope): JavaType | undefined;
  /** The type that an expression names, as `Response.Status` does in `Response.Status.OK`. */
  typeNamedBy(expression: Expression): ClassType | undefined;

  /** With arguments substituted, the superclass first. Empty for a type with no source. */
  directSupertypes(type: ClassType): readonly ClassType[];
  superclassOf(type: ClassType): ClassType | undefined;
  /** The type itself, its superclasses, then all interfaces, each once. It ends at types with no source. */
  ancestry(type: ClassType): readonly ClassType[];
  /** The first of `ancestry` with one of these names, with its arguments. */
  asAncestor(type: JavaType, names: Names): ClassType | undefined;

  /** As `method.body()`, but it reports what could not be read. */
  bodyOf(method: Method): Block | undefined;
  membersOf(type: TypeDeclaration): Members;
  /** Own and inherited, static ones too. An overridden method is found under its overrider. */
  methodsOf(type: ClassType): readonly BoundMethod[];
  /** Those of `methodsOf` with this name, at less cost. */
  methodsNamed(type: ClassType, name: string): readonly BoundMethod[];
  /** Own and inherited, the type's own first. */
  fieldsOf(type: ClassType): readonly Bound<Field>[];
  /** The field or enum constant that a name means there: own, inherited, enclosing or statically imported. */
  findVariable(name: string, scope: Scope): Field | EnumConstant | undefined;

  /** `locals` gives values to names that hide fields, such as a constructor's parameters. */
  evaluate(expression: Expression, locals?: ReadonlyMap<string, Constant>): Constant;
  /**
   * The value of an instance's field (`code`) or accessor (`getCode()`, `code()`), traced through its
   * constructor. The instance is an enum constant, or a static field that holds a `new` expression.
   */
  instanceValue(instance: EnumConstant | Field, member: string): Constant;

  view(annotation: Annotation): AnnotationView;
  /** As `view(annotation).type.declaration`, at less cost for the many that have none. */
  declarationOf(annotation: Annotation): TypeDeclaration | undefined;
  /** The first with one of these names that stands directly on the target. */
  annotation(target: Annotated | undefined, names: Names): AnnotationView | undefined;
  /** All of them, with those inside a container such as `@ApiResponses` or `@Size.List`. */
  annotations(target: Annotated | undefined, names: Names): readonly AnnotationView[];
  /** The way to one of these through the project's own annotations: the one on the target first, the match last. */
  annotationPath(target: Annotated | undefined, names: Names): readonly AnnotationView[] | undefined;

  origin(located: Located): Origin;
}
