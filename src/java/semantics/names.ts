// What a written name means, by the scoping rules of JLS 6.
import type { CompilationUnit, EnumConstant, Field, Import, Scope, TypeDeclaration } from "../declarations";
import { simpleNameOf } from "../name-table";
import { canonical } from "../outline/name-pool";
import { classType, declaredType, libraryType, type ClassType } from "../types";
import { remembered } from "./memo";
import type { SourceIndex } from "./source-index";

const JAVA_LANG = new Set(
  "Object String CharSequence StringBuilder StringBuffer Boolean Byte Character Short Integer Long Float Double Number Void Class Enum Record Iterable Comparable Cloneable AutoCloseable Runnable Thread Math System Override Deprecated SuppressWarnings FunctionalInterface SafeVarargs Throwable Error AssertionError Exception RuntimeException IllegalArgumentException IllegalStateException NullPointerException NumberFormatException UnsupportedOperationException SecurityException ArithmeticException ClassCastException ClassNotFoundException IndexOutOfBoundsException InterruptedException IllegalAccessException StackTraceElement".split(
    " ",
  ),
);

const qualifierOf = (name: string): string => name.slice(0, Math.max(0, name.lastIndexOf(".")));

export class NameResolver {
  readonly #qualified = new Map<string, ClassType>();
  readonly #simpleNames = new Map<TypeDeclaration | CompilationUnit, Map<string, ClassType>>();
  readonly #variables = new Map<TypeDeclaration, Map<string, Field | EnumConstant>>();

  constructor(
    private readonly index: SourceIndex,
    private readonly ancestry: (type: ClassType) => readonly ClassType[],
    private readonly fieldsOf: (type: TypeDeclaration) => readonly Field[],
  ) {}

  /** The type with a qualified name, with its source if there is any. */
  typeNamed(qualifiedName: string, from?: CompilationUnit): ClassType {
    const known = this.#qualified.get(qualifiedName);
    if (known) return known;
    const choicesBefore = this.index.choiceCount;
    const declaration = this.#search(qualifiedName, from);
    const type = declaration ? declaredType(declaration) : libraryType(canonical(qualifiedName));
    // The answer holds for every file, unless several modules declare the type, or an ancestry is still being walked.
    const isSettled = declaration
      ? !declaration.outer
      : !this.index.hasPackage(qualifierOf(qualifierOf(qualifiedName)));
    if (isSettled && this.index.choiceCount === choicesBefore) this.#qualified.set(qualifiedName, type);
    return type;
  }

  findType(qualifiedName: string, from?: CompilationUnit): TypeDeclaration | undefined {
    return this.typeNamed(qualifiedName, from).declaration;
  }

  #search(qualifiedName: string, from: CompilationUnit | undefined): TypeDeclaration | undefined {
    for (let packageName = qualifiedName; packageName;) {
      packageName = qualifierOf(packageName);
      if (!this.index.hasPackage(packageName)) continue;
      const [first = "", ...inner] = qualifiedName.slice(packageName ? packageName.length + 1 : 0).split(".");
      const top = this.#topLevel(packageName, first, from);
      if (top)
        return inner.reduce<TypeDeclaration | undefined>((type, name) => type && this.#memberType(type, name), top);
    }
    return qualifiedName.includes("$") ? this.findType(qualifiedName.replaceAll("$", "."), from) : undefined;
  }

  resolve(name: string, scope: Scope): ClassType {
    const dot = name.indexOf(".");
    if (dot < 0) return this.#simple(name, scope);
    const first = this.#simple(name.slice(0, dot), scope);
    const rest = name.slice(dot + 1);
    if (first.declaration) {
      const member = rest
        .split(".")
        .reduce<TypeDeclaration | undefined>((type, one) => type && this.#memberType(type, one), first.declaration);
      if (member) return declaredType(member);
    } else if (/^\p{Ll}/u.test(name)) return this.typeNamed(name, scope.unit);
    const candidates = first.candidates.map((candidate) => `${candidate}.${rest}`);
    return classType({
      name: `${first.name}.${rest}`,
      simpleName: simpleNameOf(name),
      candidates,
      isLoose: first.isLoose,
    });
  }

  #simple(name: string, { unit, type, isHeader, localTypes }: Scope): ClassType {
    const local = localTypes?.find((one) => one.name === name);
    if (local) return declaredType(local);
    const inner = isHeader ? undefined : type;
    if (type && !inner) return this.#simple(name, type.outer?.scope ?? { unit });
    let known = this.#simpleNames.get(inner ?? unit);
    if (!known) this.#simpleNames.set(inner ?? unit, (known = new Map()));
    let found = known.get(name);
    if (!found) known.set(name, (found = inner ? this.#inType(name, inner) : this.#inFile(name, unit)));
    return found;
  }

  #inType(name: string, type: TypeDeclaration): ClassType {
    const member = this.#memberType(type, name);
    if (member) return declaredType(member);
    return type.outer ? this.#simple(name, type.outer.scope) : this.#inFile(name, type.scope.unit);
  }

  #memberType(type: TypeDeclaration, name: string): TypeDeclaration | undefined {
    const own = type.nested.find((one) => one.name === name);
    if (own || (!type.superclass && type.interfaces.length === 0)) return own;
    for (const { declaration } of this.ancestry(declaredType(type))) {
      const inherited = declaration?.nested.find((one) => one.name === name && !one.modifiers.has("private"));
      if (inherited) return inherited;
    }
    return undefined;
  }

