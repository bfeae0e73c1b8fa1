import { bothNamespaces } from "../../../java";
import type { Knowledge } from "./knowledge";

const STATUS_EXCEPTION = "io.micronaut.http.exceptions.HttpStatusException";

export const micronaut: Knowledge = {
  id: "micronaut",
  responses: [
    [
      "io.micronaut.http.HttpResponse",
      {
        status: [undefined, "status"],
        ok: [200, "body"],
        created: [201, "bodyOrLocation", "location"],
        accepted: [202, "location"],
        noContent: [204],
        redirect: [301, "location"],
        seeOther: [303, "location"],
        notModified: [304],
        temporaryRedirect: [307, "location"],
        permanentRedirect: [308, "location"],
        badRequest: [400, "body"],
        unauthorized: [401],
        notFound: [404, "body"],
        notAllowed: [405],
        unprocessableEntity: [422],
        serverError: [500, "body"],
      },
    ],
  ],
  exceptions: [[STATUS_EXCEPTION, { parent: "java.lang.RuntimeException", status: "given" }]],
  statusAnnotation: "io.micronaut.http.annotation.Status",
  handlerAnnotation: { names: "io.micronaut.http.annotation.Error", attributes: ["value", "exception"] },
  sharedHandlers: "marked-global",
  handlerInterface: { names: "io.micronaut.http.server.exceptions.ExceptionHandler", method: "handle" },
  builtInHandlers: [STATUS_EXCEPTION, ...bothNamespaces("validation.ConstraintViolationException")],
  handledStatus: 500,
  nullStatus: 404,
};
