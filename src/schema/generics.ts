import {
  type ClassType,
  type JavaProject,
  type JavaType,
  type TypeDeclaration,
  declaredType,
  libraryType,
  remembered,
} from "../java";

/** Real projects stay under 10 and 20. Only a type that keeps wrapping its own argument comes near. */
export const MAX_TYPE_SIZE = 200;
export const MAX_TYPE_DEPTH = 16;
export const MAX_EXPANSIONS = 250;

export const OBJECT = libraryType("java.lang.Object");
export const STRING = libraryType("java.lang.String");
const ANYTHING: JavaType = { kind: "wildcard" };

function partsOf(type: JavaType): readonly (JavaType | undefined)[] {
  switch (type.kind) {
    case "class":
      return type.arguments;
    case "array":
      return [type.element];
    case "wildcard":
      return [type.upper];
    default:
      return [];
  }
}

/** The limit that a type is past, in words. It stops counting there, since shared parts can double at each level. */
export function exceededLimit(type: JavaType): string | undefined {
  if (partsOf(type).length === 0) return undefined;
  let level: readonly JavaType[] = [type];
  for (let depth = 0, size = 0; level.length > 0; depth++) {
    size += level.length;
    if (depth > MAX_TYPE_DEPTH) return `${MAX_TYPE_DEPTH} levels`;
    if (size > MAX_TYPE_SIZE) return `${MAX_TYPE_SIZE} arguments`;
    level = level.flatMap(partsOf).filter((part) => part !== undefined);
  }
  return undefined;
}

/** One spelling for types that look the same on the wire: `Page<? extends A>` is `Page<A>`, and `Page<?>` is `Page`. */
export function normalized(type: ClassType): ClassType {
  if (type.arguments.length === 0 && !type.annotations?.length) return type;
  const given = type.arguments.map(normalizedArgument);
  return { ...type, annotations: undefined, arguments: given.every((one) => one === ANYTHING) ? [] : given };
}

function normalizedArgument(type: JavaType): JavaType {
  switch (type.kind) {
    case "class":
      return type.name === OBJECT.name ? ANYTHING : normalized(type);
    case "array":
      return { kind: "array", element: normalizedArgument(type.element) };
    case "wildcard":
      return type.upper ? normalizedArgument(type.upper) : ANYTHING;
    case "variable":
      // The bound may mention the variable itself.
      return type.bound?.kind === "class" ? normalizedArgument({ ...type.bound, arguments: [] }) : ANYTHING;
    default:
      return type;
  }
}

const declarationKeys = new WeakMap<TypeDeclaration, string>();
let declarationCount = 0;

/** Equal for the same type, and different for one qualified name in two modules. */
export function typeKey(type: JavaType | undefined): string {
  return spelled(type, shortKey);
}

/** As `typeKey`, but long, and the same on every run. */
export function sortingKey(type: JavaType): string {
  return spelled(type, ({ qualifiedName, scope }) => `${qualifiedName}@${scope.unit.path}`);
}

function shortKey(declaration: TypeDeclaration): string {
  return remembered(declarationKeys, declaration, () => `#${++declarationCount}`);
}

function spelled(type: JavaType | undefined, keyOf: (declaration: TypeDeclaration) => string): string {
  switch (type?.kind) {
    case "class": {
      const name = type.declaration ? keyOf(type.declaration) : type.name;
      return type.arguments.length > 0 ? `${name}<${type.arguments.map((one) => spelled(one, keyOf)).join()}>` : name;
    }
    case "array":
      return `${spelled(type.element, keyOf)}[]`;
    case "keyed":
      return `{${type.entries.map((entry) => `${JSON.stringify(entry.key)}:${spelled(entry.type, keyOf)}`).join()}}`;
    case "primitive":
      return type.name;
    case "wildcard":
      return spelled(type.upper, keyOf);
    default:
      return "?";
  }
}

/** Fills a type from a table or a setting, whose variables are plain names. */
export function substituted(template: JavaType, variables: readonly string[], given: readonly JavaType[]): JavaType {
  const fill = (type: JavaType): JavaType => substituted(type, variables, given);
  if (template.kind === "array") return { ...template, element: fill(template.element) };
  if (template.kind === "wildcard") return template.upper ? fill(template.upper) : template;
  if (template.kind !== "class") return template;
  const index = variables.indexOf(template.simpleName);
  return index >= 0 ? (given[index] ?? ANYTHING) : { ...template, arguments: template.arguments.map(fill) };
}

/** The subtype with the arguments that it passes straight on to its base: `Ok<Order>` for `Result<Order>`. */
export function asSubtypeOf(base: ClassType, subtype: TypeDeclaration, java: JavaProject): ClassType {
  if (base.arguments.length === 0 || subtype.typeParameters.length === 0) return declaredType(subtype);
  const variables = subtype.typeParameters.map((parameter): JavaType => ({
    kind: "variable",
    name: parameter.name,
    parameter,
  }));
  const passed = java.asAncestor(declaredType(subtype, variables), base.name)?.arguments ?? [];
  const given = subtype.typeParameters.map(
    (parameter) =>
      base.arguments[passed.findIndex((one) => one.kind === "variable" && one.parameter === parameter)] ?? ANYTHING,
  );
  return normalized(declaredType(subtype, given));
}
