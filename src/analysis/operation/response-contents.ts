import type { ContentFacts } from "../../dialects";
import { OBJECT, type Outcome } from "../../frameworks";
import { isNamed, isVoid, typeText, type JavaType } from "../../java";
import type { ApiType, Content } from "../../model";
import { contentOf, givesShape, type Payload } from "./contents";
import { given, type Subject } from "./subject";
import { resultUse } from "./uses";
import { isVague } from "./vagueness";

/** One status, with what the author and the code say of it. */
export interface Answer {
  readonly declared: readonly ContentFacts[];
  readonly outcomes: readonly Outcome[];
  /** A 2xx status, or that of a plain return. */
  readonly isSuccess: boolean;
}

/** The bodies of a response: as declared, or else as the signature promises, made exact where that is vague. */
export function responseContents({ declared, outcomes, isSuccess }: Answer, subject: Subject): readonly Content[] {
  const { handler, inference, context } = subject;
  const returns = outcomes.filter((outcome) => !outcome.cause);
  const filled = returns.filter((outcome) => !outcome.isEmpty);
  const isEmpty = handler.choosesStatus && inference.isComplete && returns.length > 0 && filled.length === 0;
  const promised = (isSuccess && !isEmpty) || filled.length > 0 ? handler.result : undefined;
  const payloadOf = (type: JavaType | undefined, mediaType: string | undefined): Payload => ({
    type,
    mediaTypes: mediaType ? [mediaType] : handler.produces,
    use: resultUse(subject),
    ...(isSuccess && !isEmpty && { direction: "response" }),
  });

  function contentsFor({ javaType: written, ...facts }: ContentFacts): readonly Content[] {
    const javaType = isSuccess ? reconciled(written, promised, subject) : written;
    const expected = javaType ?? promised;
    const shown = outcomes.filter((outcome) => outcome.body && !isSameType(outcome.body, expected));
    const isFilledIn = !javaType && shown.some((outcome) => outcome.body?.kind === "keyed");
    if (shown.length === 0 || givesShape(facts) || !(isFilledIn || isVague(expected, context))) {
      const mediaType = returns.find((outcome) => outcome.mediaType)?.mediaType;
      return contentOf(payloadOf(promised, mediaType), { ...facts, ...given({ javaType }) }, subject);
    }
    // A return whose body is not known stays an alternative: the others must not pass for all that can come.
    const unknown = filled.filter((one) => !shown.includes(one)).map((one) => ({ ...one, body: expected ?? OBJECT }));
    // An error's evidence is on its cause. Repeating it on the body would add a fifth to a large model.
    return mostExact(firstOfEachBody([...shown, ...unknown]), subject).flatMap(({ body, mediaType, cause, evidence }) =>
      contentOf(payloadOf(body, mediaType), facts, subject).map((content) =>
        cause ? content : { ...content, evidence },
      ),
    );
  }

  return merged((declared.length > 0 ? declared : [{}]).flatMap(contentsFor));
}

/** An annotation cannot write `Page<Order>`: its `Page.class` gives way to the signature. Another class is noted. */
function reconciled(
  declared: JavaType | undefined,
  promised: JavaType | undefined,
  subject: Subject,
): JavaType | undefined {
  const { context, contradictions } = subject;
  if (declared?.kind !== "class" || promised?.kind !== "class" || isVoid(declared)) return declared;
  if (declared.name === promised.name) return isVague(declared, context) ? undefined : declared;
  const isSerialized = isNamed(promised, "java.lang.String");
  const isRelated =
    context.java.asAncestor(declared, promised.name) ?? context.java.asAncestor(promised, declared.name);
  if (declared.declaration && !isSerialized && !isRelated && !isVague(promised, context)) {
    contradictions.push(
      `The response is documented as ${typeText(declared)}, but the method returns ${typeText(promised)}.`,
    );
  }
  return declared;
}

function isSameType(left: JavaType, right: JavaType | undefined): boolean {
  if (left === right) return true;
  return right !== undefined && typeText(left, "qualified") === typeText(right, "qualified");
}

/** Many errors answer with one body. */
function firstOfEachBody(outcomes: readonly Outcome[]): readonly Outcome[] {
  return outcomes.filter(
    (outcome) =>
      outcomes.find(({ body, mediaType }) => body === outcome.body && mediaType === outcome.mediaType) === outcome,
  );
}

/** Without `Result<?>`, as a failure branch gives it, beside `Result<Order>`. */
function mostExact(outcomes: readonly Outcome[], { context }: Subject): readonly Outcome[] {
  const classOf = ({ body }: Outcome): string | undefined => (body?.kind === "class" ? body.name : undefined);
  const exact = new Set(outcomes.filter((one) => !isVague(one.body, context)).map(classOf));
  return outcomes.filter((one) => !isVague(one.body, context) || !exact.has(classOf(one)));
}

/** Bodies under the same media types are alternatives. */
function merged(contents: readonly Content[]): readonly Content[] {
  const byMediaTypes = new Map<string, Content>();
  for (const content of contents) {
    const key = content.mediaTypes.join();
    const first = byMediaTypes.get(key);
    const examples = [...(first?.examples ?? []), ...(content.examples ?? [])];
    byMediaTypes.set(
      key,
      first ? { ...first, type: either(first.type, content.type), ...given({ examples }) } : content,
    );
  }
  return [...byMediaTypes.values()];
}

function either(left: ApiType, right: ApiType): ApiType {
  const shapeOf = (type: ApiType): string =>
    JSON.stringify(type, (key, value: unknown) => (/^(origin|evidence|javaName)$/.test(key) ? undefined : value));
  const types = [left, right].flatMap((type) => (type.kind === "union" ? type.options : type));
  const options = [...new Map(types.map((type) => [shapeOf(type), type])).values()];
  return options.length > 1 ? { kind: "union", options } : left;
}
