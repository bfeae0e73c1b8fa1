// Comments as the vocabularies read them: parsed once, with what a method inherits.
import type { BoundMethod, ClassType, Declaration, Method, Scope, TypeDeclaration } from "../../java";
import type { Prose } from "../../model";
import type { DialectContext } from "../facts";
import { commentProse, type Markup } from "../../dialects/prose";
import { splitTags, withoutMarkers } from "./doc-comment";
import { ordinaryText } from "./ordinary";

export interface Passage {
  readonly text: string;
  readonly markup: Markup;
  readonly scope: Scope;
}

export interface Tag extends Passage {
  readonly name: string;
  /** The name in lower case. */
  readonly key: string;
}

export interface Comment {
  readonly body?: Passage;
  readonly tags: readonly Tag[];
}

const NO_COMMENT: Comment = { tags: [] };
const INHERIT_DOC = /\{@inheritDoc\b[^{}]*\}/g;
const parsed = new WeakMap<Declaration, Comment>();
const inherited = new WeakMap<BoundMethod, Comment>();

function parse(declaration: Declaration): Comment {
  const { doc } = declaration.comments;
  // A line of slashes is a rule, not a Markdown comment.
  const written = doc && !/^\s*\/{4}/.test(doc) ? withoutMarkers(doc) : ordinaryText(declaration.comments);
  if (!written) return NO_COMMENT;
  const text = declaration.kind === "field" ? written.replaceAll("{@value}", `{@value #${declaration.name}}`) : written;
  const markup = doc?.trimStart().startsWith("///") ? "markdown" : "text";
  const scope =
    "qualifiedName" in declaration ? { unit: declaration.scope.unit, type: declaration } : declaration.scope;
  const { body, tags } = splitTags(text);
  return {
    body: body ? { text: body, markup, scope } : undefined,
    tags: tags.map((tag) => ({ ...tag, key: tag.name.toLowerCase(), markup, scope })),
  };
}

export function commentOf(declaration: Declaration | undefined, { settings }: DialectContext): Comment {
  if (!declaration) return NO_COMMENT;
  const { doc, leading, trailing } = declaration.comments;
  if (!doc && (settings.ordinaryComments === false || !(leading || trailing))) return NO_COMMENT;
  let comment = parsed.get(declaration);
  if (!comment) parsed.set(declaration, (comment = parse(declaration)));
  return comment;
}

/** A method's comment, with what it leaves out or marks `{@inheritDoc}` taken from the methods that it overrides. */
export function methodComment(method: BoundMethod, context: DialectContext): Comment {
  const { member, overridden } = method;
  if (overridden.length === 0) return commentOf(member, context);
  let comment = inherited.get(method);
  if (!comment) {
    const all = [member, ...overridden.map((one) => one.member)];
    const documented = all.filter((one) => one.comments.doc);
    comment = (documented.length > 0 ? documented : all)
      .map((one) => withParametersOf(member, one, commentOf(one, context)))
      .reduceRight((parent, own) => inherit(own, parent));
    inherited.set(method, comment);
  }
  return comment;
}

/** An overriding method may give its parameters other names. */
function withParametersOf(target: Method, source: Method, comment: Comment): Comment {
  const tags = comment.tags.map((tag) => {
    const [name, text] = firstWord(tag.text);
    const index = tag.key === "param" ? source.parameters.findIndex((parameter) => parameter.name === name) : -1;
    const renamed = target.parameters[index]?.name;
    return renamed ? { ...tag, text: `${renamed} ${text}` } : tag;
  });
  return { ...comment, tags };
}

