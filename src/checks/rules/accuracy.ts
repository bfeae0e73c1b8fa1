// Where the documentation may be wrong or incomplete, though the author wrote it.
import { servedOperations, type ApiModel, type HttpOperation } from "../../model";
import { handlerName, simpleName } from "../names";
import { allOperations, each, type Rule } from "../rule";

function jaxRsOperations(model: ApiModel): readonly HttpOperation[] {
  return servedOperations(model).filter(({ handler }) => /jax/i.test(handler.framework));
}

function fromDiagnostics(...codes: readonly string[]): Rule["check"] {
  return ({ diagnostics }) =>
    diagnostics.filter(({ code }) => codes.includes(code)).map(({ message, origin }) => ({ message, origin }));
}

const strayParamTag: Rule = {
  id: "stray-param-tag",
  level: "warning",
  title: "A @param that names no parameter",
  reason: "Its text is lost. Most often the parameter was renamed or removed.",
  remedy: "Correct the name, or remove the tag.",
  check: each(allOperations, (operation) =>
    operation.handler.strayParamTags?.map((name) => `${handlerName(operation)} has no parameter for @param ${name}.`),
  ),
};

const contradiction: Rule = {
  id: "contradiction",
  level: "warning",
  title: "A declared status or type that the code contradicts",
  reason: "The documentation follows the declaration, and the running service follows the code.",
  remedy: "Change whichever is out of date.",
  check: each(allOperations, (operation) =>
    operation.handler.contradictions?.map((text) => `${handlerName(operation)}: ${text}`),
  ),
};

const missingConsumes: Rule = {
  id: "missing-consumes",
  level: "warning",
  title: "A JAX-RS body with no @Consumes",
  reason: "Which media types are accepted then depends on the providers installed.",
  remedy: "Add @Consumes to the method or its class.",
  check: each(
    jaxRsOperations,
    (operation) =>
      operation.body &&
      operation.handler.declaresConsumes === false &&
      `${handlerName(operation)} takes a body and has no @Consumes.`,
  ),
};

const missingProduces: Rule = {
  id: "missing-produces",
  level: "warning",
  title: "A JAX-RS result with no @Produces",
  reason: "Which media type is sent then depends on the providers installed.",
  remedy: "Add @Produces to the method or its class.",
  check: each(
    jaxRsOperations,
    (operation) =>
      operation.handler.declaresProduces === false &&
      operation.responses.some(({ status, contents }) => status.startsWith("2") && contents.length > 0) &&
      `${handlerName(operation)} returns a body and has no @Produces.`,
  ),
};

const unmappedException: Rule = {
  id: "unmapped-exception",
  level: "warning",
  title: "An exception with no status",
  reason: "Clients get a bare 500, whatever went wrong.",
  remedy: 'Map it with an exception handler, an ExceptionMapper or @ResponseStatus, or add it to "statusRules".',
  check: each(servedOperations, (operation) =>
    operation.handler.exceptions
      // For the JDK's own, such as IOException, 500 is the right answer.
      ?.filter(({ name, status }) => !status && !operation.isCalled && !/^(java|javax|jakarta)\./.test(name))
      .map(({ name }) => `${handlerName(operation)} throws ${simpleName(name)}, which nothing maps to a status.`),
  ),
};

const unresolvedType: Rule = {
  id: "unresolved-type",
  level: "warning",
  title: "A type with no source",
  reason: "Its fields are missing from the documentation.",
  remedy: 'Add the module or sources jar that holds it, or describe it in "typeReplacements".',
  check: fromDiagnostics("type-not-found", "parent-not-found", "parameters-unknown", "locator-unresolved"),
};

const unreadableCode: Rule = {
  id: "unreadable-code",
  level: "warning",
  title: "Code that could not be read",
  reason: "Endpoints or fields may be missing from the documentation.",
  remedy: "Mend what the message names.",
  check: fromDiagnostics(
    "syntax-error",
    "handler-failed",
    "file-unreadable",
    "file-too-large",
    "project-too-large",
    "archive-too-deep",
    "other-language",
  ),
};

export const accuracyRules = [
  strayParamTag,
  contradiction,
  missingConsumes,
  missingProduces,
  unmappedException,
  unresolvedType,
  unreadableCode,
];
