// The Java type of a value: as declared, or as exact as the code shows it.
import type { Field, TypeParameter } from "../declarations";
import type { Constant } from "../java-project";
import { isNamed } from "../name-table";
import {
  declaredType,
  libraryType,
  typeText,
  upperBound,
  type ClassType,
  type JavaType,
  type KeyedEntry,
} from "../types";
import { itemOf } from "./chains";
import type { Flow } from "./frame";
import { ADDED, isMapName } from "./maps";
import { isNull, resolve, type Instance, type Opaque, type Single, type Value } from "./values";

export const ANYTHING: JavaType = { kind: "wildcard" };
const DEEPEST_TYPE = 6;

export function staticType(value: Value): JavaType | undefined {
  switch (value.kind) {
    case "opaque":
    case "object":
    case "type":
      return value.type();
    case "constant":
      return typeOfConstant(value.constant);
    case "holder": {
      const shape = value.shape();
      return shape && { ...shape, arguments: [staticType(value.item) ?? ANYTHING] };
    }
    case "choice":
      return commonType(value.options.filter((option) => !isNull(option)).map(staticType));
    case "model":
    case "function":
      return undefined;
  }
}

export function classOf(value: Value): ClassType | undefined {
  const type = upperBound(staticType(value));
  return type?.kind === "class" ? type : undefined;
}

function typeOfConstant(constant: Constant): JavaType | undefined {
  switch (constant.kind) {
    case "string":
      return libraryType("java.lang.String");
    case "number":
      return libraryType(Number.isInteger(constant.value) ? "java.lang.Integer" : "java.lang.Double");
    case "boolean":
      return libraryType("java.lang.Boolean");
    case "class":
      return libraryType("java.lang.Class", [constant.type]);
    case "symbol":
      if (constant.declaration?.kind === "constant") return declaredType(constant.declaration.owner);
      if (isNamed(constant.owner, "java.lang.Boolean")) return constant.owner;
      // A library's constant is of its own class only if that is an enum, as such names suggest.
      return /(Status|Type|Unit|Code)$/.test(constant.owner?.simpleName ?? "") ? constant.owner : undefined;
    default:
      return undefined;
  }
}

/** Whether it says nothing at all: `Object`, `?` or a free variable. */
export function isAnything(type: JavaType | undefined): boolean {
  const bound = upperBound(type);
  return !bound || isNamed(bound, "java.lang.Object");
}

/** Whether the code may show more than this type does. */
export function isVague(type: JavaType | undefined): boolean {
  if (!type || type.kind === "variable" || isAnything(type)) return true;
  if (type.kind === "wildcard") return isVague(type.upper);
  if (type.kind === "array") return isVague(type.element);
  if (type.kind !== "class") return false;
  if (isMapClass(type) || type.simpleName === "JsonNode" || type.arguments.some(isVague)) return true;
  if (type.arguments.length > 0) return false;
  if (openFieldOf(type)) return true;
  return type.declaration ? type.declaration.typeParameters.length > 0 : /(List|Set|Collection)$/.test(type.simpleName);
}

function isMapClass({ declaration, simpleName }: ClassType): boolean {
  if (!declaration) return isMapName(simpleName);
  return declaration.superclass?.kind === "named" && isMapName(declaration.superclass.name);
}

function vaguenessOf(type: JavaType | undefined): number {
  const bound = upperBound(type);
  if (!bound || isAnything(bound)) return 100;
  if (bound.kind !== "class" || !isVague(bound)) return 0;
  return bound.arguments.length === 0 ? 99 : bound.arguments.reduce((sum, one) => sum + vaguenessOf(one) / 4, 1);
}

/** Of two types for one value, the one that says more. The first wins a tie. */
export function moreExact(first: JavaType | undefined, second: JavaType | undefined): JavaType | undefined {
  return !first || vaguenessOf(second) < vaguenessOf(first) ? second : first;
}

