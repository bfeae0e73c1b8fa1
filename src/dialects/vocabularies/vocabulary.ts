// What the readers of the older tools' tags and annotations have in common.
import type { AnnotationView, Declaration, JavaType, Method, Names, TypeDeclaration } from "../../java";
import { diagnostic, type Example, type Prose } from "../../model";
import { jsonOrText } from "../annotation-text";
import { firstWord, proseOf, tagsNamed } from "../comments";
import type { Comment, Tag } from "../comments";
import type {
  ApiFacts,
  ContentFacts,
  DialectContext,
  OperationFacts,
  ResponseFacts,
  TypeFacts,
  ValueFacts,
} from "../facts";
import { overlay } from "../merge";
import { wordsOf } from "../../dialects/prose";

export interface Site<Kind extends Declaration = Declaration> {
  readonly declaration: Kind;
  readonly comment: Comment;
  readonly context: DialectContext;
}

export interface OperationSite extends Site<Method> {
  /** The method, and those that it overrides. */
  readonly methods: readonly Method[];
  /** The class that serves it, then those that declare it. */
  readonly types: readonly TypeDeclaration[];
  readonly classComment: Comment;
}

export interface Vocabulary {
  /** The tags that it claims, in lower case and apart by spaces. Any other becomes an attribute. */
  readonly tags?: string;
  /** Text in every file that uses its annotations, such as their package. */
  readonly mark?: string;
  ofApi?(context: DialectContext): ApiFacts | undefined;
  ofOperation?(site: OperationSite): OperationFacts | undefined;
  ofType?(site: Site<TypeDeclaration>): TypeFacts | undefined;
  ofValue?(site: Site): ValueFacts | undefined;
}

/** On the first of the declarations that has it. */
export function annotationOn(
  declarations: readonly Declaration[],
  names: Names,
  { java }: DialectContext,
): AnnotationView | undefined {
  for (const declaration of declarations) {
    const view = java.annotation(declaration, names);
    if (view) return view;
  }
  return undefined;
}

/** A method's own tags, then its class's. */
export function allTags({ comment, classComment: ofClass }: OperationSite, ...keys: readonly string[]): readonly Tag[] {
  return [...tagsNamed(comment, ...keys), ...tagsNamed(ofClass, ...keys)];
}

export function tagWords(tag: Tag | undefined, { context }: Site): string | undefined {
  return wordsOf(proseOf(tag, context) ?? "") || undefined;
}

export function skip(name: string, reason: string, { context, declaration }: Site): undefined {
  context.report(diagnostic("tag-unusable", { name: `@${name}`, reason }, context.java.origin(declaration)));
  return undefined;
}

/** A type written in a tag or a string. */
export function writtenType(
  text: string,
  name: string,
  site: Site,
  scope = site.declaration.scope,
): JavaType | undefined {
  // The compiler never sees this text, and real projects leave out the last bracket.
  const closed = text + ">".repeat(Math.max(0, text.split("<").length - text.split(">").length));
  return site.context.java.parseType(closed, scope) ?? skip(name, "it does not name a Java type", site);
}

/** `a.b.Page<a.b.Hat> and some words`, as the type and the words. */
export function typeAndWords(tag: Tag | undefined, site: Site): readonly [JavaType | undefined, Prose | undefined] {
  if (!tag) return [undefined, undefined];
  const text = tag.text
    .replace(/^\{@(?:link|code)\s+([^{}]+)\}/, "$1")
    .replaceAll("&lt;", "<")
    .replaceAll("&gt;", ">");
  const [, type = "", words] = /^([^\s<]*(?:<[\w\s.$,?<>[\]]*>)?(?:\[\])*)\s*(.*)$/s.exec(text) ?? [];
  return [writtenType(type, tag.name, site, tag.scope), proseOf(tag, site.context, words)];
}

/** `404 text` */
export function statusOf(tag: Tag, site: Site): ResponseFacts | undefined {
  const [, status, text = ""] = /^([1-5]\d\d)(?!\w)[\s:：]*(?:[-–—]\s*)?(.*)$/s.exec(tag.text) ?? [];
  if (!status) return skip(tag.name, "it must start with a status code", site);
  return { status, description: proseOf(tag, site.context, text), origin: site.context.java.origin(site.declaration) };
}

/** `Name text` */
export function headerOf(tag: Tag, { context }: Site): ValueFacts {
  const [name, text] = firstWord(tag.text);
  return { name, description: proseOf(tag, context, text) };
}

export function examplesOf(text: string | undefined): readonly Example[] | undefined {
  const bare = text?.replace(/^<pre>\s*(?:\{@code\s(.*)\}|(.*?))\s*<\/pre>$/is, "$1$2").trim();
  return bare ? [{ value: jsonOrText(bare) }] : undefined;
}

/** Facts about the successful answer, if any is given. */
export function result(content: ContentFacts, description?: Prose): readonly ResponseFacts[] {
  const contents = contentsOf(content);
  return contents || description ? [{ description, contents }] : [];
}

export function contentsOf(content: ContentFacts): readonly ContentFacts[] | undefined {
  return Object.values(content).some((fact) => fact !== undefined) ? [overlay([content])] : undefined;
}

/** `true`, or no fact at all: `false` would overrule another vocabulary. */
export function whenTrue(condition: unknown): true | undefined {
  return condition ? true : undefined;
}
