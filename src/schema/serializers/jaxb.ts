// JAXB's choice of members. Element and attribute names are in each property's `xml`.
import type { Annotated, AnnotationView, ClassType, JavaProject, JavaType } from "../../java";
import { containerOf } from "../library/containers";
import { membersOf } from "../members";
import { jaxb, xmlText } from "../xml-names";
import { annotationsOf, type Group, groupsOf, ifPublic, inOrder, joined } from "./bean-groups";
import { convertedBy } from "./custom";
import type { Bean, Form, Options, Serializer } from "./serializer";

const BINDING = ["Element", "Attribute", "Value", "ElementWrapper", "Elements", "ElementRef"].flatMap((name) =>
  jaxb(`Xml${name}`),
);

export function isJaxbClass(type: JavaType | undefined, java: JavaProject): boolean {
  return (
    type?.kind === "class" &&
    !!java.annotation(type.declaration, ["XmlRootElement", "XmlType", "XmlAccessorType"].flatMap(jaxb))
  );
}

export function jaxbSerializer(options: Options, java: JavaProject): Serializer {
  const find = (target: Annotated | undefined, name: string): AnnotationView | undefined =>
    java.annotation(target, jaxb(name));
  const adapted = (target: Annotated | undefined): Form | undefined =>
    convertedBy(find(target, "adapters.XmlJavaTypeAdapter")?.class("value"), 0, java);

  function accessOf(type: ClassType): string {
    const ofPackage = type.declaration ? java.packageAnnotations(type.declaration.scope.unit) : [];
    const annotations = [...java.ancestry(type).flatMap((one) => one.declaration?.annotations ?? []), ...ofPackage];
    return find({ annotations }, "XmlAccessorType")?.symbol("value") ?? "PUBLIC_MEMBER";
  }

  function boundMember({ field: declared, getter, setter, members }: Group, access: string) {
    if (find(annotationsOf(getter, setter), "XmlTransient") && !find(declared, "XmlElement") && access !== "FIELD")
      return undefined;
    const field =
      declared && !declared.modifiers.has("transient") && !find(declared, "XmlTransient") ? declared : undefined;
    const annotated = members.find((member) => java.annotation(member, BINDING));
    if (annotated || access === "NONE") return annotated;
    if (access === "FIELD") return field;
    if (access === "PROPERTY") return setter && getter;
    return (ifPublic(setter) && ifPublic(getter)) ?? ifPublic(field);
  }

  function beanOf(type: ClassType): Bean {
    const access = accessOf(type);
    const properties = groupsOf(membersOf(type, java)).flatMap((group) => {
      const member = boundMember(group, access);
      const side = member && { member, name: group.javaName };
      const element = java.annotation(annotationsOf(...group.members), BINDING);
      return joined(group, side, side, {
        required: element?.boolean("required"),
        default: xmlText(element, "defaultValue"),
      });
    });
    return { properties: inOrder(properties, find(type.declaration, "XmlType")?.strings("propOrder") ?? [], false) };
  }

  return {
    options,
    beanOf,
    formOf: (type) => adapted(type.declaration),
    formAt(annotations, type) {
      const form = adapted({ annotations });
      return form && containerOf(type, java)?.kind === "list" ? { content: form } : form;
    },
    enumStyle: () => ({ kind: "name", renamed: (constant) => find(constant, "XmlEnumValue")?.string("value") }),
  };
}
