import { returnTypeOf, type ParsedTemplate } from "../../frameworks";
import { typeText, type ClassType } from "../../java";
import type { DeclaredException, HandlerInfo } from "../../model";
import { given, type Subject } from "./subject";

const CONDITION = /(^|\.)(Profile|Conditional\w*|(If|Unless)Build\w+|Requires)$/;

/** Written last, since the other parts of the operation note the contradictions. */
export function handlerInfoOf(subject: Subject, { variables }: ParsedTemplate): HandlerInfo {
  const { handler, facts, context, contradictions } = subject;
  const { inputs, method } = handler;
  const strays = inputs.filter((input) => input.in === "path" && !variables.some(({ name }) => name === input.name));
  const bodies = inputs.filter((input) => input.in === "body");
  return {
    framework: handler.framework,
    className: handler.owner.name,
    methodName: method.member.name,
    returnType: typeText(returnTypeOf(method, context.java)),
    ...given({
      exceptions: exceptionsOf(subject),
      strayParamTags: facts.strayParamTags,
      strayPathVariables: strays.map((input) => input.name),
      extraBodies: bodies.slice(1).map((input) => input.name),
      contradictions: [...new Set(contradictions)],
      mappedTo: [
        ...handler.consumes.map((mediaType) => `consumes ${mediaType}`),
        ...handler.produces.map((mediaType) => `produces ${mediaType}`),
      ],
      hasDocComment: method.member.comments.doc !== undefined || undefined,
      defaultsToJson: handler.defaultsToJson || undefined,
      isConditional: handler.owner.declaration?.annotations.some(({ name }) => CONDITION.test(name)) || undefined,
    }),
    declaresConsumes: handler.consumes.length > 0,
    declaresProduces: handler.produces.length > 0,
    documentsReturn: (facts.responses ?? []).some((one) => one.description && /^[23]/.test(one.status ?? "2")),
  };
}

function exceptionsOf({ handler, facts, inferrer, context: { java } }: Subject): readonly DeclaredException[] {
  const { member, bindings } = handler.method;
  const tagged = facts.exceptions ?? [];
  const thrown = member.throws.map((name) => java.resolve(name, bindings)).filter((type) => type.kind === "class");
  const types = new Map<string, ClassType>([...tagged.map((one) => one.type), ...thrown].map((one) => [one.name, one]));
  return [...types].map(([name, type]) => ({
    name,
    ancestors: superclassNames(type, java),
    ...(inferrer && { isHandled: inferrer.isHandled(type, handler) }),
    ...given({
      description: tagged.find((one) => one.type.name === name && one.description)?.description,
      status: inferrer?.statusOf(type, handler),
    }),
  }));
}

function superclassNames(type: ClassType, java: Subject["context"]["java"]): readonly string[] {
  const names = new Set<string>();
  for (let at = java.superclassOf(type); at && !names.has(at.name); at = java.superclassOf(at)) names.add(at.name);
  return [...names];
}
