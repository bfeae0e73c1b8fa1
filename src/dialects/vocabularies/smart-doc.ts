import { declaredType, type JavaType } from "../../java";
import type { Json, NamedValue } from "../../model";
import { jsonOrText } from "../annotation-text";
import { firstWord, parameterText, tagNamed, tagsNamed, type Comment } from "../comments";
import type { GroupFacts, ParameterFacts } from "../facts";
import { bodyProse, notesProse, parameterTag } from "../javadoc";
import { paragraphs, referencedType, splitSummary } from "../../dialects/prose";
import { allTags, result, tagWords, whenTrue, type OperationSite, type Site, type Vocabulary } from "./vocabulary";

function extensionsOf(comment: Comment): readonly NamedValue<Json>[] | undefined {
  const extensions = tagsNamed(comment, "extension").map((tag) => {
    const [key, text] = firstWord(tag.text);
    return { name: key.replace(/^(x-)?/, "x-"), value: /^[[{"]/.test(text) ? jsonOrText(text) : text };
  });
  return extensions.length > 0 ? extensions : undefined;
}

function orderOf(comment: Comment): number | undefined {
  const text = tagNamed(comment, "order")?.text ?? "";
  return /^-?\d+$/.test(text) ? Number(text) : undefined;
}

function parametersOf(site: OperationSite): readonly ParameterFacts[] {
  const { declaration, comment, context } = site;
  const ignored = tagsNamed(comment, "ignoreparams").flatMap((tag) => tag.text.split(/[\s,]+/));
  return declaration.parameters.flatMap(({ name }, index) => {
    const tag = parameterTag(comment, name);
    const { example, typeName, isIgnored } = parameterText(tag, context);
    const javaType = typeName ? context.java.parseType(typeName, tag?.scope) : undefined;
    const hidden = whenTrue(isIgnored || ignored.includes(name));
    return hidden || example || javaType ? [{ index, hidden, example, javaType }] : [];
  });
}

/** A tag on the method files it apart from its class. Without tags, the class's comment is its title. */
function groupOf(site: OperationSite): GroupFacts {
  const { comment, classComment, context } = site;
  const [own, inherited] = [comment, classComment].map((one) =>
    tagWords(tagNamed(one, "group") ?? tagNamed(one, "tag"), site),
  );
  if (own && own !== inherited) return { name: own, description: "" };
  const order = orderOf(classComment);
  if (inherited || context.settings.commentStyle !== "smart-doc") return { name: inherited, order };
  const { summary, rest } = splitSummary(bodyProse(classComment, context) ?? "", "line");
  return { name: summary, description: paragraphs(rest, notesProse(classComment, context)) ?? "", order };
}

function responsesOf({ comment }: OperationSite): ReturnType<typeof result> {
  if (tagNamed(comment, "download")) return result({ wireType: "binary", mediaTypes: ["application/octet-stream"] });
  return tagNamed(comment, "page") ? result({ wireType: "string", mediaTypes: ["text/html"] }) : [];
}

/** `@see SomeEnum` gives a field its values. */
function enumSeen({ comment, context }: Site): JavaType | undefined {
  const seen = tagsNamed(comment, "see").map(
    ({ text, scope }) => text && referencedType(text, { java: context.java, scope }),
  );
  const found = seen.find((type) => type && type.kind === "enum");
  return found ? declaredType(found) : undefined;
}

export const smartDoc: Vocabulary = {
  tags: `ignore ignoreparams required mock order tag group download page ignoreresponsebodyadvice ignorerequestbodyadvice
    extension restapi dubborest dubbo javadoc service protocol`,
  ofValue(site) {
    const { declaration, comment, context } = site;
    const isSmartDoc = context.settings.commentStyle === "smart-doc";
    const mock = tagNamed(comment, "mock")?.text.replace(/^"(.*)"$/s, "$1");
    return {
      // Since 2.6.9 smart-doc keeps such a field, while Enunciate hides it.
      hidden: whenTrue(!isSmartDoc && declaration.kind !== "method" && tagNamed(comment, "ignore")),
      required: whenTrue(tagNamed(comment, "required")),
      example: mock || undefined,
      valuesFrom: isSmartDoc ? enumSeen(site) : undefined,
      extensions: extensionsOf(comment),
    };
  },
  ofOperation(site) {
    const { comment, context } = site;
    const group = groupOf(site);
    const page = tagNamed(comment, "page")?.text;
    const server = context.settings.servers?.[0]?.url.replace(/\/$/, "") ?? "";
    return {
      hidden: whenTrue(allTags(site, "ignore").length),
      isServed: whenTrue(allTags(site, "restapi", "dubborest").length),
      order: orderOf(comment),
      group,
      labels: allTags(site, "tag")
        .flatMap((tag) => tagWords(tag, site) ?? [])
        .filter((label) => label !== group.name),
      attributes: page ? [{ name: "page", value: server + page }] : undefined,
      extensions: extensionsOf(comment),
      parameters: parametersOf(site),
      responses: responsesOf(site),
      skipsEnvelope: (["request", "response"] as const).filter(
        (side) => allTags(site, `ignore${side}bodyadvice`).length > 0,
      ),
    };
  },
};
