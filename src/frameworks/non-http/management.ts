// JMX: Phoenix's tags, standard MBeans and MXBeans, and Spring's annotations.
import { commentOf, namedParameters, proseOf, splitSummary, tagNamed, textProse } from "../../dialects";
import { declaredType, isVoid, upperBound, type JavaType, type Method, type TypeDeclaration } from "../../java";
import type { ManagementOperation, Prose } from "../../model";
import type { FrameworkContext } from "../framework";
import { commonOf, isPublicInstanceMethod, parameterOf, parameterTypeOf, responsesOf, returnTypeOf } from "./describe";
import { siteOf, type Candidate, type Site } from "./describe";

const SPRING = "org.springframework.jmx.export.annotation.";

interface Exposure {
  readonly member: ManagementOperation["member"];
  /** In place of the comment's body. */
  readonly description?: Prose;
  readonly isWritable?: boolean;
  /** By position. */
  readonly parameters?: readonly { readonly name?: string; readonly description?: string }[];
}

interface Topic {
  readonly framework: "phoenix" | "mbean" | "spring-jmx";
  readonly name: string;
  readonly description?: Prose;
  readonly proxy?: string;
  expose(site: Site): Exposure | undefined;
}

function accessorOf({
  name,
  parameters,
  returnType,
}: Method): { readonly property: string; readonly isSetter: boolean } | undefined {
  const [, prefix, property] = /^(get|set|is)(.+)$/.exec(name) ?? [];
  const returned = returnType.kind === "primitive" ? returnType.name : "object";
  const isSetter = prefix === "set" && parameters.length === 1 && returned === "void";
  const isGetter =
    parameters.length === 0 && (prefix === "get" ? returned !== "void" : prefix === "is" && returned === "boolean");
  return property && (isSetter || isGetter) ? { property, isSetter } : undefined;
}