function inherit(own: Comment, parent: Comment): Comment {
  const isKeyed = (tag: Tag): boolean => ["param", "throws", "exception"].includes(tag.key);
  const identity = (tag: Tag): string => (isKeyed(tag) ? `${tag.key} ${firstWord(tag.text)[0]}` : tag.key);
  const words = (tag: Tag): string => (isKeyed(tag) ? firstWord(tag.text)[1] : tag.text);
  const fill = <Kind extends Passage>(passage: Kind, text = ""): Kind => ({
    ...passage,
    text: passage.text.replace(INHERIT_DOC, () => text),
  });
  const parents = new Map(parent.tags.map((tag) => [identity(tag), words(tag)]));
  const kept = own.tags.filter((tag) => words(tag) || !parents.has(identity(tag)));
  const given = new Set(kept.map(identity));
  const hasOwnWords = own.body?.text.replace(INHERIT_DOC, "").trim();
  return {
    body: own.body && hasOwnWords ? fill(own.body, parent.body?.text) : parent.body,
    tags: [
      ...kept.map((tag) => fill(tag, parents.get(identity(tag)))),
      ...parent.tags.filter((tag) => !given.has(identity(tag))),
    ],
  };
}

/** The types that speak for a handler: the class that serves it, then those that declare it. */
export function typesOfHandler({ member, overridden }: BoundMethod, owner: ClassType): readonly TypeDeclaration[] {
  const declaring = [member, ...overridden.map((one) => one.member)].map((method) => method.owner);
  return [...new Set([...(owner.declaration ? [owner.declaration] : []), ...declaring])];
}

/** The class's own comment, with that of the interface it implements. A base class describes only itself. */
export function classComment(method: BoundMethod, owner: ClassType, context: DialectContext): Comment {
  const comments = typesOfHandler(method, owner)
    .filter((type, index) => index === 0 || type.kind === "interface")
    .map((type) => commentOf(type, context));
  return comments.reduceRight((parent, own) => (parent === NO_COMMENT ? own : inherit(own, parent)), NO_COMMENT);
}

/** `keys` are in lower case. */
export function tagsNamed(comment: Comment, ...keys: readonly string[]): readonly Tag[] {
  return comment.tags.filter((tag) => keys.includes(tag.key));
}

export function tagNamed(comment: Comment, ...keys: readonly string[]): Tag | undefined {
  return comment.tags.length === 0 ? undefined : comment.tags.find((tag) => keys.includes(tag.key));
}

/** The first word and the rest, without the dash or colon that people put between them. */
export function firstWord(text: string): readonly [string, string] {
  const end = text.search(/[\s|：]|:\s|$/);
  return [
    text.slice(0, end),
    text
      .slice(end)
      .trim()
      .replace(/^(?:[-–—:]\s+|：|[-–—]$)/, ""),
  ];
}

/** `text` is a part of the passage. */
export function proseOf(
  passage: Passage | undefined,
  { java }: DialectContext,
  text = passage?.text,
): Prose | undefined {
  return (passage && text && commentProse(text, passage.markup, { java, scope: passage.scope })) || undefined;
}

/** QDox's named parameters: `region=hats ttl="5 min"`. */
export function namedParameters(text: string): ReadonlyMap<string, string> {
  const pairs = text.matchAll(/(?<![^\s,(])([\w.:-]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s,)]+))/g);
  return new Map([...pairs].map(([, name = "", double, single, bare]) => [name, double ?? single ?? bare ?? ""]));
}

const QUALIFIED_TYPE = /^([a-z]\w*\.)+[A-Z][\w.$]*(<.*>)?(\[\])*$/;

export interface ParameterText {
  readonly words: string;
  readonly example?: string;
  readonly typeName?: string;
  readonly isIgnored?: boolean;
}

/** A `@param` tag after its name. In smart-doc's style it may end in `|example` or in a type. */
export function parameterText(tag: Tag | undefined, { settings }: DialectContext): ParameterText {
  const words = tag ? firstWord(tag.text)[1] : "";
  if (settings.commentStyle !== "smart-doc") return { words };
  const isIgnored = /(^|\s)@ignore\b/.test(words);
  const pipe = words.lastIndexOf("|");
  const last = words.slice(pipe + 1).trim();
  const before = words.slice(0, Math.max(0, pipe));
  if (QUALIFIED_TYPE.test(last)) return { words: before, typeName: last, isIgnored };
  return pipe < 0 || /\{@[^{}]*$/.test(before)
    ? { words, isIgnored }
    : { words: before, example: last || undefined, isIgnored };
}
