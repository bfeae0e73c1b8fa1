// Gson writes and reads fields, whatever their visibility, and knows nothing of accessors.
import type { Annotated, JavaProject } from "../../java";
import { membersOf } from "../members";
import { letterwiseName } from "../naming";
import { groupsOf, joined } from "./bean-groups";
import { unknownForm } from "./custom";
import type { Form, Options, Serializer } from "./serializer";

const annotation = (name: string): string => `com.google.gson.annotations.${name}`;

export function gson(options: Options, java: JavaProject): Serializer {
  const adapted = (target: Annotated | undefined): Form | undefined =>
    unknownForm(java.annotation(target, annotation("JsonAdapter"))?.class("value"));
  return {
    options,
    beanOf(type) {
      const fields = membersOf(type, java).filter(
        ({ role, modifiers }) => role === "field" && !modifiers.has("transient"),
      );
      const properties = groupsOf(fields).flatMap((group) => {
        const { field: member } = group;
        if (!member) return [];
        const named = java.annotation(member, annotation("SerializedName"));
        const exposed = java.annotation(member, annotation("Expose"));
        const side = (attribute: string) =>
          options.features.has("EXPOSED_ONLY") && (!exposed || exposed.boolean(attribute) === false)
            ? undefined
            : { member, name: named?.string("value") ?? letterwiseName(member.name, options.naming) };
        const aliases = named?.has("alternate") ? named.strings("alternate") : undefined;
        return joined(group, side("serialize"), side("deserialize"), { aliases });
      });
      return { properties };
    },
    formOf: (type) => adapted(type.declaration),
    formAt: (annotations) => adapted({ annotations }),
    enumStyle: () => ({
      kind: "name",
      renamed: (constant) => java.annotation(constant, annotation("SerializedName"))?.string("value"),
    }),
  };
}
