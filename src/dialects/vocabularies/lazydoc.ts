import { isVoid, typeText, type AnnotationView, type JavaType, type Method, type TypeDeclaration } from "../../java";
import type { Prose } from "../../model";
import { proseIn } from "../annotation-text";
import type { DialectContext, GroupFacts, OperationFacts, ParameterFacts, ResponseFacts } from "../facts";
import { annotationProse, paragraphs, splitSummary } from "../../dialects/prose";
import { annotationOn, contentsOf, examplesOf, result, skip, whenTrue } from "./vocabulary";
import type { OperationSite, Site, Vocabulary } from "./vocabulary";

const PACKAGE = "org.lazydoc.annotation.";
const IGNORE = `${PACKAGE}IgnoreForDocumentation`;
const ERROR = `${PACKAGE}ErrorDescription`;
const EXCEPTION_HANDLER = "org.springframework.web.bind.annotation.ExceptionHandler";
/** Leaves room for the order of sub-chapters between two chapters. */
const CHAPTER_STEP = 1000;

/** The classes that hold a controller's annotations: its siblings, where it has them. */
function holdersOf(types: readonly TypeDeclaration[], { java, settings }: DialectContext): readonly TypeDeclaration[] {
  const suffix = settings.documentationSuffix;
  return suffix ? types.map((type) => java.findType(type.qualifiedName + suffix, type.scope.unit) ?? type) : types;
}

function twinsOf(methods: readonly Method[], context: DialectContext): readonly Method[] {
  if (!context.settings.documentationSuffix) return methods;
  const signature = ({ name, parameters }: Method): string =>
    [name, ...parameters.map((one) => typeText(context.java.resolve(one.type)).replace(/<.*>/, ""))].join();
  const siblings = holdersOf(
    methods.map((method) => method.owner),
    context,
  );
  return siblings.flatMap((sibling) =>
    sibling.methods.filter((twin) => methods.some((one) => signature(one) === signature(twin))),
  );
}

function isSibling(type: TypeDeclaration | undefined, { java, settings }: DialectContext): boolean {
  const suffix = settings.documentationSuffix;
  return Boolean(suffix && type?.name.endsWith(suffix) && java.findType(type.qualifiedName.slice(0, -suffix.length)));
}

/** `void.class` is the default, and means that none is given. */
function typeIn(view: AnnotationView | undefined): JavaType | undefined {
  const type = view?.class("type");
  return type && isVoid(type) ? undefined : type;
}

