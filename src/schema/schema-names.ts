import { classType, type ClassType, type JavaType, remembered } from "../java";
import { compareText, type SchemaId } from "../model";
import { capitalized, type SchemaContext } from "./context";
import { sortingKey, typeKey } from "./generics";
import type { Built } from "./registry";

const MAX_KEYS_IN_NAME = 3;
const MAX_NAME_LENGTH = 120;

/** A documented name that is prose, as `@ApiModel("An order")` often is, serves as a title instead. */
export function isIdentifier(name: string | undefined): name is string {
  return name !== undefined && /^[\w.$@-]+$/.test(name);
}

/** The final id of every entry. It depends on which types there are, and not on the order in which they were met. */
export function finalIds(
  types: readonly (readonly (readonly Built[])[])[],
  context: SchemaContext,
): ReadonlyMap<SchemaId, SchemaId> {
  const classes = classNames(
    types.flatMap((groups) => groups[0]?.[0]?.type ?? []),
    context,
  );
  const wishes = types.flatMap((groups) =>
    groups.flatMap((group) => {
      const [leader] = group;
      if (!leader) return [];
      const isBase = leader.schema.kind === "object" && groups.some((other) => other[0]?.schema.kind === "union");
      const rivals = groups.filter((other) => other[0]?.schema.kind === leader.schema.kind);
      const label = rivals.length > 1 && leader.label ? `_${leader.label}` : "";
      const name = (typeName(leader.type, classes) + (isBase ? "Base" : "") + label).replace(/[^\p{L}\p{N}_.-]/gu, "_");
      return { group, name: name.slice(0, MAX_NAME_LENGTH), order: `${sortingKey(leader.type)} ${leader.label}` };
    }),
  );
  const wished = new Set(wishes.map(({ name }) => name));
  const taken = new Set<string>();
  const ids = new Map<SchemaId, SchemaId>();
  for (const { group, name } of wishes.sort((left, right) => compareText(left.order, right.order))) {
    let id = name;
    for (let number = 2; taken.has(id) || (id !== name && wished.has(id)); number++) id = `${name}_${number}`;
    taken.add(id);
    for (const entry of group) ids.set(entry.id, id);
  }
  return ids;
}

const classKey = (type: ClassType): string => typeKey(classType(type));

/** Classes that want one name are told apart by their outer class, or the nearest package or folder that differs. */
function classNames(types: readonly ClassType[], context: SchemaContext): ReadonlyMap<string, string> {
  const rivals = new Map<string, Map<string, ClassType>>();
  for (const type of types) remembered(rivals, wishedName(type, context), () => new Map()).set(classKey(type), type);
  const names = new Map<string, string>();
  for (const [name, classes] of rivals) {
    const all = [...classes.values()];
    for (const [key, type] of classes) {
      const others = all.filter((other) => other !== type);
      // A top-level class keeps its name among nested namesakes.
      const isAlone = others.every((other) => other.declaration?.outer && !type.declaration?.outer);
      names.set(key, isAlone ? name : qualified(name, type, others));
    }
  }
  return names;
}

function qualified(name: string, type: ClassType, others: readonly ClassType[]): string {
  // The suffix that a setting cuts off may be all that differs.
  if (type.simpleName !== name && others.every((other) => other.simpleName !== type.simpleName)) return type.simpleName;
  const segments = ({ name: qualifiedName, declaration }: ClassType): readonly string[] =>
    [
      ...(declaration?.scope.unit.path.split("/").slice(0, -1) ?? []),
      ...qualifiedName.split(".").slice(0, -1),
    ].toReversed();
  const own = segments(type);
  const theirs = others.map(segments);
  const telling = own.find((segment, index) => theirs.every((other) => other[index] !== segment));
  const unique =
    telling && theirs.every((other) => !other.includes(telling))
      ? telling
      : own.find((one) => theirs.every((other) => !other.includes(one)));
  return [unique ?? own.slice(0, 2).toReversed().join("."), name].filter(Boolean).join(".");
}

function wishedName({ declaration, simpleName }: ClassType, { docs, settings }: SchemaContext): string {
  const documented = declaration && docs.ofType(declaration).name;
  if (isIdentifier(documented)) return documented;
  const suffix = settings.typeNameSuffixes?.find((one) => one && simpleName.endsWith(one) && simpleName !== one);
  return suffix ? simpleName.slice(0, -suffix.length) : simpleName;
}

function typeName(type: ClassType, classes: ReadonlyMap<string, string>): string {
  const name = classes.get(classKey(type)) ?? type.simpleName;
  const given = type.arguments.map((argument) => argumentName(argument, classes));
  return given.length > 0 ? `${name}Of${given.join("And")}` : name;
}

function argumentName(type: JavaType, classes: ReadonlyMap<string, string>): string {
  const pascal = (text: string): string =>
    text
      .split(/[^\p{L}\p{N}]+/u)
      .map(capitalized)
      .join("");
  switch (type.kind) {
    case "class":
      return pascal(typeName(type, classes));
    case "array":
      return `ArrayOf${argumentName(type.element, classes)}`;
    case "primitive":
      return capitalized(type.name);
    case "keyed":
      return (
        type.entries
          .slice(0, MAX_KEYS_IN_NAME)
          .map(({ key }) => pascal(key))
          .join("And") || "Object"
      );
    default:
      return "Object";
  }
}
