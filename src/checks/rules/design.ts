// Advice on how endpoints behave.
import { findSchema, operationLabel, servedOperations } from "../../model";
import type { ApiModel, ApiType } from "../../model";
import { isLiteral, segmentsOf, wordsOf } from "../names";
import { each, faultAt, onceIfHabit, placeOf, type Rule } from "../rule";

const CHANGE_VERB = /^(create|add|insert|save|update|modify|set|delete|remove|reset|cancel|clear|enable|disable)$/;
const PAGING_WORD =
  /^(page|pageable|limit|offset|size|cursor|max|top|count|first|last|after|from|since|start|ids|range)$/;
const ENVELOPE_FIELD = /^(data|result|body|payload)$/;

const getWithBody: Rule = {
  id: "get-with-body",
  level: "advice",
  title: "GET with a body",
  reason: "Browsers cannot send one, and proxies may drop it.",
  remedy: "Take the values from the query, or use POST.",
  check(model) {
    const withBody = servedOperations(model).filter(({ body }) => body);
    // A mapping with no method answers them all, and its body is meant for the others.
    const others = new Set(withBody.filter(({ method }) => method !== "GET").map(placeOf));
    return withBody
      .filter((operation) => !others.has(placeOf(operation)))
      .map((operation) => faultAt(operation, `${operationLabel(model, operation)} takes a request body.`));
  },
};

const getThatChanges: Rule = {
  id: "get-that-changes",
  level: "advice",
  title: "GET with a name that suggests a change",
  reason: "Browsers, caches and crawlers repeat GET freely, and CSRF protection passes it by.",
  remedy: "Use POST, PUT or DELETE.",
  check: each(servedOperations, (operation, model) => {
    if (operation.method !== "GET") return undefined;
    const verb = wordsOf(operation.handler.methodName)[0] ?? "";
    // `createReport` and `addForm` often only show something, so the path must say it too, unless the verb destroys.
    const inPath = segmentsOf(operation.path).some((segment) => isLiteral(segment) && wordsOf(segment)[0] === verb);
    const isChange = CHANGE_VERB.test(verb) && (inPath || /^(delete|remove|update|save)$/.test(verb));
    return isChange && `${operationLabel(model, operation)} is handled by ${operation.handler.methodName}.`;
  }),
};

/** A list of objects, bare or in an envelope. A list of enum values or names is short by nature. */
function isListOfObjects(model: ApiModel, type: ApiType | undefined): boolean {
  const schema = type?.kind === "ref" ? findSchema(model, type.id) : undefined;
  const wrapped =
    schema?.kind === "object" ? schema.properties.find(({ name }) => ENVELOPE_FIELD.test(name)) : undefined;
  const list = wrapped?.type ?? type;
  const item = list?.kind === "list" && list.item.kind === "ref" ? findSchema(model, list.item.id) : undefined;
  return item?.kind === "object" || item?.kind === "union";
}

const unpagedList: Rule = {
  id: "unpaged-list",
  level: "advice",
  title: "A list with no paging",
  reason: "The answer grows with the data, and paging cannot be added later without breaking clients.",
  remedy: "Take a page and a size, or a cursor and a limit.",
  check: onceIfHabit(
    each(servedOperations, (operation, model) => {
      const { method, parameters, responses } = operation;
      // What belongs to one parent, or is picked by a required filter, is usually bounded.
      const isBounded = parameters.some(
        ({ name, required, in: place }) =>
          (required && place !== "header") || wordsOf(name).some((word) => PAGING_WORD.test(word)),
      );
      const type = responses.find(({ status }) => status.startsWith("2"))?.contents[0]?.type;
      const isUnpaged = method === "GET" && !isBounded && isListOfObjects(model, type);
      return isUnpaged && `${operationLabel(model, operation)} returns a whole list.`;
    }),
  ),
};

export const designRules = [getWithBody, getThatChanges, unpagedList];
