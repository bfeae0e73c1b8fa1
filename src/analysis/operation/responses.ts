import type { ResponseFacts } from "../../dialects";
import { STRING, type Outcome } from "../../frameworks";
import { compareText, type Cause, type Field, type Response } from "../../model";
import { responseContents } from "./response-contents";
import { given, type Subject } from "./subject";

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
  const answer = {
    declared: declared.flatMap((one) => one.contents ?? []),
    outcomes,
    isSuccess: isPlain || isSuccess(status),
  };
  return {
    status,
    basis,
    contents: BODILESS.has(status) ? [] : responseContents(answer, subject),
    ...given({
      description: texts.join("\n\n") || undefined,
      headers: headersOf(declared, outcomes, subject),
      causes: causesOf(outcomes),
      evidence: basis === "inferred" && !outcomes[0]?.cause ? outcomes[0]?.evidence : undefined,
      origin: declared.find((one) => one.origin)?.origin,
    }),
  };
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