function withExternal(view: AnnotationView | undefined, text: Prose | undefined, site: Site): Prose | undefined {
  const at = (position: string): readonly (Prose | undefined)[] =>
    (view?.children("externalDocumentation") ?? [])
      .filter((external) => (external.symbol("postion") ?? "TOP") === position)
      .map((external) => {
        const location = external.string("location")?.replace(/^\.?\//, "");
        const file = site.context.java.files.find(({ path }) => `/${path}`.endsWith(`/${location}`));
        return file
          ? annotationProse(file.text)
          : skip("ExternalDocumentation", `${location} is not among the files`, site);
      });
  return paragraphs(...at("TOP"), text, ...at("BOTTOM"));
}

function groupOf(domain: AnnotationView, site: Site): GroupFacts {
  const part = domain.child("subDomain");
  const chapter = part?.string("name") ? part : domain;
  return {
    name: chapter.string("name"),
    description: withExternal(chapter, proseIn(chapter, "description") ?? proseIn(chapter, "shortDescription"), site),
    section: chapter === domain ? undefined : domain.string("name"),
    order: (domain.number("order") ?? 0) * CHAPTER_STEP + (part?.number("order") ?? 0),
  };
}

const errorProse = (view: AnnotationView): Prose | undefined =>
  paragraphs(proseIn(view, "description"), proseIn(view, "detail"));

/** An `@ExceptionHandler`'s description without a code takes the status of the exceptions that it handles. */
function errorsOf(
  listed: readonly AnnotationView[],
  { types, context }: OperationSite,
): Pick<OperationFacts, "responses" | "exceptions"> {
  const { java } = context;
  const handlers = (types[0]?.methods ?? []).flatMap((method) => {
    const handler = java.annotation(method, EXCEPTION_HANDLER);
    const view = handler && annotationOn(twinsOf([method], context), ERROR, context);
    if (!view || view.boolean("ignore")) return [];
    const named = handler.classes("value");
    return [
      { view, handled: named.length > 0 ? named : method.parameters.slice(0, 1).map((one) => java.resolve(one.type)) },
    ];
  });
  const coded = [...listed, ...handlers.map(({ view }) => view)].filter((view) => view.number("statusCode"));
  const ignored = coded.filter((view) => view.boolean("ignore")).map((view) => view.number("statusCode"));
  return {
    responses: coded
      .filter((view) => !ignored.includes(view.number("statusCode")))
      .map((view): ResponseFacts => ({
        status: String(view.number("statusCode")),
        description: errorProse(view),
        origin: java.origin(view.annotation),
      })),
    exceptions: handlers
      .filter(({ view }) => !view.number("statusCode"))
      .flatMap(({ view, handled }) =>
        handled.flatMap((type) => (type.kind === "class" ? [{ type, description: errorProse(view) }] : [])),
      ),
  };
}

function textsOf(operation: AnnotationView | undefined, site: Site): OperationFacts {
  if (!operation) return {};
  const short = operation.string("shortDescription");
  const description = proseIn(operation, "description") ?? "";
  const { summary, rest } = short ? { summary: short, rest: description } : splitSummary(description);
  return {
    summary,
    description: withExternal(operation, paragraphs(rest, proseIn(operation, "notes")), site),
    operationId: operation.string("nickname"),
    order: operation.number("order"),
  };
}

function isIgnored(view: AnnotationView | undefined, site: Site): true | undefined {
  const until = view?.string("ignoreDocumentationUntil");
  if (until && !/^\d\d\.\d\d\.\d{4}$/.test(until))
    skip("IgnoreForDocumentation's date", "it must be written dd.MM.yyyy", site);
  return whenTrue(view);
}

function ofOperation(site: OperationSite): OperationFacts {
  const { context } = site;
  const [types, methods] = [holdersOf(site.types, context), twinsOf(site.methods, context)];
  const [operation, response, described] = ["Operation", "Response", "Parameter"].map((kind) =>
    annotationOn(methods, `${PACKAGE}${kind}Description`, context),
  );
  const domain = annotationOn(types, `${PACKAGE}DomainDescription`, context);
  const parameters = (described?.children("value") ?? []).map((one): ParameterFacts => ({
    name: one.string("name"),
    description: proseIn(one, "description"),
    javaType: typeIn(one),
    hidden: whenTrue(one.boolean("ignore")),
  }));
  const body = parameters.find(({ name }) => name === "requestBody");
  const inherited = [domain, domain?.child("subDomain")].flatMap((view) => view?.children("errors") ?? []);
  const errors = errorsOf(
    [...methods.flatMap((method) => context.java.annotations(method, ERROR)), ...inherited],
    site,
  );
  const answer = { javaType: typeIn(response), examples: examplesOf(response?.string("staticSample")) };
  return {
    ...textsOf(operation, site),
    hidden:
      isIgnored(annotationOn([...methods, ...types], IGNORE, context), site) ??
      whenTrue(isSibling(site.types[0], context)),
    group: domain && groupOf(domain, site),
    parameters: parameters.filter((one) => one !== body),
    body: {
      description: body?.description,
      contents: contentsOf({
        javaType: body?.javaType,
        examples: examplesOf(operation?.string("staticRequestSample")),
      }),
    },
    exceptions: errors.exceptions,
    responses: [
      ...result(answer, paragraphs(proseIn(response, "description"), proseIn(response, "simpleTypeDescription"))),
      ...(errors.responses ?? []),
    ],
  };
}

export const lazydoc: Vocabulary = {
  mark: PACKAGE,
  ofOperation,
  ofType: ({ declaration, context }) => ({
    name: context.java.annotation(declaration, `${PACKAGE}DescriptionAlias`)?.string("value"),
  }),
  ofValue(site) {
    const on = (name: string): AnnotationView | undefined =>
      site.context.java.annotation(site.declaration, PACKAGE + name);
    const [property, map, constant] = [on("PropertyDescription"), on("PropertyMapDescription"), on("EnumDescription")];
    const samples = on("Sample")?.strings("value") ?? [];
    const [keys, values] = [proseIn(map, "keyDescription"), proseIn(map, "valueDescription")];
    const [isRequest, isResponse] = [property?.boolean("onlyRequest"), property?.boolean("onlyResponse")];
    return {
      hidden: isIgnored(on("IgnoreForDocumentation"), site),
      description: paragraphs(
        proseIn(property, "description"),
        proseIn(constant, "value"),
        keys && `Keys: ${keys}`,
        values && `Values: ${values}`,
      ),
      order: (property ?? constant)?.number("order"),
      required: whenTrue(property?.boolean("required")),
      only: isRequest && !isResponse ? "request" : isResponse && !isRequest ? "response" : undefined,
      javaType: typeIn(property),
      example: samples.length > 1 ? samples : samples[0],
    };
  },
};
