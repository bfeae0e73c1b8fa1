// A class's fields and accessors in one form, whether they are written, generated or known from the library table.
import {
  type Annotation,
  type Bindings,
  bindingsOf,
  type BoundMethod,
  type ClassType,
  type Declaration,
  type Field,
  type JavaProject,
  type JavaType,
  type Method,
  type TypeDeclaration,
  type TypeName,
} from "../java";
import { capitalized } from "./context";
import { OBJECT, substituted } from "./generics";
import { libraryBean } from "./library/beans";
import { accessorStem, decapitalized } from "./naming";

export interface Member {
  /** A getter is any method that takes nothing and gives something, and a setter any with one parameter. */
  readonly role: "field" | "getter" | "setter" | "parameter" | "other";
  readonly name: string;
  readonly modifiers: ReadonlySet<string>;
  /** With those of the methods that it overrides. */
  readonly annotations: readonly Annotation[];
  /** Resolved on demand, since that parses the type's file. Of a method with parameters, the last one's. */
  readonly type: () => JavaType;
  /** Itself, then what it overrides. Empty for a library's. */
  readonly declarations: readonly Declaration[];
  /** The property's name where no naming convention gives it: of a record's, Immutables' or a library's accessor. */
  readonly propertyName?: string;
  readonly library?: { readonly description?: string; readonly keepsName: boolean; readonly isUnwrapped: boolean };
}

export interface Creator {
  readonly method: Method;
  readonly parameters: readonly Member[];
}

const PUBLIC: ReadonlySet<string> = new Set(["public"]);
const PRIVATE: ReadonlySet<string> = new Set(["private"]);
const IMMUTABLES = ["org.immutables.value.Value.Immutable", "org.immutables.value.Value.Modifiable"];
const COMPUTED = ["Default", "Derived"].map((name) => `org.immutables.value.Value.${name}`);
const AUTO_VALUE = "com.google.auto.value.AutoValue";

/** Instance members, inherited ones first. */
export function membersOf(type: ClassType, java: JavaProject): readonly Member[] {
  const ancestry = java.ancestry(type).toReversed();
  const fields = new Map<string, Member>();
  for (const ancestor of ancestry) {
    const own = ancestor.declaration ? java.membersOf(ancestor.declaration).fields : [];
    const bindings = bindingsOf(ancestor);
    for (const field of own)
      if (!field.modifiers.has("static")) fields.set(field.name, valueMember(field, bindings, java));
  }
  const methods = java
    .methodsOf(type)
    .filter(({ member }) => !member.modifiers.has("static"))
    .map((method) => methodMember(method, java));
  const members = ancestry.flatMap((ancestor) => libraryMembers(ancestor, java)).concat([...fields.values()], methods);
  return isGenerated(type.declaration, java) ? members.flatMap((member) => withAttribute(member, type, java)) : members;
}

/** Constructors, and static methods that return the class. */
export function creatingMethods(type: ClassType, java: JavaProject): readonly Method[] {
  if (!type.declaration) return [];
  const { constructors, methods } = java.membersOf(type.declaration);
  const factories = methods.filter(
    ({ modifiers, returnType }) =>
      modifiers.has("static") && returnType.kind === "named" && returnType.name.endsWith(type.simpleName),
  );
  return constructors.concat(factories);
}

export function creatorsOf(type: ClassType, java: JavaProject): readonly Creator[] {
  return creatingMethods(type, java).map((method) => {
    // A generic factory has variables of its own, which stand where the class's do.
    const own = method.typeParameters.map((parameter, index) => [parameter, type.arguments[index] ?? OBJECT] as const);
    const bindings = own.length > 0 ? new Map([...bindingsOf(type), ...own]) : bindingsOf(type);
    return { method, parameters: method.parameters.map((parameter) => valueMember(parameter, bindings, java)) };
  });
}

export function isImmutables(declaration: TypeDeclaration | undefined, java: JavaProject): boolean {
  return !!java.annotation(declaration, IMMUTABLES);
}

function isGenerated(declaration: TypeDeclaration | undefined, java: JavaProject): boolean {
  return isImmutables(declaration, java) || !!java.annotation(declaration, AUTO_VALUE);
}