function phoenixTopic(type: TypeDeclaration, context: FrameworkContext): Topic | undefined {
  const [topic, proxy] = ["phoenix:mx-topic", "phoenix:mx-proxy"].map((key) => tagNamed(commentOf(type, context), key));
  if (!topic) return undefined;
  const proxyParameters = namedParameters(proxy?.text ?? "");
  return {
    framework: "phoenix",
    name: namedParameters(topic.text).get("name") ?? type.name,
    proxy: proxyParameters.get("class") ?? proxyParameters.get("name"),
    expose({ method: { member: method } }) {
      const comment = commentOf(method, context);
      const member = (["attribute", "operation"] as const).find((kind) => tagNamed(comment, `phoenix:mx-${kind}`));
      const writable = tagNamed(comment, "phoenix:mx-iswriteable");
      if (!member || method.owner !== type) return undefined;
      const description = proseOf(tagNamed(comment, "phoenix:mx-description"), context);
      return { member, description, isWritable: writable && !/^"?(no|false)/i.test(writable.text) };
    },
  };
}

function standardTopic(type: TypeDeclaration, { java }: FrameworkContext): Topic | undefined {
  if (type.kind !== "interface") return undefined;
  const marker = java.annotation(type, "javax.management.MXBean");
  if (marker ? marker.boolean("value") === false : !/.MX?Bean$/.test(type.name)) return undefined;
  return {
    framework: "mbean",
    name: type.name.replace(/MX?Bean$/, ""),
    expose: ({ method }) => ({ member: accessorOf(method.member) ? "attribute" : "operation" }),
  };
}

function springTopic(type: TypeDeclaration, { java }: FrameworkContext): Topic | undefined {
  const resource = java.annotation(type, `${SPRING}ManagedResource`);
  const prose = (text: string | undefined): Prose | undefined => text && textProse(text);
  if (!resource) return undefined;
  return {
    framework: "spring-jmx",
    name: resource.string("objectName", "value") ?? type.name,
    description: prose(resource.string("description")),
    expose({ method: { member: method } }) {
      const attribute = java.annotation(method, [`${SPRING}ManagedAttribute`, `${SPRING}ManagedMetric`]);
      const view = attribute ?? java.annotation(method, `${SPRING}ManagedOperation`);
      const parameters = java
        .annotations(method, `${SPRING}ManagedOperationParameter`)
        .map((one) => ({ name: one.string("name"), description: prose(one.string("description")) }));
      return (
        view && {
          member: attribute ? "attribute" : "operation",
          description: prose(view.string("description")),
          parameters,
        }
      );
    },
  };
}

/** As JMX names a type: qualified, and without its arguments. */
function erasedName(type: JavaType | undefined): string {
  if (type?.kind === "array") return `${erasedName(type.element)}[]`;
  if (type?.kind === "class" || type?.kind === "primitive") return type.name;
  return type?.kind === "variable" || type?.kind === "wildcard" ? erasedName(upperBound(type)) : "java.lang.Object";
}

function candidateOf(found: Site, exposure: Exposure, topic: Topic): Candidate {
  const { member } = found.method;
  const told = exposure.description ? splitSummary(exposure.description) : undefined;
  const group = {
    ...found.facts.group,
    name: topic.name,
    description: topic.description ?? found.facts.group?.description,
  };
  const site = {
    ...found,
    facts: { ...found.facts, group, ...(told && { summary: told.summary, description: told.rest }) },
  };
  const isAttribute = exposure.member === "attribute";
  const property = isAttribute ? member.name.replace(/^(get|set|is)(?=.)/, "") : member.name;
  const name =
    topic.framework === "phoenix" && isAttribute ? property.charAt(0).toLowerCase() + property.slice(1) : property;
  const path = `${/[:=]/.test(topic.name) ? site.owner.simpleName : topic.name}.${name}`;
  const [first] = member.parameters;
  const type = isAttribute && first && isVoid(returnTypeOf(site)) ? parameterTypeOf(first, site) : returnTypeOf(site);
  const parameters = isAttribute ? [] : member.parameters;
  return {
    ...site,
    path,
    describe: () => ({
      ...commonOf(site, topic.framework),
      kind: "management",
      method: exposure.member.toUpperCase(),
      name,
      path,
      member: exposure.member,
      topic: topic.name,
      isWritable: exposure.isWritable,
      proxy: topic.proxy,
      valueType: erasedName(type),
      argumentTypes: parameters.map((parameter) => erasedName(parameterTypeOf(parameter, site))),
      parameters: parameters.map((parameter, index) => {
        const { name: given, description } = exposure.parameters?.[index] ?? {};
        return { ...parameterOf(parameter, "argument", site, given), ...(description && { description }) };
      }),
      responses: responsesOf(site, [type]),
    }),
  };
}

/** A getter and its setter are one attribute. */
function candidatesOf(type: TypeDeclaration, topic: Topic, context: FrameworkContext): readonly Candidate[] {
  const owner = declaredType(type);
  const methods = context.java
    .methodsOf(owner)
    .filter((method) => topic.framework === "phoenix" || isPublicInstanceMethod(method));
  const exposed = methods.flatMap((method) => {
    const site = siteOf(method, owner, context);
    const exposure = topic.expose(site);
    return exposure
      ? [{ site, exposure, accessor: exposure.member === "attribute" ? accessorOf(method.member) : undefined }]
      : [];
  });
  return exposed.flatMap(({ site, exposure, accessor }) => {
    const pair = accessor ? exposed.filter((one) => one.accessor?.property === accessor.property) : [];
    if (accessor?.isSetter && pair.some((one) => !one.accessor?.isSetter)) return [];
    const setter = pair.find((one) => one.accessor?.isSetter);
    // Phoenix tags only the getter, so a missing setter says nothing there.
    const isWritable =
      exposure.isWritable ?? (accessor && topic.framework !== "phoenix" ? setter !== undefined : undefined);
    return [
      candidateOf(
        site,
        { ...exposure, isWritable, description: exposure.description ?? setter?.exposure.description },
        topic,
      ),
    ];
  });
}

export function findManagement(marked: readonly TypeDeclaration[], context: FrameworkContext): readonly Candidate[] {
  return [...new Set([...marked, ...context.java.typesAnnotated(`${SPRING}ManagedResource`)])].flatMap((type) => {
    const topic = phoenixTopic(type, context) ?? springTopic(type, context) ?? standardTopic(type, context);
    return topic ? candidatesOf(type, topic, context) : [];
  });
}
