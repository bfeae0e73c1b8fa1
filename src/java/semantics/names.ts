// What a written name means, by the scoping rules of JLS 6.
import type { CompilationUnit, EnumConstant, Field, Import, Scope, TypeDeclaration } from "../declarations";
import { simpleNameOf } from "../name-table";
import { declaredType, type ClassType, type ResolvedName } from "../types";
import { remembered } from "./memo";
import type { SourceIndex } from "./source-index";

const JAVA_LANG = new Set(
  "Object String CharSequence StringBuilder StringBuffer Boolean Byte Character Short Integer Long Float Double Number Void Class Enum Record Iterable Comparable Cloneable AutoCloseable Runnable Thread Math System Override Deprecated SuppressWarnings FunctionalInterface SafeVarargs Throwable Error AssertionError Exception RuntimeException IllegalArgumentException IllegalStateException NullPointerException NumberFormatException UnsupportedOperationException SecurityException ArithmeticException ClassCastException ClassNotFoundException IndexOutOfBoundsException InterruptedException IllegalAccessException StackTraceElement".split(
    " ",
  ),
);

function certain(name: string, declaration?: TypeDeclaration): ResolvedName {
  return { name, simpleName: simpleNameOf(name), candidates: [name], isLoose: false, declaration };
}

const declared = (declaration: TypeDeclaration): ResolvedName => certain(declaration.qualifiedName, declaration);
const qualifierOf = (name: string): string => name.slice(0, Math.max(0, name.lastIndexOf(".")));

export class NameResolver {
  readonly #inType = new Map<TypeDeclaration, Map<string, ResolvedName>>();
  readonly #inUnit = new Map<CompilationUnit, Map<string, ResolvedName>>();
  readonly #imports = new Map<CompilationUnit, ReadonlyMap<string, readonly Import[]>>();

  constructor(
    private readonly index: SourceIndex,
    private readonly ancestry: (type: ClassType) => readonly ClassType[],
    private readonly fieldsOf: (type: TypeDeclaration) => readonly Field[],
  ) {}

  findType(qualifiedName: string, from?: CompilationUnit): TypeDeclaration | undefined {
    const segments = qualifiedName.split(".");
    for (let count = segments.length - 1; count >= 0; count--) {
      const packageName = segments.slice(0, count).join(".");
      const [first = "", ...inner] = segments.slice(count);
      const top = this.index.hasPackage(packageName) ? this.#topLevel(packageName, first, from) : undefined;
      if (top)
        return inner.reduce<TypeDeclaration | undefined>((type, name) => type && this.#memberType(type, name), top);
    }
    return qualifiedName.includes("$") ? this.findType(qualifiedName.replaceAll("$", "."), from) : undefined;
  }

  resolve(name: string, scope: Scope): ResolvedName {
    const dot = name.indexOf(".");
    if (dot < 0) return this.#simple(name, scope);
    const first = this.#simple(name.slice(0, dot), scope);
    const rest = name.slice(dot + 1);
    if (first.declaration) {
      const member = rest
        .split(".")
        .reduce<TypeDeclaration | undefined>((type, one) => type && this.#memberType(type, one), first.declaration);
      if (member) return declared(member);
    } else if (/^\p{Ll}/u.test(name)) return certain(name, this.findType(name, scope.unit));
    const candidates = first.candidates.map((candidate) => `${candidate}.${rest}`);
    return { name: `${first.name}.${rest}`, simpleName: simpleNameOf(name), candidates, isLoose: first.isLoose };
  }

  #simple(name: string, { unit, type, isHeader, localTypes }: Scope): ResolvedName {
    const local = localTypes?.find((one) => one.name === name);
    if (local) return declared(local);
    if (!type)
      return remembered(
        remembered(this.#inUnit, unit, () => new Map()),
        name,
        () => this.#inFile(name, unit),
      );
    const outside = (): ResolvedName => this.#simple(name, type.outer?.scope ?? { unit });
    if (isHeader) return outside();
    return remembered(
      remembered(this.#inType, type, () => new Map()),
      name,
      () => {
        const member = this.#memberType(type, name);
        return member ? declared(member) : outside();
      },
    );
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
    const own =
      from?.packageName === packageName ? from.types.find((type) => type.name === name && !type.isImplicit) : undefined;
    return (
      own ??
      this.index.primaryType(packageName, name, from) ??
      (JAVA_LANG.has(name) ? undefined : this.index.secondaryType(packageName, name, from))
    );
  }

  /** By the simple name that they import; wildcards under `*`. */
  importsOf(unit: CompilationUnit, name: string): readonly Import[] {
    const byName = remembered(this.#imports, unit, () => {
      const groups = new Map<string, Import[]>();
      for (const one of unit.imports)
        remembered(groups, one.isWildcard ? "*" : simpleNameOf(one.name), () => []).push(one);
      return groups;
    });
    return byName.get(name) ?? [];
  }

  #inFile(name: string, unit: CompilationUnit): ResolvedName {
    // A static import of the constant `DELETE` does not hide the annotation of that name.
    const imported = this.importsOf(unit, name).find(
      (one) => !one.isStatic || /[a-z]/.test(name) || this.findType(one.name, unit),
    );
    if (imported) {
      const found = this.findType(imported.name, unit);
      return found ? declared(found) : certain(imported.name);
    }
    const sibling = this.#topLevel(unit.packageName, name, unit);
    if (sibling) return declared(sibling);
    const libraries: string[] = [];
    for (const wildcard of this.importsOf(unit, "*")) {
      const holder = this.index.hasPackage(wildcard.name) ? undefined : this.findType(wildcard.name, unit);
      const found = holder ? this.#memberType(holder, name) : this.index.primaryType(wildcard.name, name, unit);
      if (found) return declared(found);
      if (!holder) libraries.push(`${wildcard.name}.${name}`);
    }
    if (JAVA_LANG.has(name)) return certain(`java.lang.${name}`);
    const isLoose = !unit.packageName || unit.imports.length === 0;
    const candidates = [
      ...libraries,
      ...(unit.packageName ? [`${unit.packageName}.${name}`] : []),
      `java.lang.${name}`,
    ];
    return { name, simpleName: name, candidates, isLoose };
  }

  /** Own or inherited. */
  memberVariable(type: TypeDeclaration, name: string): Field | EnumConstant | undefined {
    for (const { declaration } of this.ancestry(declaredType(type))) {
      const found =
        declaration &&
        (declaration.constants.find((one) => one.name === name) ??
          this.fieldsOf(declaration).find((one) => one.name === name));
      if (found && (declaration === type || !found.modifiers.has("private"))) return found;
    }
    return undefined;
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
