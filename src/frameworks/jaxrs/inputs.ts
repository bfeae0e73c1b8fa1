import { bothNamespaces, isNamed, NameTable, type Annotated, type ClassType, type JavaType } from "../../java";
import type { FrameworkContext, Input } from "../framework";
import { beanClassOf, flattenBean, isFile } from "../shared/beans";
import { argumentsOf, headerNameOf, holdsTheCaller, mayBeAbsent, textTypeOf, type Argument } from "../shared/methods";
import { BYTES, inPackage, listOf, unwrapResult } from "../shared/results";
import { jaxRs, QUARKUS } from "./names";

const resteasy = (name: string): string => `org.jboss.resteasy.annotations.jaxrs.${name}`;
const standard = (name: string, quarkusName: string): readonly string[] => [
  ...jaxRs(name),
  resteasy(name),
  `${QUARKUS}.${quarkusName}`,
];

const BINDINGS: readonly (readonly [readonly string[], Input["in"]])[] = [
  [standard("PathParam", "RestPath"), "path"],
  [standard("QueryParam", "RestQuery"), "query"],
  [standard("HeaderParam", "RestHeader"), "header"],
  [standard("CookieParam", "RestCookie"), "cookie"],
  [standard("MatrixParam", "RestMatrix"), "matrix"],
  [standard("FormParam", "RestForm"), "form"],
  [["org.glassfish.jersey.media.multipart.FormDataParam", "com.sun.jersey.multipart.FormDataParam"], "part"],
  [["org.apache.cxf.jaxrs.ext.multipart.Multipart"], "part"],
];
const PLACES = new NameTable(BINDINGS);
const BINDING_NAMES = BINDINGS.flatMap(([names]) => names);

const BEANS = [
  ...jaxRs("BeanParam"),
  `${QUARKUS}.MultipartForm`,
  ...inPackage("org.jboss.resteasy.annotations", "Form providers.multipart.MultipartForm"),
  "com.sun.jersey.api.core.InjectParam",
];
const PART_TYPE = [`${QUARKUS}.PartType`, "org.jboss.resteasy.annotations.providers.multipart.PartType"];
const INJECTING_ANNOTATIONS = [
  ...jaxRs("core.Context container.Suspended"),
  ...bothNamespaces("inject.Inject"),
  ...inPackage("io.dropwizard", "auth.Auth jersey.sessions.Session"),
  ...inPackage("io.quarkus.rest.client.reactive", "NotBody Url"),
];
const INJECTED_TYPES = [
  ...jaxRs("core.UriInfo core.HttpHeaders core.Request core.SecurityContext core.Configuration ext.Providers"),
  ...jaxRs("container.ResourceContext container.ResourceInfo container.ContainerRequestContext"),
  ...jaxRs("container.AsyncResponse sse.Sse sse.SseEventSink"),
  ...bothNamespaces("servlet.http.HttpServletRequest", "servlet.http.HttpServletResponse"),
  ...inPackage("io.vertx.core.http", "HttpServerRequest HttpServerResponse"),
  "io.vertx.ext.web.RoutingContext",
  ...inPackage(`${QUARKUS}.server`, "SimpleResourceInfo spi.ServerRequestContext"),
];
const PART_DETAILS = ["org.glassfish.jersey.media.multipart", "com.sun.jersey.core.header"].flatMap((name) =>
  inPackage(name, "FormDataContentDisposition ContentDisposition"),
);
const FILE_PARTS = [
  ...inPackage("org.glassfish.jersey.media.multipart", "FormDataBodyPart BodyPart"),
  ...inPackage("java.io", "InputStream File"),
  ...jaxRs("core.EntityPart"),
  "java.nio.file.Path",
  "org.apache.cxf.jaxrs.ext.multipart.Attachment",
  "org.jboss.resteasy.plugins.providers.multipart.InputPart",
  `${QUARKUS}.multipart.FileUpload`,
];
/** Bodies whose parts the method picks out by itself. */
const WHOLE_FORMS = [
  ...inPackage("org.glassfish.jersey.media.multipart", "FormDataMultiPart MultiPart"),
  ...inPackage("org.jboss.resteasy.plugins.providers.multipart", "MultipartFormDataInput MultipartInput"),
  ...jaxRs("core.Form core.MultivaluedMap"),
  "org.apache.cxf.jaxrs.ext.multipart.MultipartBody",
  `${QUARKUS}.server.multipart.MultipartFormDataInput`,
];
const MAX_DEPTH = 8;

export function isBinding(target: Annotated, { java }: FrameworkContext): boolean {
  return Boolean(java.annotation(target, BINDING_NAMES) ?? java.annotation(target, BEANS));
}

