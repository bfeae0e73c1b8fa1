import type { JavaType } from "../../java";
import { tagNamed } from "../comments";
import { allTags, annotationOn, contentsOf, headerOf, result, statusOf, tagWords, typeAndWords } from "./vocabulary";
import { whenTrue, writtenType, type OperationSite, type Site, type Vocabulary } from "./vocabulary";

const PACKAGE = "com.qmino.miredot.annotations.";
const IGNORE = `${PACKAGE}MireDotIgnore`;

function typeIn(name: "ReturnType" | "BodyType", site: OperationSite): JavaType | undefined {
  const view = annotationOn(site.methods, PACKAGE + name, site.context);
  // An unnamed class literal is wsdoc's annotation of the same name.
  const written = view?.value("value")?.kind === "class" ? undefined : view?.string("value");
  if (written) return writtenType(written, name, site, view?.annotation.scope);
  return view?.has("clazz") ? view.class("clazz") : undefined;
}

function ignored({ declaration, context }: Site): { readonly hidden: true } | undefined {
  return context.java.annotation(declaration, IGNORE) && { hidden: true };
}

/** Its header tags are Enunciate's too, in another case. Its title tags are read with the summary. */
export const miredot: Vocabulary = {
  mark: PACKAGE,
  tags: "summary title statuscode servicetag responseheader requestheader responsetype",
  ofType: ignored,
  ofValue: ignored,
  ofOperation(site) {
    const { declaration, methods, types, comment, context } = site;
    const headers = allTags(site, "responseheader").map((tag) => headerOf(tag, site));
    return {
      hidden: whenTrue(annotationOn([...methods, ...types], IGNORE, context)),
      labels: allTags(site, "servicetag").flatMap((tag) => tagWords(tag, site) ?? []),
      parameters: [
        ...allTags(site, "requestheader").map((tag) => ({ ...headerOf(tag, site), in: "header" as const })),
        ...declaration.parameters.flatMap((one, index) =>
          context.java.annotation(one, IGNORE) ? [{ index, hidden: true }] : [],
        ),
      ],
      body: { contents: contentsOf({ javaType: typeIn("BodyType", site) }) },
      responses: [
        ...result({ javaType: typeIn("ReturnType", site) ?? typeAndWords(tagNamed(comment, "responsetype"), site)[0] }),
        ...(headers.length > 0 ? [{ headers }] : []),
        ...allTags(site, "statuscode").flatMap((tag) => statusOf(tag, site) ?? []),
      ],
    };
  },
};
