import { bothNamespaces } from "../../../java";
import { inPackage } from "../../shared/results";
import { RESPONSE_STATUS, WEB } from "../../spring/names";
import type { Knowledge } from "./knowledge";

const RUNTIME = "java.lang.RuntimeException";
const SERVER = "org.springframework.web.server";
const DAO = "org.springframework.dao";
const SECURITY = "org.springframework.security";
const AUTHENTICATION = `${SECURITY}.core.AuthenticationException`;
const RESPONSE_STATUS_EXCEPTION = `${SERVER}.ResponseStatusException`;
const ERROR_RESPONSE_EXCEPTION = "org.springframework.web.ErrorResponseException";

const BIND_EXCEPTION = "org.springframework.validation.BindException";
export const INVALID_ARGUMENT = "org.springframework.web.bind.MethodArgumentNotValidException";
export const INVALID_PARAMETER = "org.springframework.web.method.annotation.HandlerMethodValidationException";
export const ADVICE = inPackage(WEB, "ControllerAdvice RestControllerAdvice");
export const PROBLEM_DETAIL = "org.springframework.http.ProblemDetail";

/** An advice that extends one of these handles the framework's own exceptions. */
export const STANDARD_ADVICE = [
  "org.springframework.web.servlet.mvc.method.annotation.ResponseEntityExceptionHandler",
  "org.springframework.web.reactive.result.method.annotation.ResponseEntityExceptionHandler",
];
/** Those exceptions, each with the method that such an advice may override. */
export const STANDARD_HANDLERS: readonly (readonly [string, string])[] = [
  [INVALID_ARGUMENT, "handleMethodArgumentNotValid"],
  [INVALID_PARAMETER, "handleHandlerMethodValidationException"],
  [ERROR_RESPONSE_EXCEPTION, "handleErrorResponseException"],
];

export const spring: Knowledge = {
  id: "spring",
  responses: [
    [
      [
        "org.springframework.http.ResponseEntity",
        "org.springframework.web.reactive.function.server.ServerResponse",
        "org.springframework.web.servlet.function.ServerResponse",
      ],
      {
        status: [undefined, "status"],
        ok: [200, "body"],
        created: [201, "location"],
        accepted: [202],
        noContent: [204],
        seeOther: [303, "location"],
        temporaryRedirect: [307, "location"],
        permanentRedirect: [308, "location"],
        badRequest: [400],
        notFound: [404],
        unprocessableEntity: [422],
        unprocessableContent: [422],
        internalServerError: [500],
      },
    ],
  ],
  exceptions: [
    [ERROR_RESPONSE_EXCEPTION, { parent: RUNTIME, status: "given" }],
    [RESPONSE_STATUS_EXCEPTION, { parent: ERROR_RESPONSE_EXCEPTION, status: "given" }],
    [[`${SERVER}.ServerWebInputException`, INVALID_PARAMETER], { parent: RESPONSE_STATUS_EXCEPTION, status: 400 }],
    [`${SERVER}.ServerErrorException`, { parent: RESPONSE_STATUS_EXCEPTION, status: 500 }],
    [INVALID_ARGUMENT, { parent: BIND_EXCEPTION, status: 400 }],
    [BIND_EXCEPTION, { parent: "java.lang.Exception", status: 400 }],
    ["org.springframework.data.rest.webmvc.ResourceNotFoundException", { parent: RUNTIME, status: 404 }],
    [`${SECURITY}.access.AccessDeniedException`, { parent: RUNTIME, status: 403 }],
    [AUTHENTICATION, { parent: RUNTIME }],
    [
      [
        ...inPackage(`${SECURITY}.authentication`, "BadCredentialsException AuthenticationServiceException"),
        `${SECURITY}.core.userdetails.UsernameNotFoundException`,
      ],
      { parent: AUTHENTICATION },
    ],
    [[`${DAO}.DataAccessException`, ...bothNamespaces("persistence.PersistenceException")], { parent: RUNTIME }],
    [
      inPackage(DAO, "DataIntegrityViolationException EmptyResultDataAccessException"),
      { parent: `${DAO}.DataAccessException` },
    ],
  ],
  statusAnnotation: RESPONSE_STATUS,
  handlerAnnotation: { names: `${WEB}.ExceptionHandler`, attributes: ["value", "exception"] },
  sharedHandlers: "in-advice",
  builtInHandlers: [],
  handledStatus: 200,
};
