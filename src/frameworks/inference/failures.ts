// Turns an exception into the answer that the framework would send.
import { libraryType, remembered, type Annotated, type ClassType, type JavaType, type Method } from "../../java";
import { statusOfName } from "../../model";
import {
  anyOf,
  classOf,
  fingerprintOf,
  isSubclass,
  isVague,
  known,
  run,
  UNKNOWN,
  type Single,
  type Value,
} from "../../java/flow";
import type { Handler } from "../framework";
import { declarationsOf, lineageOf, returnTypeOf } from "../shared/methods";
import { unwrapResult } from "../shared/results";
import { mergedAnnotation } from "../spring/merged-annotation";
import { answersOf, answersOfExits, payloadsOf, type Answer } from "./answers";
import type { InferenceContext } from "./context";
import { adviceSetsStatus } from "./envelope";
import { ExceptionHandlers, type ExceptionHandler } from "./exception-handlers";
import { ownReplies } from "./http-exceptions";
import { knowledgeOf, type Knowledge } from "./knowledge";
import { BLANK_REPLY } from "./replies";
import { touchesExchange } from "./servlet";

export interface Failure {
  readonly status: number;
  readonly body?: JavaType;
  readonly mediaType?: string;
  readonly headers?: readonly string[];
  /** Given by the response or the annotation, and not by the exception. */
  readonly message?: string;
}

/** `passed` when the handler gives the exception back to the framework. */
type Handling = Failure | "passed" | undefined;

const THROWABLE = libraryType("java.lang.Throwable");

export class Failures {
  readonly #handlers: ExceptionHandlers;
  readonly #handled = new Map<Method, Map<string, Handling>>();

  constructor(private readonly context: InferenceContext) {
    this.#handlers = new ExceptionHandlers(context);
  }

  /** None when unsure, and none for the bare 500 of an exception that nothing maps. */
  of(exception: Single, handler: Handler, unhandledStatus?: number): readonly Failure[] {
    const type = classOf(exception);
    if (!type) return [];
    const knowledge = knowledgeOf(handler.framework);
    const own = (): readonly Failure[] =>
      unhandledStatus ? [{ status: unhandledStatus }] : this.#ownFailures(exception, type, knowledge);
    const found = this.#handlers.find(type, handler);
    if (!found?.length) return own();
    const ownBodies =
      knowledge.prefersOwnBody && ownReplies(exception, [], this.context.flow).some(({ parts }) => parts.body);
    if (ownBodies) return own();
    const results = found.map((one) => {
      const result = this.#handle(one, exception, knowledge) ?? (one.isHook ? "passed" : undefined);
      if (result === "passed") return own();
      return !result || (result.status === 200 && adviceSetsStatus(this.context)) ? [] : [result];
    });
    const [first = []] = results;
    return results.every((one) => one[0]?.status === first[0]?.status) ? first : [];
  }

  isHandled(exception: ClassType, handler: Handler): boolean {
    return this.#handlers.find(exception, handler)?.length !== 0;
  }

  #ownFailures(exception: Single, type: ClassType, knowledge: Knowledge): readonly Failure[] {
    const { java, flow } = this.context;
    const answers = ownReplies(exception, [], flow).flatMap((model) => answersOf(model));
    const annotated = answers.length > 0 ? undefined : this.#annotatedStatus(lineageOf(type, java), knowledge);
    return annotated ? [annotated] : answers.flatMap((answer) => this.#agreedOn([answer]) ?? []);
  }

  #annotatedStatus(targets: readonly Annotated[], { statusAnnotation }: Knowledge): Failure | undefined {
    const annotation = statusAnnotation && mergedAnnotation(targets, statusAnnotation, this.context.java);
    if (!annotation) return undefined;
    const [name = "INTERNAL_SERVER_ERROR"] = annotation.symbols("value", "code");
    const status = statusOfName(name);
    return status ? { status: Number(status), message: annotation.string("reason") } : undefined;
  }

  #handle(handler: ExceptionHandler, exception: Single, knowledge: Knowledge): Handling {
    const { context } = this;
    if (!handler.code) return "passed";
    const { method, owner } = handler.code;
    const results = remembered(this.#handled, method.member, () => new Map<string, Handling>());
    const fixed = remembered(results, "", () => this.#fixedAnswer(handler.code, knowledge));
    if (fixed) return fixed;
    return remembered(results, fingerprintOf(exception).kind, () => {
      const plain = this.#annotatedStatus([...declarationsOf(method), ...lineageOf(owner, context.java)], knowledge);
      const given = method.member.parameters.map(({ type }) =>
        this.#argumentFor(context.java.resolve(type, method.bindings), exception),
      );
      const frame = run(context.flow, { method, owner, given, ambient: BLANK_REPLY });
      if (frame.exits.length === 0)
        return /\bthrow\s+\w+\s*;/.test(method.member.bodyText ?? "") ? "passed" : undefined;
      const answers = answersOfExits(frame, plain?.status ?? knowledge.handledStatus, context);
      // A path that writes nothing is one on which writing failed.
      const written = touchesExchange(method.member)
        ? answers.filter(({ status, body }) => body || status !== 200)
        : answers;
      const failure = this.#agreedOn(written);
      // The answer serves exceptions with other texts too, so it keeps only a text of the handler's own.
      const isOwnText = method.member.bodyText?.includes(`"${failure?.message}"`);
      return failure && { ...failure, message: isOwnText ? failure.message : undefined };
    });
  }

  /** The answer of a handler whose signature says it all, so that it need not be read for each exception. */
  #fixedAnswer(code: ExceptionHandler["code"], knowledge: Knowledge): Failure | undefined {
    if (!code) return undefined;
    const { java } = this.context;
    const { method, owner } = code;
    const returned = returnTypeOf(method, java);
    const { body, choosesStatus } = unwrapResult(returned, this.context);
    const isPlain = body?.kind !== "class" || body.declaration || /^(String|Map|List)$/.test(body.simpleName);
    if (choosesStatus || !isPlain || touchesExchange(method.member) || /\bthrow\b/.test(method.member.bodyText ?? ""))
      return undefined;
    const annotated = this.#annotatedStatus([...declarationsOf(method), ...lineageOf(owner, java)], knowledge);
    const status = annotated?.status ?? knowledge.handledStatus;
    if (!status || (body && isVague(body) && status >= 300)) return undefined;
    return { ...annotated, status, body };
  }

  #argumentFor(parameter: JavaType, exception: Single): Value {
    const type = classOf({ ...UNKNOWN, type: () => parameter });
    if (type && isSubclass(type, THROWABLE, this.context.flow) === true) return exception;
    if (!type || !/^HttpStatus(Code)?$/.test(type.simpleName)) return UNKNOWN;
    const statuses = ownReplies(exception, [], this.context.flow).map(({ parts }) => parts.status ?? UNKNOWN);
    return statuses.length > 0 ? anyOf(statuses) : known(400);
  }

  /** A handler that may answer with several statuses chooses by something that is not known here. */
  #agreedOn(answers: readonly Answer[]): Failure | undefined {
    const [first] = answers;
    if (!first?.status || answers.some(({ status }) => status !== first.status)) return undefined;
    const [body, other] = payloadsOf(anyOf(answers.flatMap((answer) => answer.body ?? [])), this.context);
    const { status, mediaType, headers, message } = first;
    return { status, mediaType, headers, message, body: other ? undefined : body };
  }
}
