import type { ContentFacts, ResponseFacts } from "../../dialects";
import { STRING, type Outcome } from "../../frameworks";
import { typeText, type JavaType } from "../../java";
import { compareText, type Cause, type Content, type Field, type Response } from "../../model";
import { contentOf, givesShape } from "./contents";
import { given, type Subject } from "./subject";
import { useOfResult } from "./uses";
import { isVague } from "./vagueness";

const BODILESS = new Set(["204", "205", "304"]);

const isSuccess = (status: string): boolean => status.startsWith("2");
const isAnswer = (status: string): boolean => /^[23]/.test(status);

/** What the author declared, what the code shows, and what the framework implies, as one response per status. */
export function responsesOf(subject: Subject): readonly Response[] {
  const { facts, inference } = subject;
  const declared = [...(facts.responses ?? []), ...documentedFailures(subject)];
  const declaredStatuses = declared.flatMap((one) => one.status ?? []);
  const known = [...declaredStatuses, ...inference.outcomes.map((outcome) => outcome.status)];
  const plain = plainStatus(declaredStatuses, subject);
  const statuses = [...new Set(plain ? [plain, ...known] : known)].sort(compareText);
  const main = statuses.find((status) => isSuccess(status) && !BODILESS.has(status)) ?? statuses.find(isAnswer);
  noteImpossible(declaredStatuses, subject);
  return statuses.map((status) => {
    const about = declared.filter((one) => (one.status ?? main) === status);
    const outcomes = inference.outcomes.filter((outcome) => outcome.status === status);
    return responseOf(status, about, outcomes, status === plain, subject);
  });
}

/** The status of a plain return, unless the method is known or said to answer otherwise. */
function plainStatus(declared: readonly string[], { handler, inference }: Subject): string | undefined {
  const { isComplete, outcomes } = inference;
  const { successStatus, choosesStatus } = handler;
  if (isComplete && outcomes.length > 0) {
    return !choosesStatus && outcomes.some((one) => one.status === successStatus) ? successStatus : undefined;
  }
  if (!choosesStatus) return successStatus;
  return declared.some(isAnswer) ? undefined : successStatus;
}

function noteImpossible(declared: readonly string[], { inference, contradictions }: Subject): void {
  const actual = [...new Set(inference.outcomes.map((outcome) => outcome.status).filter(isAnswer))];
  if (!inference.isComplete || actual.length === 0) return;
  for (const status of new Set(declared.filter((one) => /^2\d\d$/.test(one) && !actual.includes(one)))) {
    contradictions.push(`Status ${status} is documented, but the code answers ${actual.join(" or ")}.`);
  }
}

/** `@throws` tags and `throws` clauses whose exception has a known status. */
function documentedFailures({ facts, inferrer, handler }: Subject): readonly ResponseFacts[] {
  return (facts.exceptions ?? []).flatMap(({ type, description }) => {
    const status = description && inferrer?.statusOf(type, handler);
    return status ? [{ status, description }] : [];
  });
}

function responseOf(
  status: string,
  declared: readonly ResponseFacts[],
  outcomes: readonly Outcome[],
  isPlain: boolean,
  subject: Subject,
): Response {
  const isDeclared = declared.some((one) => one.status !== undefined);
  const basis = isDeclared ? "declared" : isPlain || outcomes.length === 0 ? "default" : "inferred";
  const texts = [...new Set(declared.flatMap((one) => one.description || []))];
  const declaredContents = declared.flatMap((one) => one.contents ?? []);
  return {
    status,
    basis,
    contents: BODILESS.has(status) ? [] : contentsOf(status, declaredContents, outcomes, isPlain, subject),
    ...given({
      description: texts.join("\n\n") || undefined,
      headers: headersOf(declared, outcomes, subject),
      causes: causesOf(outcomes),
      evidence: basis === "inferred" ? outcomes[0]?.evidence : undefined,
      origin: declared.find((one) => one.origin)?.origin,
    }),
  };
}

