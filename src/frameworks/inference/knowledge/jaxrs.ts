import { bothNamespaces } from "../../../java";
import type { Factory, Knowledge, LibraryException } from "./knowledge";

const FACTORIES: Readonly<Record<string, Factory>> = {
  status: [undefined, "status"],
  ok: [200, "body", "mediaType"],
  created: [201, "location"],
  accepted: [202, "body"],
  noContent: [204],
  seeOther: [303, "location"],
  notModified: [304],
  temporaryRedirect: [307, "location"],
  notAcceptable: [406],
  serverError: [500],
};

const REST_RESPONSE = "org.jboss.resteasy.reactive.RestResponse";

export const DROPWIZARD_VIOLATION = "io.dropwizard.jersey.validation.JerseyViolationException";

/** Each class with its parent and status. Both are under `javax` or both under `jakarta`. */
const FAMILY: readonly (readonly [string, string, LibraryException["status"]?])[] = [
  ["ws.rs.ClientErrorException", "ws.rs.WebApplicationException", "given"],
  ["ws.rs.ServerErrorException", "ws.rs.WebApplicationException", "given"],
  ["ws.rs.RedirectionException", "ws.rs.WebApplicationException", "given"],
  ["ws.rs.BadRequestException", "ws.rs.ClientErrorException", 400],
  ["ws.rs.NotAuthorizedException", "ws.rs.ClientErrorException", 401],
  ["ws.rs.ForbiddenException", "ws.rs.ClientErrorException", 403],
  ["ws.rs.NotFoundException", "ws.rs.ClientErrorException", 404],
  ["ws.rs.NotAllowedException", "ws.rs.ClientErrorException", 405],
  ["ws.rs.NotAcceptableException", "ws.rs.ClientErrorException", 406],
  ["ws.rs.NotSupportedException", "ws.rs.ClientErrorException", 415],
  ["ws.rs.InternalServerErrorException", "ws.rs.ServerErrorException", 500],
  ["ws.rs.ServiceUnavailableException", "ws.rs.ServerErrorException", 503],
  ["validation.ConstraintViolationException", "validation.ValidationException"],
  ["persistence.EntityNotFoundException", "persistence.PersistenceException"],
  ["persistence.EntityExistsException", "persistence.PersistenceException"],
  ["persistence.NoResultException", "persistence.PersistenceException"],
];

export const jaxRs: Knowledge = {
  id: "jax-rs",
  responses: [
    [bothNamespaces("ws.rs.core.Response"), FACTORIES],
    [
      [REST_RESPONSE, `${REST_RESPONSE}.ResponseBuilder`],
      { ...FACTORIES, status: [undefined, "status", "body"], create: [undefined, "status", "body"], notFound: [404] },
    ],
  ],
  exceptions: [
    [bothNamespaces("ws.rs.WebApplicationException"), { parent: "java.lang.RuntimeException", status: "given" }],
    [bothNamespaces("validation.ValidationException"), { parent: "java.lang.RuntimeException" }],
    [DROPWIZARD_VIOLATION, { parent: "jakarta.validation.ConstraintViolationException" }],
    ["io.quarkus.security.UnauthorizedException", { parent: "java.lang.SecurityException", status: 401 }],
    ["io.quarkus.security.ForbiddenException", { parent: "java.lang.SecurityException", status: 403 }],
    ...["jakarta", "javax"].flatMap((root) =>
      FAMILY.map(([name, parent, status]) => [`${root}.${name}`, { parent: `${root}.${parent}`, status }] as const),
    ),
  ],
  handlerAnnotation: { names: "org.jboss.resteasy.reactive.server.ServerExceptionMapper", attributes: ["value"] },
  sharedHandlers: "outside-resources",
  handlerInterface: { names: bothNamespaces("ws.rs.ext.ExceptionMapper"), method: "toResponse" },
  builtInHandlers: [...bothNamespaces("validation.ValidationException"), DROPWIZARD_VIOLATION],
  prefersOwnBody: true,
  nullStatus: 204,
};
