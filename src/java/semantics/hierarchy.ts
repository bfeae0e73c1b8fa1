// Generic substitution and inheritance.
import type { Field, Method, Scope, TypeDeclaration, TypeName, TypeParameter } from "../declarations";
import type { Bound, BoundMethod, Members } from "../java-project";
import {
  bindingsOf,
  classType,
  declaredType,
  NO_BINDINGS,
  outerVariablesOf,
  typeText,
  upperBound,
  type Bindings,
  type ClassType,
  type JavaType,
} from "../types";
import { remembered } from "./memo";

const MOST_ANCESTORS = 200;
const NONE: readonly never[] = [];

function typeParameterNamed(name: string, { method, type }: Scope): TypeParameter | undefined {
  const own = namedAmong(method?.typeParameters, name) ?? namedAmong(type?.typeParameters, name);
  return own ?? (type?.outer && typeParameterNamed(name, type.outer.scope));
}

function namedAmong(parameters: readonly TypeParameter[] | undefined, name: string): TypeParameter | undefined {
  return parameters?.length ? parameters.find((one) => one.name === name) : undefined;
}

function sharedArguments(
  inner: TypeDeclaration | undefined,
  ownCount: number,
  bindings: Bindings,
): readonly JavaType[] {
  if (!inner?.outer || bindings.size === 0 || inner.typeParameters.length !== ownCount) return NONE;
  const given = outerVariablesOf(inner).map((variable) => bindings.get(variable));
  return given.every((one) => one !== undefined) ? given : [];
}

/** Otherwise its ancestors are the same whatever its arguments are. */
function passesArgumentsOn({ superclass, interfaces, outer }: TypeDeclaration): boolean {
  const isGeneric = (type: TypeName | undefined): boolean => type?.kind === "named" && type.arguments.length > 0;
  return outer !== undefined || isGeneric(superclass) || interfaces.some(isGeneric);
}

export class Hierarchy {
  readonly #openBounds: TypeParameter[] = [];
  readonly #openTypes = new Set<TypeDeclaration>();
  readonly #ancestors = new Map<TypeDeclaration, readonly ClassType[]>();
  readonly #methods = new Map<TypeDeclaration, Map<string | undefined, readonly BoundMethod[]>>();

  constructor(
    private readonly resolveName: (name: string, scope: Scope) => ClassType,
    private readonly membersOf: (type: TypeDeclaration) => Members,
  ) {}

  resolve(type: TypeName, bindings: Bindings = NO_BINDINGS): JavaType {
    const annotations = type.annotations.length > 0 ? type.annotations : undefined;
    switch (type.kind) {
      case "primitive":
        return { kind: "primitive", name: type.name, annotations };
      case "array":
        return { kind: "array", element: this.resolve(type.element, bindings), annotations };
      case "wildcard":
        return {
          kind: "wildcard",
          upper: type.upper && this.resolve(type.upper, bindings),
          lower: type.lower && this.resolve(type.lower, bindings),
          annotations,
        };
      case "named": {
        const parameter = typeParameterNamed(type.name, type.scope);
        if (parameter) {
          const given = bindings.get(parameter) ?? this.#unbound(parameter, bindings);
          return annotations ? { ...given, annotations: [...annotations, ...(given.annotations ?? [])] } : given;
        }
        const named = this.resolveName(type.name, type.scope);
        const shared = sharedArguments(named.declaration, type.arguments.length, bindings);
        if (type.arguments.length + shared.length === 0 && !annotations) return named;
        const own = type.arguments.map((one) => this.resolve(one, bindings));
        return classType(named, shared.length > 0 ? [...own, ...shared] : own, annotations);
      }
    }
  }

  /** Within its own bound, as in `T extends Node<T>`, a variable has none. */
  #unbound(parameter: TypeParameter, bindings: Bindings): JavaType {
    const { name, bounds } = parameter;
    if (!bounds[0] || this.#openBounds.includes(parameter)) return { kind: "variable", name, parameter };
    this.#openBounds.push(parameter);
    const bound = this.resolve(bounds[0], bindings);
    this.#openBounds.pop();
    return { kind: "variable", name, parameter, bound };
  }

