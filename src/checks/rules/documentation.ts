// What the author left unsaid.
import type { Operation } from "../../model";
import { declarationOf, inputsOf, isDescribed, ownFields } from "../coverage";
import { handlerName, listed, simpleName } from "../names";
import { allOperations, each, faultAt, type Rule } from "../rule";

const missingDescription: Rule = {
  id: "missing-description",
  level: "warning",
  title: "An endpoint with no documentation",
  reason: "Readers must guess what it does from its path.",
  remedy: "Write a Javadoc comment on the method, or add @Operation.",
  check: each(allOperations, (operation) => !isDescribed(operation) && `${handlerName(operation)} has no description.`),
};

const missingSummary: Rule = {
  id: "missing-summary",
  level: "warning",
  title: "An endpoint with no summary",
  reason: "The summary is what navigation and search show.",
  remedy: "Start the comment with one short sentence, or add @summary or @Operation(summary = …).",
  impliedBy: missingDescription.id,
  check: each(allOperations, (operation) => !operation.summary && `${handlerName(operation)} has no summary.`),
};

const missingParameterDoc: Rule = {
  id: "missing-parameter-doc",
  level: "warning",
  title: "An undocumented parameter",
  reason: "A name and a type seldom say which values make sense.",
  remedy: "Add a @param tag or @Parameter(description = …). For a query object, comment its field.",
  check: ({ operations }) =>
    operations.flatMap((operation) =>
      inputsOf(operation)
        .filter(({ description, origin }) => !description && origin)
        .map(({ name, origin }) => {
          // A query object's field is written once, however many handlers take it.
          const owner = origin?.file === operation.origin.file ? ` of ${handlerName(operation)}` : "";
          return faultAt(operation, `Nothing describes ${name}${owner}.`, origin);
        }),
    ),
};

/** A method with no doc comment cannot be said to lack a tag in it. */
function usesAnnotations(operation: Operation): boolean {
  return isDescribed(operation) && !operation.handler.hasDocComment;
}

const missingReturnDoc: Rule = {
  id: "missing-return-doc",
  level: "warning",
  title: "An undocumented result",
  reason: "The type shows the shape of the answer, and not what it means.",
  remedy: "Add a @return tag, or describe the success with @ApiResponse.",
  impliedBy: missingDescription.id,
  check: each(allOperations, (operation) => {
    if (usesAnnotations(operation)) return undefined;
    const results = operation.responses.filter(({ status, contents }) => /^(2|result)/.test(status) && contents[0]);
    const isDocumented = operation.handler.documentsReturn || results.some(({ description }) => description);
    return results.length > 0 && !isDocumented && `Nothing describes the result of ${handlerName(operation)}.`;
  }),
};

const missingExceptionDoc: Rule = {
  id: "missing-exception-doc",
  level: "warning",
  title: "An undocumented exception",
  reason: "Clients need to know when a call fails.",
  remedy: "Add a @throws tag that says when it happens.",
  impliedBy: missingDescription.id,
  check: each(allOperations, (operation) => {
    if (usesAnnotations(operation)) return undefined;
    const explained = operation.responses.filter(({ description }) => description).map(({ status }) => status);
    return operation.handler.exceptions
      ?.filter(({ description, status = "" }) => !description && !explained.includes(status))
      .map(({ name }) => `Nothing says when ${handlerName(operation)} throws ${simpleName(name)}.`);
  }),
};

const missingFieldDoc: Rule = {
  id: "missing-field-doc",
  level: "warning",
  title: "Undocumented fields",
  reason: "Units, formats and the meaning of an absent value cannot be seen in a type.",
  remedy: "Comment the field or its getter, or add @Schema(description = …).",
  check({ schemas }) {
    const seen = new Set<string>();
    return schemas.flatMap((schema) => {
      const bare = ownFields(schema).filter((field) => !field.description && !seen.has(declarationOf(field)));
      for (const field of bare) seen.add(declarationOf(field));
      return [...new Set(bare.map(({ origin }) => origin?.file))].map((file) => {
        const fields = bare.filter(({ origin }) => origin?.file === file);
        const owner = `${file === schema.origin?.file ? "" : "inherited by "}${simpleName(schema.javaName)}`;
        const message = `Nothing describes ${listed(fields.map(({ name }) => name))} (${owner}).`;
        return { message, schemaId: schema.id, origin: fields[0]?.origin };
      });
    });
  },
};

const missingAuthor: Rule = {
  id: "missing-author",
  level: "off",
  title: "An endpoint with no author",
  reason: "Some teams want readers to know whom to ask.",
  remedy: "Add an @author tag to the method or its class.",
  check: each(allOperations, (operation) => !operation.authors?.length && `${handlerName(operation)} has no author.`),
};

export const documentationRules = [
  missingDescription,
  missingSummary,
  missingParameterDoc,
  missingReturnDoc,
  missingExceptionDoc,
  missingFieldDoc,
  missingAuthor,
];
