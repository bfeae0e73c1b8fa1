// What all operations that are not HTTP take from a Java method and its documentation.
import { isIgnoredParameter, overlay, wordsOf, type OperationFacts, type ParameterFacts } from "../../dialects";
import { isNamed, isVoid, typeText, upperBound } from "../../java";
import type { BoundMethod, ClassType, JavaType, Parameter as JavaParameter } from "../../java";
import type { Content, Operation, Parameter, ParameterPlace, Response } from "../../model";
import type { FrameworkContext, OperationDraft } from "../framework";

export interface OtherOperation {
  readonly draft: OperationDraft;
  readonly owner: ClassType;
  readonly facts: OperationFacts;
}

/** A method that may become an operation. It is described only if it is neither hidden nor filtered out. */
export interface Candidate {
  readonly owner: ClassType;
  readonly method: BoundMethod;
  readonly path: string;
  readonly facts: OperationFacts;
  describe(): OperationDraft;
}

export interface Site {
  readonly owner: ClassType;
  readonly method: BoundMethod;
  readonly facts: OperationFacts;
  readonly context: FrameworkContext;
}

const DEFERRED = [
  "java.util.concurrent.CompletableFuture",
  "java.util.concurrent.CompletionStage",
  "java.util.concurrent.Future",
  "org.springframework.util.concurrent.ListenableFuture",
  "org.springframework.messaging.Message",
  "reactor.core.publisher.Mono",
  "reactor.core.publisher.Flux",
];

export function siteOf(method: BoundMethod, owner: ClassType, context: FrameworkContext): Site {
  return { owner, method, facts: context.docs.ofOperation(method, owner), context };
}

export function isPublicInstanceMethod({ member }: BoundMethod): boolean {
  const isObjectMethod = ["toString", "hashCode", "equals", "clone"].includes(member.name);
  return member.modifiers.has("public") && !member.modifiers.has("static") && !member.generatedFrom && !isObjectMethod;
}

export function payloadOf(type: JavaType): JavaType {
  const inner = type.kind === "class" && isNamed(type, DEFERRED) ? upperBound(type.arguments[0]) : undefined;
  return inner ? payloadOf(inner) : type;
}

export function returnTypeOf({ method, context }: Site): JavaType {
  return context.java.resolve(method.member.returnType, method.bindings);
}

export function parameterTypeOf(parameter: JavaParameter, { method, context }: Site): JavaType {
  return context.java.resolve(parameter.type, method.bindings);
}

export function factsOf(parameter: JavaParameter, { method, facts }: Site): ParameterFacts {
  const index = method.member.parameters.indexOf(parameter);
  return overlay(
    facts.parameters?.filter((one) => (one.index === undefined ? one.name === parameter.name : one.index === index)) ??
      [],
  );
}

/** Those that neither a tag nor a setting leaves out. */
export function shownParameters(site: Site): readonly JavaParameter[] {
  const { member, bindings } = site.method;
  return member.parameters.filter(
    (one) => !factsOf(one, site).hidden && !isIgnoredParameter(one, bindings, site.context),
  );
}

export function parameterOf(
  parameter: JavaParameter,
  place: ParameterPlace,
  site: Site,
  name = parameter.name,
): Parameter {
  const { schemas, java } = site.context;
  const type = parameterTypeOf(parameter, site);
  const field = schemas.fieldOf(name, type, {
    medium: place === "argument" ? "json" : "text",
    annotations: parameter.annotations,
    facts: factsOf(parameter, site),
    origin: java.origin(parameter),
  });
  return { ...field, in: place, required: field.required || place === "path" || type.kind === "primitive" };
}

export function contentOf(type: JavaType, { method, context }: Site): Content {
  return { mediaTypes: [], type: context.schemas.typeOf(type, { origin: context.java.origin(method.member) }) };
}

export function responsesOf(
  site: Site,
  types: readonly JavaType[] = [payloadOf(returnTypeOf(site))],
): readonly Response[] {
  const { description, contents: [told] = [] } = site.facts.responses?.find((one) => !one.status) ?? {};
  const contents = (told?.javaType ? [told.javaType] : types)
    .filter((type) => !isVoid(type))
    .map((type) => ({ ...contentOf(type, site), ...(told?.examples && { examples: told.examples }) }));
  const causes = exceptionsOf(site).map(({ name, message }) => ({
    basis: "declared" as const,
    exception: name,
    message,
  }));
  return [
    { status: "result", basis: "declared", description, contents },
    ...(causes.length > 0 ? [{ status: "error", basis: "declared" as const, contents: [], causes }] : []),
  ];
}

function exceptionsOf({
  method,
  facts,
  context,
}: Site): readonly { readonly name: string; readonly message?: string }[] {
  const thrown = method.member.throws.map(
    (type) => [typeText(context.java.resolve(type, method.bindings), "qualified"), undefined] as const,
  );
  const told = (facts.exceptions ?? []).map(
    ({ type, description }) => [type.name, description && wordsOf(description)] as const,
  );
  return [...new Map([...thrown, ...told])].map(([name, message]) => ({ name, message }));
}

type Common = Omit<Operation, "id" | "serviceId" | "groupId" | "kind" | "method" | "path" | "parameters" | "responses">;

export function commonOf(site: Site, framework: string): Common {
  const { owner, facts, context } = site;
  const { member } = site.method;
  const {
    summary,
    description,
    deprecated,
    since,
    attributes,
    extensions,
    labels,
    audiences,
    traits,
    authors,
    access,
  } = facts;
  return {
    name: facts.operationId ?? member.name,
    ...overlay([
      { summary, description, deprecated, since, attributes, extensions, labels, audiences, traits, authors, access },
    ]),
    handler: {
      framework,
      className: owner.name,
      methodName: member.name,
      returnType: typeText(returnTypeOf(site)),
      strayParamTags: facts.strayParamTags,
      documentsReturn: facts.responses?.some((one) => !one.status && one.description),
    },
    origin: context.java.origin(member),
  };
}