  #supertypes(type: ClassType, written: readonly (TypeName | undefined)[]): readonly ClassType[] {
    const bindings = bindingsOf(type);
    return written.map((one) => one && this.resolve(one, bindings)).filter((one) => one?.kind === "class");
  }

  superclassOf(type: ClassType): ClassType | undefined {
    if (!type.declaration?.superclass) return undefined;
    const [superclass] = this.#supertypes(type, [type.declaration.superclass]);
    // Classes that extend each other do not compile, but must not send a caller round in circles.
    const isCycle = superclass && this.ancestry(superclass).some((one) => one.declaration === type.declaration);
    return isCycle ? undefined : superclass;
  }

  directSupertypes(type: ClassType): readonly ClassType[] {
    const { declaration } = type;
    return declaration ? this.#supertypes(type, [declaration.superclass, ...declaration.interfaces]) : [];
  }

  ancestry(type: ClassType): readonly ClassType[] {
    const { declaration } = type;
    if (!declaration || this.#openTypes.has(declaration)) return [type];
    const known = type.arguments.length === 0 ? this.#ancestors.get(declaration) : undefined;
    if (known) return known;
    if (type.arguments.length > 0 && !passesArgumentsOn(declaration))
      return this.ancestry(declaredType(declaration)).with(0, type);
    this.#openTypes.add(declaration);
    const found = this.#walk(type);
    this.#openTypes.delete(declaration);
    if (type.arguments.length === 0) this.#ancestors.set(declaration, found);
    return found;
  }

  #walk(type: ClassType): readonly ClassType[] {
    const found = [type];
    const add = (one: ClassType): void => {
      const isNew = !found.some((other) => other.name === one.name && other.declaration === one.declaration);
      if (isNew && found.length < MOST_ANCESTORS) found.push(one);
    };
    for (const one of found)
      if (one.declaration?.superclass) this.#supertypes(one, [one.declaration.superclass]).forEach(add);
    for (const one of found)
      if (one.declaration?.interfaces.length) this.#supertypes(one, one.declaration.interfaces).forEach(add);
    return found;
  }

  fieldsOf(type: ClassType): readonly Bound<Field>[] {
    return this.ancestry(type).flatMap((owner) => {
      const bindings = bindingsOf(owner);
      return owner.declaration ? this.membersOf(owner.declaration).fields.map((member) => ({ member, bindings })) : [];
    });
  }

  methodsOf(type: ClassType, name?: string): readonly BoundMethod[] {
    if (!type.declaration) return NONE;
    if (type.arguments.length > 0) return this.#collectMethods(type, name);
    const byName = remembered(this.#methods, type.declaration, () => new Map());
    return remembered(byName, name, () => this.#collectMethods(type, name));
  }

  #ownMethods(type: TypeDeclaration, name: string | undefined): readonly Method[] {
    const { methods } = this.membersOf(type);
    return name === undefined ? methods : methods.filter((method) => method.name === name);
  }

  #collectMethods(type: ClassType, name: string | undefined): readonly BoundMethod[] {
    const found: (Bound<Method> & { overridden: readonly Bound<Method>[] })[] = [];
    for (const owner of this.ancestry(type)) {
      const members = owner.declaration ? this.#ownMethods(owner.declaration, name) : [];
      if (members.length === 0) continue;
      const bindings = bindingsOf(owner);
      const nearer = found.slice();
      for (const member of members) {
        const method = { member, bindings, overridden: NONE };
        const overrider = nearer.find((other) => other.member.name === member.name && this.#overrides(other, method));
        if (!overrider) found.push(method);
        else if (!member.modifiers.has("private"))
          overrider.overridden = [...overrider.overridden, { member, bindings }];
      }
    }
    // A list that grew by pushing has room to spare, and these are kept by the thousand.
    return found.length > 0 ? found.slice() : NONE;
  }

  #overrides(near: Bound<Method>, far: Bound<Method>): boolean {
    if (near.member.parameters.length !== far.member.parameters.length) return false;
    return near.member.parameters.every(({ type }, index) => {
      const other = far.member.parameters[index]?.type ?? type;
      if (haveOneName(type, other)) return true;
      return erasure(this.resolve(type, near.bindings)) === erasure(this.resolve(other, far.bindings));
    });
  }
}

/** Spares parsing the file of each parameter's type. */
function haveOneName(left: TypeName, right: TypeName): boolean {
  if (left.kind !== "named" || right.kind !== "named" || left.name !== right.name) return false;
  return !typeParameterNamed(left.name, left.scope) && !typeParameterNamed(right.name, right.scope);
}

/** By simple name, since two files may import one library type in different ways. */
function erasure(type: JavaType): string {
  const bound = upperBound(type);
  if (!bound) return "Object";
  return bound.kind === "array"
    ? `${erasure(bound.element)}[]`
    : bound.kind === "class"
      ? bound.simpleName
      : typeText(bound);
}
