// Avalon Phoenix's management descriptors: one file per type, in its package's folder.
import { groupBy, InputError, type ManagementOperation, type Prose, type Some } from "../model";
import { plainText } from "../prose";
import type { Write } from "./exporter";
import { present } from "./shared/collections";
import { omission, routeLabel } from "./shared/omissions";
import { element, nested, XML_DECLARATION } from "./shared/xml";

const DOCTYPE =
  '<!DOCTYPE mxinfo PUBLIC "-//PHOENIX/Mx Info DTD Version 1.0//EN" "http://jakarta.apache.org/avalon/dtds/phoenix/mxinfo_1_0.dtd">';

export const write: Write = ({ operations }) => {
  const managed = operations.filter((operation) => operation.kind === "management");
  if (managed.length === 0) {
    throw new InputError(
      "There is no management interface to write: mxinfo needs @phoenix:mx-topic tags, MBeans or @ManagedResource.",
    );
  }
  const files = [...groupBy(managed, ({ handler }) => handler.className)].map(([className, members]) => ({
    path: pathOf(className),
    content: `${XML_DECLARATION}\n${DOCTYPE}\n${descriptor(members)}\n`,
  }));
  const others = operations.filter(({ kind }) => kind !== "management").map(routeLabel);
  return { files, omissions: omission("Operations that are not management interfaces are left out", others) };
};

/** Beside the class file, so a nested type is `Outer$Inner`. */
function pathOf(className: string): string {
  return `${className.replace(/(?<=(?:^|\.)\p{Lu}[^.]*)\./gu, "$$").replaceAll(".", "/")}.mxinfo`;
}

function descriptor(members: Some<ManagementOperation>): string {
  const topics = [...groupBy(members, ({ topic }) => topic)].map(([name, inTopic]) =>
    nested("topic", { name }, [
      "<!-- attributes -->",
      ...inTopic.filter(({ member }) => member === "attribute").map(attributeXml),
      "<!-- operations -->",
      ...inTopic.filter(({ member }) => member === "operation").map(operationXml),
    ]),
  );
  const { proxy } = members[0];
  return nested("mxinfo", {}, present([...topics, proxy && element("proxy", { name: proxy })]));
}

function attributeXml(attribute: ManagementOperation): string {
  const isWriteable = attribute.isWritable === false ? "no" : undefined;
  return element("attribute", {
    name: attribute.name,
    description: descriptionOf(attribute),
    isWriteable,
    type: attribute.valueType,
  });
}

function operationXml(operation: ManagementOperation): string {
  const parameters = operation.parameters.map((parameter, index) =>
    element("param", {
      name: parameter.name,
      description: descriptionOf(parameter),
      type: operation.argumentTypes[index],
    }),
  );
  return nested(
    "operation",
    { name: operation.name, description: descriptionOf(operation), type: operation.valueType },
    parameters,
  );
}

function descriptionOf({
  summary,
  description = "",
}: {
  readonly summary?: string;
  readonly description?: Prose;
}): string {
  return present([summary, plainText(description)]).join(" ") || "no description";
}
