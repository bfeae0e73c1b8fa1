import { textProse } from "../dialects";
import type { ClassType } from "../java";
import type { Json, ObjectSchema } from "../model";
import { constrained } from "./constraints";
import type { SchemaContext } from "./context";
import { accessText, jsonOf } from "./enum-values";
import type { Bean } from "./serializers/serializer";

/** An enum that is written as an object: each property gets the values it can have, and the text lists the constants. */
export function withConstants(
  schema: ObjectSchema,
  type: ClassType,
  bean: Bean,
  { java, docs }: SchemaContext,
): ObjectSchema {
  const constants = type.declaration?.constants ?? [];
  const columns = new Map<string, readonly Json[]>();
  for (const { name, members } of bean.properties) {
    const member = members.find(({ role }) => role === "getter") ?? members[0];
    const values = constants.map((constant) => member && jsonOf(java.instanceValue(constant, accessText(member))));
    if (values.length > 0 && values.every((value) => value !== undefined)) columns.set(name, values);
  }
  const objectAt = (index: number): Json =>
    Object.fromEntries([...columns].map(([name, values]) => [name, values[index] ?? null]));
  const lines = constants.map((constant, index) => {
    const text = docs.ofValue(constant).description?.replace(/\s+/g, " ");
    const value = textProse(columns.size > 0 ? JSON.stringify(objectAt(index)) : constant.name);
    return `- ${value}${text ? `: ${text}` : ""}`;
  });
  return {
    ...schema,
    description: [schema.description, lines.join("\n")].filter(Boolean).join("\n\n"),
    properties: schema.properties.map((property) => {
      const values = columns.get(property.name);
      const isPlain = values && property.type.kind === "scalar" && !values.includes(null);
      return isPlain ? { ...property, type: constrained(property.type, { enum: [...new Set(values)] }) } : property;
    }),
  };
}