/** The one type that describes all of these, where there is one. */
function commonType(types: readonly (JavaType | undefined)[]): JavaType | undefined {
  const [first] = types;
  if (types.length <= 1 || !types.every((type) => type !== undefined)) return types.length === 1 ? first : undefined;
  if (types.every((type) => type.kind === "keyed")) {
    const byKey = new Map<string, KeyedEntry>();
    for (const entry of types.flatMap((type) => type.entries)) {
      const earlier = byKey.get(entry.key);
      byKey.set(entry.key, earlier ? { ...earlier, type: commonType([earlier.type, entry.type]) } : entry);
    }
    return { kind: "keyed", entries: [...byKey.values()] };
  }
  const distinct = distinctTypes(types);
  return distinct.length === 1 ? distinct[0] : undefined;
}

/** Without repeats, and without `Result<?>` where `Result<Order>` is there too. */
export function distinctTypes(types: readonly JavaType[]): readonly JavaType[] {
  const unique = [...new Map(types.map((type) => [typeText(type, "qualified"), type])).values()];
  const rawName = (type: JavaType): string =>
    typeText(type)
      .replace(/<.*/, "")
      .replace(/^Array/, "");
  const hasKeyed = unique.some((type) => type.kind === "keyed");
  const isBlank = (type: JavaType): boolean => type.kind === "class" && type.arguments.every(isAnything);
  return unique
    .filter((type) => !(hasKeyed && type.kind === "class" && isVague(type) && type.arguments.every(isAnything)))
    .filter((type) => !isBlank(type) || !unique.some((one) => !isBlank(one) && rawName(one) === rawName(type)));
}

/** Binds the variables of `formal` to what stands in their place in `actual`. */
export function unify(
  formal: JavaType,
  actual: JavaType | undefined,
  found: Map<TypeParameter, JavaType>,
  flow: Flow,
): void {
  if (!actual || isAnything(actual)) return;
  if (formal.kind === "variable") {
    found.set(formal.parameter, moreExact(found.get(formal.parameter), boxed(actual)) ?? actual);
  } else if (formal.kind === "wildcard" && formal.upper) unify(formal.upper, actual, found, flow);
  else if (formal.kind === "array")
    unify(formal.element, actual.kind === "array" ? actual.element : actual, found, flow);
  else if (formal.kind === "class" && actual.kind === "class") {
    const seen = flow.java.asAncestor(actual, formal.candidates) ?? (actual.declaration ? undefined : actual);
    if (seen?.arguments.length !== formal.arguments.length) return;
    formal.arguments.forEach((argument, index) => unify(argument, seen.arguments[index], found, flow));
  }
}

/** What a value may be, with the code read only where its declared type is vague. */
function alternativesOf(value: Value): readonly Single[] {
  return resolve(value, (opaque: Opaque) => isVague(opaque.type()));
}

export function exactType(value: Value, flow: Flow, depth = 0): JavaType | undefined {
  if (depth > DEEPEST_TYPE || flow.steps-- <= 0) return undefined;
  const declaredAs = value.kind === "opaque" ? value.type() : undefined;
  if (declaredAs && !isVague(declaredAs)) return declaredAs;
  const options = alternativesOf(value).filter((option) => !isNull(option));
  const filled = options.filter((option) => !isEmptyMap(option));
  const types = (filled.length > 0 ? filled : options).map((option) => exactTypeOfOne(option, flow, depth + 1));
  return moreExact(declaredAs, commonType(types));
}

function isEmptyMap(value: Single): boolean {
  return value.kind === "object" && isMapName(value.creation.typeName) && value.state().entries?.size === 0;
}

