// Where the documentation may be wrong or incomplete, though the author wrote it.
import { servedOperations, type ApiModel, type DeclaredException, type HttpOperation } from "../../model";
import { handlerName, simpleName } from "../names";
import { allOperations, each, faultAt, type Rule } from "../rule";

/** Quarkus settles on JSON where nothing is declared. */
function jaxRsOperations(model: ApiModel): readonly HttpOperation[] {
  return servedOperations(model).filter(({ handler }) => handler.framework === "jax-rs" && !handler.defaultsToJson);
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
      operation.body?.contents.some(({ type }) => type.kind !== "object") &&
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

/** For the JDK's own, 500 is the right answer. One with an ancestor that has no source may be mapped through that. */
function isUnmapped({ name, ancestors, status, isHandled }: DeclaredException): boolean {
  const isKnown = ancestors.some((ancestor) => ancestor.startsWith("java."));
  return !status && isHandled === false && isKnown && !/^(java|javax|jakarta)\./.test(name);
}

const unmappedException: Rule = {
  id: "unmapped-exception",
  level: "warning",
  title: "An exception with no status",
  reason: "Clients get a bare 500, whatever went wrong.",
  remedy: 'Map it with an exception handler, an ExceptionMapper or @ResponseStatus, or add it to "statusRules".',
  check(model) {
    const faults = servedOperations(model).flatMap((operation) =>
      (operation.isCalled ? [] : (operation.handler.exceptions ?? [])).filter(isUnmapped).map(({ name }) => {
        const message = `${handlerName(operation)} throws ${simpleName(name)}, which nothing maps to a status.`;
        return [name, faultAt(operation, message)] as const;
      }),
    );
    // One exception handler mends every method that throws it.
    return [...new Map(faults.toReversed()).values()].reverse();
  },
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
    "project-file-unreadable",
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