/** What a resource method's or locator's arguments take from the request. */
export function inputsOf(
  given: readonly Argument[],
  pathVariables: ReadonlySet<string>,
  consumes: readonly string[],
  context: FrameworkContext,
): readonly Input[] {
  const claimed = given.map((argument) => context.java.annotation(argument, jaxRs("PathParam"))?.string("value"));
  const unclaimed = new Set([...pathVariables].filter((name) => !claimed.includes(name)));
  return given.flatMap((argument) => argumentInputs(argument, unclaimed, consumes, context));
}

function argumentInputs(
  argument: Argument,
  pathVariables: ReadonlySet<string>,
  consumes: readonly string[],
  context: FrameworkContext,
): readonly Input[] {
  const { java, schemas } = context;
  if (isBinding(argument, context)) return boundInputs(argument, context, 0);
  if (java.annotationPath(argument, INJECTING_ANNOTATIONS) || isNamed(argument.type, INJECTED_TYPES)) return [];
  if (holdsTheCaller(argument)) return [];
  // Quarkus binds a path variable by name, and a bean with bound fields, without any annotation.
  if (pathVariables.has(argument.name) && schemas.classify(argument.type) === "scalar") {
    return [{ ...argument, in: "path", required: true }];
  }
  const members = beanInputs(argument, context, 0);
  if (members.length > 0) return members;
  if (isNamed(argument.type, WHOLE_FORMS)) {
    const type = java.typeNamed("java.util.Map", [
      java.typeNamed("java.lang.String"),
      java.typeNamed("java.lang.Object"),
    ]);
    return [{ ...argument, in: "body", type, required: false }];
  }
  const type = unwrapResult(argument.type, context, consumes).body;
  return type ? [{ ...argument, in: "body", type, required: !mayBeAbsent(argument) }] : [];
}

/** The parameters on a resource's or a bean's fields, setters and constructors. */
export function memberInputs(type: ClassType, context: FrameworkContext, depth = 0): readonly Input[] {
  const { java, docs } = context;
  const { declaration } = type;
  if (!declaration || depth > MAX_DEPTH) return [];
  const bound = (target: Annotated): boolean => isBinding(target, context);
  const fields = java.fieldsOf(type).filter(({ member }) => bound(member));
  const setters = java.methodsOf(type).filter(({ member }) => member.parameters.length === 1 && bound(member));
  const parameters = [...declaration.components, ...declaration.constructors.flatMap((one) => one.parameters)];
  const members = [
    ...fields.map(({ member, bindings }) => ({ member, name: member.name, type: java.resolve(member.type, bindings) })),
    ...setters.flatMap((setter) =>
      argumentsOf({ ...setter, overridden: [] }, java).map(({ name, type: value }) => ({
        member: setter.member,
        name,
        type: value,
      })),
    ),
    ...parameters.filter(bound).map((member) => ({ member, name: member.name, type: java.resolve(member.type) })),
  ];
  return members.flatMap(({ member, ...rest }) => {
    const facts = docs.ofValue(member);
    const argument = { ...rest, annotations: member.annotations, origin: java.origin(member), facts };
    return facts.hidden ? [] : boundInputs(argument, context, depth + 1);
  });
}

function beanInputs(bean: Argument, context: FrameworkContext, depth: number): readonly Input[] {
  const type = bean.type.kind === "class" ? bean.type : beanClassOf(bean.type, context);
  const inputs = type ? memberInputs(type, context, depth) : [];
  return inputs.map((input) => ({ ...input, ...(bean.index !== undefined && { index: bean.index }) }));
}

function boundInputs(argument: Argument, context: FrameworkContext, depth: number): readonly Input[] {
  const { java, schemas } = context;
  const view = java.annotation(argument, BINDING_NAMES);
  const place = PLACES.get(view?.type);
  if (!view || !place) return beanInputs(argument, context, depth);
  if (isNamed(argument.type, PART_DETAILS)) return [];
  if (view.strings("value")[0] === "" && schemas.classify(argument.type) === "bean") {
    return flattenBean(argument, context).map((property) => ({ ...property, in: place, required: false }));
  }
  const isField = place === "form" || place === "part";
  const type = isField ? partType(argument.type, context) : textTypeOf(argument);
  const defaultValue = java.annotation(argument, jaxRs("DefaultValue"))?.string("value");
  const mediaType = java.annotation(argument, PART_TYPE)?.string("value") ?? view.string("type");
  return [
    {
      ...argument,
      in: isField && (mediaType || type !== argument.type || isFile(type, context)) ? "part" : place,
      name: view.string("value") ?? (view.type.simpleName === "RestHeader" ? headerNameOf(argument) : argument.name),
      type,
      required: place === "path" || (view.type.simpleName === "Multipart" && view.boolean("required") !== false),
      ...(defaultValue !== undefined && { defaultValue }),
      ...(mediaType && { mediaType }),
    },
  ];
}

function partType(type: JavaType, { schemas }: FrameworkContext): JavaType {
  if (isNamed(type, FILE_PARTS)) return BYTES;
  return schemas.classify(type) === "list" && isNamed(schemas.elementOf(type), FILE_PARTS) ? listOf(BYTES) : type;
}