function exactTypeOfOne(value: Single, flow: Flow, depth: number): JavaType | undefined {
  const type = value.kind === "holder" ? value.shape() : staticType(value);
  if (type?.kind !== "class") return type;
  if (value.kind === "holder") return { ...type, arguments: [exactType(value.item, flow, depth) ?? ANYTHING] };
  if (value.kind !== "object" || !isVague(type)) return type;
  if (isMapClass(type)) return keyedType(value, flow, depth) ?? type;
  if (openFieldOf(type)) return filledWrapper(value, type, flow, depth) ?? type;
  if (type.declaration) return moreExact(type, withInferredArguments(value, type, flow, depth));
  const isFilled = value.state().fields.has(ADDED) || value.arguments.length > 0;
  const item =
    isFilled && /(List|Set|PageImpl)$/.test(type.simpleName) ? exactType(itemOf(value), flow, depth) : undefined;
  return item ? moreExact(type, { ...type, arguments: [item] }) : type;
}

function keyedType(map: Instance, flow: Flow, depth: number): JavaType | undefined {
  const entries = [...(map.state().entries ?? [])];
  if (entries.length === 0 || !entries.every(([key]) => key.startsWith("string:"))) return undefined;
  const valueType = classOf(map)?.arguments[1];
  return {
    kind: "keyed",
    entries: entries.map(([key, { value, at }]) => {
      const type = isVague(valueType) ? moreExact(valueType, exactType(value, flow, depth)) : valueType;
      return {
        key: key.slice("string:".length),
        type: isAnything(type) ? undefined : type,
        origin: flow.java.origin(at),
      };
    }),
  };
}

/** `new Result(order)` is a `Result<Order>` when the order ends in a field of type `T`. */
function withInferredArguments(object: Instance, type: ClassType, flow: Flow, depth: number): JavaType {
  const found = new Map<TypeParameter, JavaType>();
  const parameters = type.declaration?.typeParameters ?? [];
  const own = parameters.map((parameter): JavaType => ({ kind: "variable", name: parameter.name, parameter }));
  for (const { member, bindings } of flow.java.fieldsOf({ ...type, arguments: own })) {
    const value = object.state().fields.get(member.name);
    const formal = value && flow.java.resolve(member.type, bindings);
    if (formal && isVague(formal)) unify(formal, exactType(value, flow, depth), found, flow);
  }
  return found.size === 0 ? type : { ...type, arguments: parameters.map((one) => found.get(one) ?? ANYTHING) };
}

/** The `Object data` of a wrapper that has no type parameter for it. */
function openFieldOf({ declaration }: ClassType): Field | undefined {
  if (declaration?.typeParameters.length !== 0) return undefined;
  return declaration.fields.find(
    ({ name, type }) =>
      type.kind === "named" && type.name === "Object" && /^(data|result|payload|body|obj)$/.test(name),
  );
}

/** Such a wrapper by its getters, unless annotations may rename them. */
function filledWrapper(object: Instance, type: ClassType, flow: Flow, depth: number): JavaType | undefined {
  const { java } = flow;
  const open = openFieldOf(type);
  const value = open && object.state().fields.get(open.name);
  const content = value && exactType(value, flow, depth);
  if (!open || isAnything(content) || /@(Json(?!Include)|JSON|Serialized)/.test(open.scope.unit.text)) return undefined;
  const entries = java.methodsOf(type).flatMap(({ member, bindings }): readonly KeyedEntry[] => {
    const key = /^(?:get|is)([A-Z].*)/.exec(member.name)?.[1]?.replace(/^[A-Z]+/, (start) => start.toLowerCase());
    const isGetter =
      member.parameters.length === 0 && member.modifiers.has("public") && !member.modifiers.has("static");
    if (!key || !isGetter) return [];
    return [
      {
        key,
        type: key === open.name ? content : java.resolve(member.returnType, bindings),
        origin: java.origin(member),
      },
    ];
  });
  return entries.some(({ key }) => key === open.name) ? { kind: "keyed", entries } : undefined;
}

function boxed(type: JavaType): JavaType {
  if (type.kind !== "primitive") return type;
  const name = type.name === "int" ? "integer" : type.name === "char" ? "character" : type.name;
  return libraryType(`java.lang.${name.charAt(0).toUpperCase()}${name.slice(1)}`);
}