function contentsOf(
  status: string,
  declared: readonly ContentFacts[],
  outcomes: readonly Outcome[],
  isPlain: boolean,
  subject: Subject,
): readonly Content[] {
  const { handler, context } = subject;
  const returned = outcomes.filter((outcome) => !outcome.cause);
  const isEmpty = returned.length > 0 && returned.every((outcome) => outcome.isEmpty) && subject.inference.isComplete;
  const isResult = isPlain || isSuccess(status) || returned.some((outcome) => !outcome.isEmpty);
  // With no status of its own, Swagger's `default` response is the method's result.
  const isOnlyResponse = status === "default" && subject.facts.responses?.every((one) => !one.status?.startsWith("2"));
  const promised = (isResult || isOnlyResponse) && !(isEmpty && handler.choosesStatus) ? handler.result : undefined;
  const isWrapped = (isPlain || isSuccess(status)) && !(isEmpty && handler.choosesStatus);
  const payloadOf = (type: JavaType | undefined, mediaType?: string) => ({
    type,
    mediaTypes: mediaType ? [mediaType] : handler.produces,
    use: useOfResult(subject),
    ...(isWrapped && { direction: "response" as const }),
  });
  return mergeContents(
    (declared.length > 0 ? declared : [{}]).flatMap((facts: ContentFacts) => {
      const { javaType, ...rest } = facts;
      const shown = outcomes.filter((outcome) => outcome.body && !isSameType(outcome.body, javaType ?? promised));
      const isFilledIn = !javaType && shown.some((outcome) => outcome.body?.kind === "keyed");
      const isExact = givesShape(rest) || !(isFilledIn || isVague(javaType ?? promised, context));
      if (isExact || shown.length === 0) {
        return contentOf(payloadOf(promised, returned.find((one) => one.mediaType)?.mediaType), facts, subject);
      }
      return mostExact(shown, subject).flatMap(({ body, mediaType, evidence }) =>
        contentOf(payloadOf(body, mediaType), rest, subject).map((content) => ({ ...content, evidence })),
      );
    }),
  );
}

function isSameType(left: JavaType, right: JavaType | undefined): boolean {
  return right !== undefined && typeText(left, "qualified") === typeText(right, "qualified");
}

/** Without `Result<?>`, as a failure branch gives it, beside `Result<Order>`. */
function mostExact(outcomes: readonly Outcome[], { context }: Subject): readonly Outcome[] {
  const classOf = ({ body }: Outcome): string | undefined => (body?.kind === "class" ? body.name : undefined);
  const exact = new Set(outcomes.filter((one) => !isVague(one.body, context)).map(classOf));
  return outcomes.filter((one) => !isVague(one.body, context) || !exact.has(classOf(one)));
}

/** Bodies under the same media types are alternatives. */
function mergeContents(contents: readonly Content[]): readonly Content[] {
  const merged = new Map<string, Content>();
  for (const content of contents) {
    const key = content.mediaTypes.join();
    const first = merged.get(key);
    const types = [first, content].flatMap((one) =>
      one?.type.kind === "union" ? one.type.options : (one?.type ?? []),
    );
    const options = [...new Map(types.map((type) => [shapeKey(type), type])).values()];
    const examples = [...(first?.examples ?? []), ...(content.examples ?? [])];
    const type = first && options.length > 1 ? { kind: "union" as const, options } : (first ?? content).type;
    merged.set(key, { ...(first ?? content), type, ...given({ examples }) });
  }
  return [...merged.values()];
}

function shapeKey(type: Content["type"]): string {
  return JSON.stringify(type, (key, value: unknown) => (key === "origin" || key === "evidence" ? undefined : value));
}

function headersOf(
  declared: readonly ResponseFacts[],
  outcomes: readonly Outcome[],
  subject: Subject,
): readonly Field[] {
  const { context, origin } = subject;
  const headers = new Map<string, Field>();
  const add = (name: string, field: () => Field): void => {
    if (!headers.has(name.toLowerCase())) headers.set(name.toLowerCase(), field());
  };
  for (const facts of declared.flatMap((one) => one.headers ?? [])) {
    const { name } = facts;
    if (name) add(name, () => context.schemas.fieldOf(name, STRING, { medium: "text", facts, origin }));
  }
  for (const { headers: names = [], evidence } of outcomes) {
    for (const name of names) {
      add(name, () => ({ name, type: { kind: "scalar", name: "string" }, required: false, evidence }));
    }
  }
  return [...headers.values()];
}

function causesOf(outcomes: readonly Outcome[]): readonly Cause[] {
  const causes = new Map<string, Cause>();
  for (const { cause, evidence } of outcomes) {
    const key = cause && [cause.exception, cause.message, cause.errorCode?.code].join("\n");
    if (cause && key !== undefined && !causes.has(key)) causes.set(key, { evidence, ...cause });
  }
  return [...causes.values()];
}
