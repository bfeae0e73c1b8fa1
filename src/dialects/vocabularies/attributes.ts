// Tags that no vocabulary claims, in QDox's grammar or in that of commons-attributes.
import { declaredType } from "../../java";
import type { Attribute } from "../../model";
import { commentOf, namedParameters, type Comment, type Tag } from "../comments";
import type { DialectContext } from "../facts";
import type { Site, Vocabulary } from "./vocabulary";

/** What a file's header says of the file is not true of each of its endpoints. */
const FILE_HEADER =
  /^(date|time|(create|update|modif)\w*|e?mail|copyright|license|company|blog|(class|file|package|project|program)_?(name)?)$/;

/** `@@.size Range(1, 9)` is about the parameter `size`, and `@@.return` about the result. */
function targetOf({ name }: Tag): string | undefined {
  return name.startsWith("@.") ? name.slice("@.".length) : undefined;
}

function attributeOf(tag: Tag, { settings }: DialectContext): readonly Attribute[] {
  const written = `${targetOf(tag) ? "" : tag.name.slice(1)}${tag.text}`;
  const [, className, values = ""] = tag.name.startsWith("@")
    ? (/^([\w.$]+)\s*(?:\((.*)\))?/s.exec(written) ?? [])
    : [];
  const name = className ?? tag.name;
  const value = (className ? values : tag.text).replace(/\s+/g, " ");
  const display = Object.entries(settings.attributes ?? {}).find(([key]) => key.replace(/^@+/, "") === name)?.[1];
  const parameters = [...namedParameters(value)].map(([key, given]) => ({ name: key, value: given }));
  if (display === "hidden") return [];
  return [
    {
      name: targetOf(tag) === "return" ? `return.${name}` : name,
      value,
      ...(parameters.length > 0 && { parameters }),
      ...(display && { display }),
    },
  ];
}

/** Those of a type's ancestors whose attribute class is marked `@@Inheritable`. */
function inheritedTags({ declaration, context }: Site): readonly Tag[] {
  const { java } = context;
  const ancestors = "qualifiedName" in declaration ? java.ancestry(declaredType(declaration)).slice(1) : [];
  return ancestors
    .filter((ancestor) => ancestor.declaration?.comments.doc?.includes("@@"))
    .flatMap((ancestor) => commentOf(ancestor.declaration, context).tags)
    .filter(({ name, scope }) => {
      const attributeClass = name.startsWith("@") ? java.resolveName(name.slice(1), scope).declaration : undefined;
      return commentOf(attributeClass, context).tags.some((tag) => /^@(.*\.)?Inheritable$/.test(tag.name));
    });
}

export function attributesBesides(claimedTags: string): Vocabulary {
  const claimed = new Set(claimedTags.split(/\s+/));
  const freeTags = ({ tags }: Comment, context: DialectContext): readonly Tag[] =>
    tags.filter(
      ({ key }) => !claimed.has(key) && !key.startsWith("phoenix:mx") && !context.settings.summaryFrom?.includes(key),
    );
  const classTags = (comment: Comment, context: DialectContext): readonly Tag[] =>
    freeTags(comment, context).filter(({ key, name }) => !FILE_HEADER.test(key) || context.settings.attributes?.[name]);
  const listed = (tags: readonly Tag[], context: DialectContext): readonly Attribute[] | undefined => {
    const attributes = tags.flatMap((tag) => attributeOf(tag, context));
    return attributes.length > 0 ? attributes : undefined;
  };
  return {
    mark: "Inheritable(",
    ofValue: ({ comment, context }) => ({ attributes: listed(freeTags(comment, context), context) }),
    ofType: (site) => ({
      attributes: listed([...classTags(site.comment, site.context), ...inheritedTags(site)], site.context),
    }),
    ofOperation({ declaration, comment, classComment, context }) {
      const own = freeTags(comment, context);
      const shared = classTags(classComment, context).filter((tag) => !own.some(({ key }) => key === tag.key));
      const names = declaration.parameters.map((parameter) => parameter.name);
      return {
        attributes: listed([...own.filter((tag) => !names.includes(targetOf(tag) ?? "")), ...shared], context),
        parameters: names.flatMap((name, index) => {
          const attributes = listed(
            own.filter((tag) => targetOf(tag) === name),
            context,
          );
          return attributes ? [{ index, attributes }] : [];
        }),
      };
    },
  };
}