  #topLevel(packageName: string, name: string, from: CompilationUnit | undefined): TypeDeclaration | undefined {
    return (
      this.index.primaryType(packageName, name, from) ??
      (JAVA_LANG.has(name) ? undefined : this.index.secondaryType(packageName, name, from))
    );
  }

  /** By the simple name that they import; wildcards under `*`. */
  importsOf(unit: CompilationUnit, name: string): readonly Import[] {
    return unit.imports.filter((one) => one.simpleName === name);
  }

  #inFile(name: string, unit: CompilationUnit): ClassType {
    // A static import of the constant `DELETE` does not hide the annotation of that name.
    const imported = unit.imports.find(
      (one) => one.simpleName === name && (!one.isStatic || /[a-z]/.test(name) || this.findType(one.name, unit)),
    );
    if (imported) return this.typeNamed(imported.name, unit);
    const own = unit.types.find((type) => type.name === name && !type.isImplicit);
    const sibling = own ?? this.#topLevel(unit.packageName, name, unit);
    if (sibling) return declaredType(sibling);
    const libraries: string[] = [];
    for (const wildcard of this.importsOf(unit, "*")) {
      const holder = this.index.hasPackage(wildcard.name) ? undefined : this.findType(wildcard.name, unit);
      const found = holder ? this.#memberType(holder, name) : this.index.primaryType(wildcard.name, name, unit);
      if (found) return declaredType(found);
      if (!holder) libraries.push(`${wildcard.name}.${name}`);
    }
    if (JAVA_LANG.has(name)) return this.typeNamed(`java.lang.${name}`);
    const isLoose = !unit.packageName || unit.imports.length === 0;
    const candidates = [
      ...libraries,
      ...(unit.packageName ? [`${unit.packageName}.${name}`] : []),
      `java.lang.${name}`,
    ];
    return classType({ name, simpleName: name, candidates, isLoose });
  }

  /** Own or inherited. */
  memberVariable(type: TypeDeclaration, name: string): Field | EnumConstant | undefined {
    for (const { declaration } of this.ancestry(declaredType(type))) {
      const found = declaration && this.#variablesOf(declaration).get(name);
      if (found && (declaration === type || !found.modifiers.has("private"))) return found;
    }
    return undefined;
  }

  #variablesOf(type: TypeDeclaration): ReadonlyMap<string, Field | EnumConstant> {
    return remembered(this.#variables, type, () => {
      const variables = new Map<string, Field | EnumConstant>();
      for (const one of [...type.constants, ...this.fieldsOf(type)])
        if (!variables.has(one.name)) variables.set(one.name, one);
      return variables;
    });
  }

  findVariable(name: string, scope: Scope): Field | EnumConstant | undefined {
    for (let type = scope.type; type; type = type.outer) {
      const found = this.memberVariable(type, name);
      if (found) return found;
    }
    for (const holder of this.staticHolders(name, scope.unit)) {
      const type = this.findType(holder, scope.unit);
      const found = type && this.memberVariable(type, name);
      if (found) return found;
    }
    return undefined;
  }

  /** The types from which a static import may bring this name. */
  staticHolders(name: string, unit: CompilationUnit): readonly string[] {
    const single = this.importsOf(unit, name).filter((one) => one.isStatic);
    if (single.length > 0) return single.map((one) => qualifierOf(one.name));
    return this.importsOf(unit, "*").flatMap((one) => (one.isStatic ? [one.name] : []));
  }
}
