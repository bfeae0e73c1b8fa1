import type { Annotated, Method, TypeDeclaration, TypeName } from "../declarations";
import type { JavaType } from "../types";
import type { LombokClass } from "./lombok-class";
import { syntheticMethod } from "./synthetic";

const PUBLIC: ReadonlySet<string> = new Set(["public"]);
const OF_OBJECT = /^(equals|hashCode|toString|canEqual|clone)$/;

/** The classes whose delegates are being listed, so that two that delegate to each other end. */
const pending = new Set<TypeDeclaration>();

const signature = ({ name, parameters }: Method): string => `${name}/${parameters.length}`;

/** The public methods of each `@Delegate`, without their annotations, which Lombok does not copy. */
export function lombokDelegates(lombok: LombokClass, own: readonly Method[]): readonly Method[] {
  const { type, java } = lombok;
  const isDelegate = (holder: Annotated): boolean => !!lombok.on(holder, "Delegate");
  if (pending.has(type) || !(type.fields.some(isDelegate) || type.methods.some(isDelegate))) return [];
  pending.add(type);
  const methodsOf = (types: readonly JavaType[]): readonly Method[] =>
    types.flatMap((one) => (one.kind === "class" ? java.methodsOf(one).map(({ member }) => member) : []));
  const taken = new Set(own.map(signature));
  const delegated = [...type.fields, ...type.methods].flatMap((holder) => {
    const view = lombok.on(holder, "Delegate");
    if (!view) return [];
    const written = holder.kind === "field" ? holder.type : holder.returnType;
    const target = java.resolve(written);
    const excluded = new Set(methodsOf(view.classes("excludes")).map(signature));
    return methodsOf(view.has("types") ? view.classes("types") : [target])
      .filter(({ modifiers, name }) => modifiers.has("public") && !modifiers.has("static") && !OF_OBJECT.test(name))
      .filter((method) => !taken.has(signature(method)) && !excluded.has(signature(method)))
      .map((method) => {
        const variables =
          target.kind === "class" && method.owner === target.declaration ? method.owner.typeParameters : [];
        const given = new Map(
          variables.map(({ name }, index) => [name, written.kind === "named" ? written.arguments[index] : undefined]),
        );
        return syntheticMethod(type, method, {
          name: method.name,
          modifiers: PUBLIC,
          scope: method.scope,
          comments: method.comments,
          typeParameters: method.typeParameters,
          returnType: filled(method.returnType, given),
          parameters: method.parameters.map((one) => ({ ...one, annotations: [], type: filled(one.type, given) })),
        });
      });
  });
  pending.delete(type);
  return delegated;
}

function filled(type: TypeName, given: ReadonlyMap<string, TypeName | undefined>): TypeName {
  if (type.kind === "array") return { ...type, element: filled(type.element, given) };
  if (type.kind !== "named" || given.size === 0) return type;
  return given.get(type.name) ?? { ...type, arguments: type.arguments.map((one) => filled(one, given)) };
}
