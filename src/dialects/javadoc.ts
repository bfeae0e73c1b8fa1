// Standard Javadoc, and `@Deprecated`.
import { declaredType, type BoundMethod, type Declaration, type Method, type TypeDeclaration } from "../java";
import type { Documented, Prose } from "../model";
import { classComment, commentOf, firstWord, methodComment, proseOf, tagNamed, tagsNamed } from "./comments";
import { parameterText, typesOfHandler, type Comment, type Tag } from "./comments";
import type { CreateDialect, DialectContext, OperationFacts } from "./facts";
import { paragraphs, referenceHtml, wordsOf } from "./prose";

export const JAVADOC_TAGS = `param return returns throws exception deprecated since author version see hidden apinote
  implnote implspec serial serialdata serialfield description desc inheritdoc`;

const DEPRECATED = "java.lang.Deprecated";

const isBlank = ({ body, tags }: Comment): boolean => !body && tags.length === 0;

/** `@description` is what IDE templates put in the body's place. */
export function bodyProse(comment: Comment, context: DialectContext): Prose | undefined {
  const body = comment.body?.text.replace(/^Created (by|on|with) .*$/m, "");
  return proseOf(comment.body, context, body) ?? proseOf(tagNamed(comment, "description", "desc"), context);
}

function seeAlso(tag: Tag, context: DialectContext): Prose | undefined {
  const isReference = /^[\w$.]*(#|[\w$]\(|$)|^([a-z]\w*\.)*[A-Z][\w$.]*\s/.test(tag.text);
  const place = { java: context.java, scope: tag.scope };
  return proseOf(tag, context, isReference ? referenceHtml(tag.text, place, String) : tag.text);
}

/** What follows the body in a description. */
export function notesProse(comment: Comment, context: DialectContext): Prose | undefined {
  if (comment.tags.length === 0) return undefined;
  const notes = tagsNamed(comment, "apinote", "description", "desc").map((tag) => proseOf(tag, context));
  const references = tagsNamed(comment, "see").flatMap((tag) => seeAlso(tag, context) ?? []);
  const body = bodyProse(comment, context);
  return paragraphs(
    ...notes.filter((note) => note !== body),
    references.length > 0 ? `See ${references.join(", ")}` : "",
  );
}

function description(comment: Comment, context: DialectContext): Prose | undefined {
  if (isBlank(comment)) return undefined;
  return paragraphs(bodyProse(comment, context), notesProse(comment, context));
}

function lifecycle(comment: Comment, declarations: readonly Declaration[], context: DialectContext): Documented {
  const tag = tagNamed(comment, "deprecated");
  const reason = proseOf(tag, context);
  const isDeprecated = tag || declarations.some((one) => context.java.annotation(one, DEPRECATED));
  return {
    deprecated: isDeprecated ? { ...(reason && { reason }) } : undefined,
    since: tagNamed(comment, "since")?.text.split("\n")[0] || undefined,
  };
}

export function parameterTag(comment: Comment, name: string): Tag | undefined {
  return comment.tags.find((tag) => tag.key === "param" && firstWord(tag.text)[0] === name);
}

/** The comment whose `@param` tags may describe this value: its record's, or its method's. */
function enclosingComment(value: Declaration, context: DialectContext): Comment {
  const { type, method } = value.scope;
  const isComponent =
    type?.kind === "record" && (!method || method.kind === "constructor" || method.name === value.name);
  const own = commentOf(value.kind === "parameter" ? method : undefined, context);
  return isComponent && !parameterTag(own, value.name) ? commentOf(type, context) : own;
}

function parameterProse(comment: Comment, name: string, context: DialectContext): Prose | undefined {
  const tag = parameterTag(comment, name);
  return proseOf(tag, context, parameterText(tag, context).words);
}

function accessorComment(method: Method, context: DialectContext): Comment {
  // An ordinary comment above an accessor is nearly always a heading.
  if (!method.comments.doc) return commentOf(undefined, context);
  if (!method.comments.doc.includes("{@inheritDoc")) return commentOf(method, context);
  const bound = context.java.methodsNamed(declaredType(method.owner), method.name).find((one) => one.member === method);
  return bound ? methodComment(bound, context) : commentOf(method, context);
}

function ofValue(value: Declaration, context: DialectContext): Documented | undefined {
  const comment = value.kind === "method" ? accessorComment(value, context) : commentOf(value, context);
  const isEnclosed = value.kind === "parameter" || value.scope.type?.kind === "record";
  if (isBlank(comment) && !isEnclosed && !context.java.annotation(value, DEPRECATED)) return undefined;
  const setterParameter = value.kind === "method" ? value.parameters[0]?.name : undefined;
  return {
    description:
      description(comment, context) ??
      proseOf(tagNamed(comment, "return"), context) ??
      parameterProse(
        setterParameter ? comment : enclosingComment(value, context),
        setterParameter ?? value.name,
        context,
      ),
    ...lifecycle(comment, [value], context),
  };
}

function signatureFacts({ member }: BoundMethod, comment: Comment, context: DialectContext): OperationFacts {
  const names = new Set(member.parameters.map((parameter) => parameter.name));
  const stray = tagsNamed(comment, "param")
    .map((tag) => firstWord(tag.text)[0])
    .filter((name) => name && !name.startsWith("<") && !names.has(name));
  const result = proseOf(tagNamed(comment, "return", "returns"), context);
  return {
    parameters: member.parameters.flatMap((parameter, index) => {
      const own = commentOf(parameter, context);
      const text = description(own, context) ?? parameterProse(comment, parameter.name, context);
      const { deprecated } = lifecycle(own, [parameter], context);
      return text || deprecated ? [{ index, description: text, deprecated }] : [];
    }),
    responses: result ? [{ description: result }] : undefined,
    exceptions: tagsNamed(comment, "throws", "exception").flatMap((tag) => {
      const [name, text] = firstWord(tag.text.replace(/^\{@link\s+([\w.$]+)\s*\}/, "$1"));
      const type = /^[\w.$]+$/.test(name) ? context.java.parseType(name, tag.scope) : undefined;
      return type?.kind === "class" ? [{ type, description: proseOf(tag, context, text) }] : [];
    }),
    strayParamTags: stray.length > 0 ? stray : undefined,
  };
}

function authorsIn(comment: Comment, context: DialectContext): readonly string[] | undefined {
  const authors = tagsNamed(comment, "author").flatMap((tag) => wordsOf(proseOf(tag, context) ?? "") || []);
  return authors.length > 0 ? authors : undefined;
}

export const javadoc: CreateDialect = (context) => ({
  ofValue: (value) => ofValue(value, context),
  ofType(type: TypeDeclaration) {
    const comment = commentOf(type, context);
    return { description: description(comment, context), ...lifecycle(comment, [type], context) };
  },
  ofOperation(method, owner) {
    const comment = methodComment(method, context);
    const ofClass = classComment(method, owner, context);
    const own = lifecycle(comment, [method.member, ...method.overridden.map((one) => one.member)], context);
    return {
      ...signatureFacts(method, comment, context),
      since: own.since,
      deprecated: own.deprecated ?? lifecycle(ofClass, typesOfHandler(method, owner).slice(0, 1), context).deprecated,
      hidden: tagNamed(comment, "hidden") || tagNamed(ofClass, "hidden") ? true : undefined,
      authors: authorsIn(comment, context) ?? authorsIn(ofClass, context),
      group: { description: description(ofClass, context) },
    };
  },
});
