import type { BoundMethod, ClassType, Declaration } from "../../java";
import { classComment, commentOf, methodComment, typesOfHandler, type Comment } from "../comments";
import type { CreateDialect, DialectContext } from "../facts";
import { JAVADOC_TAGS } from "../javadoc";
import { mergeApis, mergeOperations, mergeValues } from "../merge";
import { apiator } from "./apiator";
import { attributesBesides } from "./attributes";
import { enunciate } from "./enunciate";
import { lazydoc } from "./lazydoc";
import { miredot } from "./miredot";
import { responseTag } from "./response-tag";
import { smartDoc } from "./smart-doc";
import type { OperationSite, Site, Vocabulary } from "./vocabulary";
import { wsdoc } from "./wsdoc";

/** A later one wins, so those that are mostly tags come first. */
const TOOLS: readonly Vocabulary[] = [responseTag, smartDoc, enunciate, miredot, wsdoc, apiator, lazydoc];

/** Whether anything but a tag may speak. A fragment has no imports that would show it. */
function hasOtherSigns(vocabularies: readonly Vocabulary[], { java, settings }: DialectContext): boolean {
  const marks = new RegExp(vocabularies.flatMap(({ mark }) => mark?.replace(/[.(]/g, "\\$&") ?? []).join("|"));
  const isMarked = (text: string): boolean => marks.test(text) || !text.includes("package ");
  return (
    settings.commentStyle === "smart-doc" ||
    java.files.some(({ path, text }) => /\.java$/i.test(path) && isMarked(text))
  );
}

function operationSite(method: BoundMethod, owner: ClassType, context: DialectContext): OperationSite {
  return {
    declaration: method.member,
    methods: [method, ...method.overridden].map((one) => one.member),
    types: typesOfHandler(method, owner),
    comment: methodComment(method, context),
    classComment: classComment(method, owner, context),
    context,
  };
}

/** Most projects use none of these tools, so the vocabularies are asked only where there is a sign of one. */
export const olderTools: CreateDialect = (context) => {
  const claimed = [JAVADOC_TAGS, ...TOOLS.map(({ tags = "" }) => tags)].join(" ");
  const all = [attributesBesides(claimed), ...TOOLS];
  const standard = new Set(JAVADOC_TAGS.split(/\s+/));
  const isMarked = hasOtherSigns(all, context);
  const speaks = ({ tags }: Comment): boolean => isMarked || tags.some(({ key }) => !standard.has(key));
  const siteOf = <Kind extends Declaration>(declaration: Kind): Site<Kind> => ({
    declaration,
    comment: commentOf(declaration, context),
    context,
  });
  return {
    ofApi: () => mergeApis(all.map((one) => one.ofApi?.(context))),
    ofOperation(method, owner) {
      const site = operationSite(method, owner, context);
      return speaks(site.comment) || speaks(site.classComment)
        ? mergeOperations(all.map((one) => one.ofOperation?.(site)))
        : undefined;
    },
    ofType(type) {
      const site = siteOf(type);
      return speaks(site.comment) ? mergeValues(all.map((one) => one.ofType?.(site))) : undefined;
    },
    ofValue(value) {
      const site = siteOf(value);
      return speaks(site.comment) ? mergeValues(all.map((one) => one.ofValue?.(site))) : undefined;
    },
  };
};
