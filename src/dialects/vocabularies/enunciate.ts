import { isVoid, remembered, type AnnotationView, type Annotated, type JavaType } from "../../java";
import { jsonOrText, proseIn } from "../annotation-text";
import { proseOf, tagNamed } from "../comments";
import type { ContentFacts, DialectContext, ParameterFacts, ResponseFacts, ValueFacts } from "../facts";
import { paragraphs } from "../../dialects/prose";
import { allTags, contentsOf, examplesOf, result, statusOf, tagWords } from "./vocabulary";
import { typeAndWords, whenTrue, type OperationSite, type Site, type Vocabulary } from "./vocabulary";

const VOID: JavaType = { kind: "primitive", name: "void" };
const PLACES = ["path", "query", "header", "cookie", "matrix", "form"] as const;
const qualified = new Map<string, readonly string[]>();

/** Under its name in version 2 and in version 1. */
function find(holders: readonly Annotated[], name: string, { java }: DialectContext): readonly AnnotationView[] {
  const names = remembered(qualified, name, () => [
    `com.webcohesion.enunciate.metadata.${name}`,
    `org.codehaus.enunciate.${name.replace(/^rs\./, "jaxrs.").replace(/^DocumentationExample/, "doc.$&")}`,
  ]);
  return holders.flatMap((holder) => java.annotations(holder, names));
}

function textIn(view: AnnotationView | undefined, name: string): string | undefined {
  const text = view?.string(name);
  return text === "##default" || text === "##NONE" ? undefined : text;
}

/** Nested marker classes stand for "no body" and "not given". */
function classIn(view: AnnotationView | undefined, name: string): JavaType | undefined {
  const type = view?.class(name);
  const marker = type?.kind === "class" ? type.simpleName : undefined;
  return marker === "NO_CONTENT" ? VOID : marker === "NONE" ? undefined : type;
}

function hinted(hint: AnnotationView | undefined, { java }: DialectContext): JavaType | undefined {
  const name = textIn(hint, "qualifiedName");
  return classIn(hint, "value") ?? (name ? java.parseType(name) : undefined);
}

function headerIn(view: AnnotationView): ValueFacts {
  return { name: view.string("name"), description: proseIn(view, "description") };
}

function ofValue(site: Site): ValueFacts {
  const { declaration, comment, context } = site;
  const on = (name: string): AnnotationView | undefined => find([declaration], name, context)[0];
  const tag = (key: string): string | undefined => tagNamed(comment, key)?.text;
  const example = on("DocumentationExample");
  const json = textIn(example, "jsonOverride") ?? tag("jsonexampleoverride");
  const javaType = hinted(on("rs.TypeHint"), context) ?? typeAndWords(tagNamed(comment, "documentationtype"), site)[0];
  const isPassword = on("Password") ?? tagNamed(comment, "password");
  return {
    hidden: whenTrue(on("Ignore")),
    only: (on("ReadOnly") ?? tagNamed(comment, "readonly")) && "response",
    format: isPassword ? "password" : (textIn(on("json.JsonStringFormat"), "value") ?? tag("jsonstringformat")),
    javaType: javaType && isVoid(javaType) ? undefined : javaType,
    valuesFrom: on("AllowedValues")?.class("value"),
    example: json ? jsonOrText(json) : (textIn(example, "value") ?? tag("documentationexample")),
  };
}

/** The method's own parameters go, except those that the given signature names too. */
function signatureParameters(
  signature: AnnotationView,
  { declaration, context }: OperationSite,
): readonly ParameterFacts[] {
  const given = PLACES.flatMap((place) =>
    signature.children(`${place}Params`).map((one) => ({ name: one.string("value"), in: place })),
  );
  const replaced = declaration.parameters.flatMap(({ annotations }, index) => {
    const binding = annotations.find(({ name }) => name.endsWith("Param"));
    const name = binding && context.java.view(binding).string("value");
    return binding && !given.some((one) => one.name === name) ? [{ index, hidden: true }] : [];
  });
  return [...given, ...replaced];
}

function statusesOf(site: OperationSite, holders: readonly Annotated[]): readonly ResponseFacts[] {
  const { context } = site;
  const annotated = find(holders, "rs.StatusCodes", context).flatMap((view) => view.children("value"));
  return [
    ...allTags(site, "http").flatMap((tag) => statusOf(tag, site) ?? []),
    ...annotated
      .filter((view) => view.number("code"))
      .map((view) => ({
        status: String(view.number("code")),
        description: proseIn(view, "condition"),
        headers: view.children("additionalHeaders").map(headerIn),
        contents: contentsOf({ javaType: hinted(view.child("type"), context) }),
        origin: context.java.origin(view.annotation),
      })),
  ];
}

