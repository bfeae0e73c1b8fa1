import type { OperationFacts } from "../../dialects";
import {
  joinPaths,
  parseTemplate,
  type FrameworkContext,
  type Handler,
  type Inference,
  type Inferrer,
  type ParsedTemplate,
  type RouteContext,
} from "../../frameworks";
import { createInferrer } from "../../frameworks/inference";
import type { Access, OnProgress, Parameter, RequestBody, Response } from "../../model";
import type { Entry } from "../entry";
import { handlerInfoOf } from "./handler-info";
import { collectInputs } from "./inputs";
import { parametersOf } from "./parameters";
import { requestBodyOf } from "./request-body";
import { responsesOf } from "./responses";
import { createStage } from "./stages";
import { given, type Subject } from "./subject";

const NOTHING_INFERRED: Inference = { outcomes: [], isComplete: false, inputs: [] };

interface Routed extends Subject {
  readonly template: string;
  readonly parsed: ParsedTemplate;
}

interface Described extends Routed {
  readonly parameters: readonly Parameter[];
  readonly body: RequestBody | undefined;
  readonly responses: readonly Response[];
}

/**
 * Each handler's operation: what its framework, its documentation and its body say, merged. None for a hidden one.
 * All handlers pass one stage before the next, so that a stage's code stays in the processor's cache.
 */
export function describeHandlers(
  handlers: readonly Handler[],
  context: RouteContext,
  onProgress: OnProgress,
): readonly Entry[] {
  const inferrer = context.settings.inference === false || handlers.length === 0 ? undefined : createInferrer(context);
  const stage = createStage(7, handlers.length, context, onProgress);
  const found = handlers.map((handler) => ({ handler }));
  const documented = stage(found, ({ handler }) => subjectOf(handler, inferrer, context));
  const inferred = stage(documented, withInference);
  const withInputs = stage(inferred, (one) => ({ ...one, inputs: collectInputs(one, one.parsed) }));
  const withParameters = stage(withInputs, (one) => ({
    ...one,
    parameters: parametersOf(one.inputs, one.parsed, one),
  }));
  const withBodies = stage(withParameters, (one) => ({ ...one, body: requestBodyOf(one.inputs, one) }));
  const described = stage(withBodies, (one) => ({ ...one, responses: responsesOf(one) }));
  return stage(described, entryOf);
}

function subjectOf(handler: Handler, inferrer: Inferrer | undefined, context: FrameworkContext): Routed | undefined {
  const facts = context.docs.ofOperation(handler.method, handler.owner);
  if (facts.hidden) return undefined;
  const template = facts.mount ? joinPaths(facts.mount, handler.template) : handler.template;
  return {
    handler,
    facts,
    inference: NOTHING_INFERRED,
    inferrer: handler.isCalled ? undefined : inferrer,
    context,
    origin: context.java.origin(handler.method.member),
    contradictions: [],
    template,
    parsed: parseTemplate(template),
  };
}

function withInference(subject: Routed): Routed {
  const { inferrer, handler } = subject;
  return inferrer && !isStub(handler) ? { ...subject, inference: inferrer.infer(handler) } : subject;
}

function entryOf(subject: Described): Entry {
  const { handler, facts, context, origin, template, parsed, parameters, body, responses } = subject;
  const { method, owner, application, basePath } = handler;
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
  return { draft, owner, facts, ...given({ application, basePath }) };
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