/** The name that JavaBeans gives to the property of a field or accessor. */
export function beanName({ role, name, propertyName }: Member): string | undefined {
  if (propertyName || role === "field" || role === "parameter") return propertyName ?? name;
  const stem = accessorStem(name, role === "getter" ? ["get", "is"] : role === "setter" ? ["set"] : []);
  return stem && decapitalized(stem);
}

export function isBoolean({ declarations: [method], type }: Member): boolean {
  const written = method?.kind === "method" ? method.returnType : type();
  return "name" in written && /^(boolean|(.*\.)?(Atomic)?Boolean)$/.test(written.name);
}

function lazyType(written: TypeName, bindings: Bindings, java: JavaProject): () => JavaType {
  let type: JavaType | undefined;
  return () => {
    if (type) return type;
    type = java.resolve(written, bindings);
    // `T extends Base` given `?` is still a `Base`.
    const declared = type.kind === "wildcard" && !type.upper ? java.resolve(written) : undefined;
    return (type = declared?.kind === "variable" ? declared : type);
  };
}

function valueMember(value: Field | Method["parameters"][number], bindings: Bindings, java: JavaProject): Member {
  const { kind: role, name, modifiers, annotations } = value;
  const component = value.kind === "field" ? value.owner.components.find((one) => one.name === name) : undefined;
  const type = lazyType(value.type, bindings, java);
  return { role, name, modifiers, annotations, type, declarations: [component ?? value] };
}

function methodMember({ member: method, bindings, overridden }: BoundMethod, java: JavaProject): Member {
  const { name, modifiers, parameters, returnType, owner } = method;
  const returnsNothing = returnType.kind === "primitive" && returnType.name === "void";
  const role = parameters.length === 1 ? "setter" : parameters.length === 0 && !returnsNothing ? "getter" : "other";
  const declarations = overridden.length > 0 ? [method, ...overridden.map(({ member }) => member)] : [method];
  return {
    role,
    name,
    modifiers,
    annotations: overridden.length > 0 ? declarations.flatMap((one) => one.annotations) : method.annotations,
    type: lazyType(parameters.at(-1)?.type ?? returnType, bindings, java),
    declarations,
    propertyName: role === "getter" && owner.components.some((one) => one.name === name) ? name : undefined,
  };
}

/** Immutables and AutoValue implement each abstract getter with a field. */
function withAttribute(member: Member, owner: ClassType, java: JavaProject): readonly Member[] {
  const [method] = member.declarations;
  if (member.role !== "getter" || method?.kind !== "method" || /^(toBuilder|toString|hashCode)$/.test(member.name)) {
    return [member];
  }
  if (method.bodyText !== undefined && !java.annotation(member, COMPUTED)) return [member];
  const stem = /^get\p{Lu}/u.test(member.name) ? member.name.slice(3) : undefined;
  const name = stem ? decapitalized(stem) : member.name;
  const field: Member = { ...member, role: "field", name, modifiers: PRIVATE, annotations: [] };
  const getter = isImmutables(owner.declaration, java) ? { ...member, modifiers: PUBLIC, propertyName: name } : member;
  return java.annotation(member, COMPUTED.slice(1)) ? [getter] : [field, getter];
}

function libraryMembers(type: ClassType, java: JavaProject): readonly Member[] {
  const bean = libraryBean(type);
  if (!bean) return [];
  return bean.properties.flatMap((line) => {
    const [, name = "", flag, written = "", description] = /^(\w+)([<>!]?) (\S+) ?(.+)?$/.exec(line) ?? [];
    const shared = {
      annotations: [],
      declarations: [],
      type: () => substituted(java.parseType(written) ?? OBJECT, bean.variables, type.arguments),
      propertyName: name,
      library: { description, keepsName: flag === "!", isUnwrapped: bean.unwrapped === name },
    };
    const field: Member = { ...shared, role: "field", name, modifiers: PRIVATE };
    const getter: Member = { ...shared, role: "getter", name: `get${capitalized(name)}`, modifiers: PUBLIC };
    const setter: Member = { ...shared, role: "setter", name: `set${capitalized(name)}`, modifiers: PUBLIC };
    return flag === ">" ? [getter] : flag === "<" ? [setter] : [field, getter, setter];
  });
}