/** A warning code is not a status: it travels in the `Warning` header. */
function responseHeaders(site: OperationSite, holders: readonly Annotated[]): readonly ResponseFacts[] {
  const inside = (name: string): readonly AnnotationView[] =>
    find(holders, name, site.context).flatMap((view) => view.children("value"));
  const warnings = paragraphs(
    ...allTags(site, "httpwarning").map((tag) => proseOf(tag, site.context)),
    ...inside("rs.Warnings").map((view) => `${view.number("code")} ${proseIn(view, "condition") ?? ""}`.trim()),
  );
  const headers = [
    ...inside("rs.ResponseHeaders").map(headerIn),
    ...(warnings ? [{ name: "Warning", description: warnings }] : []),
  ];
  return headers.length > 0 ? [{ headers }] : [];
}

/** The example may follow its media type. */
function exampleIn({ comment }: Site, key: string): ContentFacts {
  return { examples: examplesOf(tagNamed(comment, key)?.text.replace(/^[\w.+-]+\/[\w.+-]+\s+/, "")) };
}

export const enunciate: Vocabulary = {
  mark: ".enunciate.",
  tags: `http httpwarning returnwrapped inputwrapped requestexample responseexample documentationexample documentationtype
    jsonexampleoverride jsonstringformat label resourcegroup readonly password style`,
  ofValue,
  ofType(site) {
    const on = (name: string): AnnotationView | undefined => find([site.declaration], name, site.context)[0];
    const title = textIn(on("Label"), "value") ?? tagWords(tagNamed(site.comment, "label"), site);
    return { title, hidden: whenTrue(on("Ignore")), javaType: hinted(on("rs.TypeHint"), site.context) };
  },
  ofOperation(site) {
    const { declaration, methods, types, comment, context } = site;
    const holders = [...methods, ...types, { annotations: context.java.packageAnnotations(declaration.scope.unit) }];
    const on = (name: string, where: readonly Annotated[] = holders): AnnotationView | undefined =>
      find(where, name, context)[0];
    const [signature, group, label] = [
      on("rs.ResourceMethodSignature"),
      on("rs.ResourceGroup"),
      on("rs.ResourceLabel") ?? on("Label", types),
    ];
    const [returned, returnedWords] = typeAndWords(tagNamed(comment, "returnwrapped"), site);
    const [input, inputWords] = typeAndWords(tagNamed(comment, "inputwrapped"), site);
    const groupTag = allTags(site, "resourcegroup")[0] ?? tagNamed(site.classComment, "label");
    const output = classIn(signature, "output") ?? hinted(on("rs.TypeHint", methods), context) ?? returned;
    return {
      hidden: whenTrue(on("Ignore")),
      operationId: textIn(on("swagger.OperationId", methods), "value"),
      mount: textIn(on("rs.ServiceContextRoot"), "value"),
      group: {
        name: textIn(group, "value") ?? textIn(label, "value") ?? tagWords(groupTag, site),
        description: textIn(group, "description") && proseIn(group, "description"),
        order: Number(textIn(label, "sortKey")) || undefined,
      },
      labels: find(holders, "Facet", context).flatMap((facet) => facet.string("value", "name") ?? []),
      parameters: [
        ...find(holders, "rs.RequestHeaders", context).flatMap((view) =>
          view.children("value").map((one) => ({ ...headerIn(one), in: "header" as const })),
        ),
        ...declaration.parameters.flatMap((one, index) =>
          one.annotations.length > 0
            ? [{ ...ofValue({ declaration: one, comment: { tags: [] }, context }), index }]
            : [],
        ),
        ...(signature ? signatureParameters(signature, site) : []),
      ],
      body: {
        description: inputWords,
        contents: contentsOf({ javaType: classIn(signature, "input") ?? input, ...exampleIn(site, "requestexample") }),
      },
      responses: [
        ...result({ javaType: output, ...exampleIn(site, "responseexample") }, returnedWords),
        ...responseHeaders(site, holders),
        ...statusesOf(site, holders),
      ],
    };
  },
};
