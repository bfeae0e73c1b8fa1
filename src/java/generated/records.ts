import type { Field, Method, TypeDeclaration, TypeName } from "../declarations";
import type { Members } from "../java-project";
import { simpleNameOf } from "../name-table";
import { syntheticMethod } from "./synthetic";

const PUBLIC: ReadonlySet<string> = new Set(["public"]);
const PRIVATE_FINAL: ReadonlySet<string> = new Set(["private", "final"]);

/** Each component is a field, an accessor and a constructor parameter, and its annotations reach all three. */
export function recordMembers(record: TypeDeclaration): Members {
  const fields = record.components.map((component): Field => ({
    ...component,
    kind: "field",
    owner: record,
    modifiers: PRIVATE_FINAL,
    initializer: () => undefined,
  }));
  const accessors = record.components
    .filter(({ name }) => !record.methods.some((method) => method.name === name && method.parameters.length === 0))
    .map((component) =>
      syntheticMethod(record, component, {
        name: component.name,
        modifiers: PUBLIC,
        returnType: component.type,
        annotations: component.annotations,
        comments: component.comments,
        generatedFrom: component,
      }),
    );
  const canonical =
    record.constructors.find((constructor) => isCanonical(constructor, record)) ??
    syntheticMethod(record, record, {
      kind: "constructor",
      name: record.name,
      modifiers: PUBLIC,
      parameters: record.components,
    });
  return {
    fields: [...fields, ...record.fields],
    methods: [...accessors, ...record.methods],
    constructors: [canonical, ...record.constructors.filter((constructor) => constructor !== canonical)],
  };
}

function isCanonical({ parameters }: Method, { components }: TypeDeclaration): boolean {
  const signature = (list: typeof parameters): string => list.map(({ name, type }) => `${erased(type)} ${name}`).join();
  return signature(parameters) === signature(components);
}

function erased(type: TypeName): string {
  if (type.kind === "array") return `${erased(type.element)}[]`;
  return type.kind === "wildcard" ? "?" : simpleNameOf(type.name);
}
