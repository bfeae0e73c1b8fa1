import type { OperationFacts } from "../../dialects";
import {
  joinPaths,
  parseTemplate,
  type FrameworkContext,
  type Handler,
  type Inference,
  type Inferrer,
} from "../../frameworks";
import type { Access } from "../../model";
import type { Entry } from "../entry";
import { handlerInfoOf } from "./handler-info";
import { collectInputs } from "./inputs";
import { parametersOf } from "./parameters";
import { requestBodyOf } from "./request-body";
import { responsesOf } from "./responses";
import { given, type Subject } from "./subject";

const NOTHING_INFERRED: Inference = { outcomes: [], isComplete: false, inputs: [] };

/** A handler's operation: what its framework, its documentation and its body say, merged. None if it is hidden. */
export function describeHandler(
  handler: Handler,
  projectInferrer: Inferrer | undefined,
  context: FrameworkContext,
): readonly Entry[] {
  const { method, owner, application, basePath } = handler;
  const facts = context.docs.ofOperation(method, owner);
  if (facts.hidden) return [];
  const inferrer = handler.isCalled ? undefined : projectInferrer;
  const inference = (isStub(handler) ? undefined : inferrer?.infer(handler)) ?? NOTHING_INFERRED;
  const origin = context.java.origin(method.member);
  const subject: Subject = { handler, facts, inference, inferrer, context, origin, contradictions: [] };
  const template = facts.mount ? joinPaths(facts.mount, handler.template) : handler.template;
  const parsed = parseTemplate(template);
  const inputs = collectInputs(subject, parsed);
  const parameters = parametersOf(inputs, parsed, subject);
  const body = requestBodyOf(inputs, subject);
  const responses = responsesOf(subject);
  const { summary, description, deprecated, since, attributes, extensions, labels, audiences, traits, authors } = facts;
  const draft = {
    kind: "http" as const,
    name: facts.operationId ?? method.member.name,
    method: handler.verb,
    path: parsed.path,
    ...given({ summary, description, deprecated, since, attributes, extensions, labels, audiences, traits, authors }),
    ...given({
      template: template === parsed.path ? undefined : template,
      conditions: handler.conditions,
      isCalled: handler.isCalled,
      isAnyMethod: handler.isAnyMethod,
      apiId: facts.api?.id,
      access: accessOf(handler, facts, context),
      body,
    }),
    parameters,
    responses,
    handler: handlerInfoOf(subject, parsed),
    origin,
  };
  return [{ draft, owner, facts, ...given({ application, basePath }) }];
}

/** A generated interface's default method answers 501 until a class overrides it. The signature is the contract. */
function isStub({ method: { member } }: Handler): boolean {
  return member.owner.kind === "interface" && member.bodyText?.includes("NOT_IMPLEMENTED") === true;
}

function accessOf(handler: Handler, facts: OperationFacts, { docs }: FrameworkContext): Access | undefined {
  const isOpen = handler.isCalled || handler.access?.level === "public";
  const access = { ...(!isOpen && docs.ofApi().access), ...handler.access, ...facts.access };
  return Object.keys(access).length > 0 ? access : undefined;
}
