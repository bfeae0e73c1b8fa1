// Facts in words, for documents and for formats that have no keyword to hold them.
import type {
  Access,
  ApiModel,
  Cause,
  Documented,
  Operation,
  Response,
  Schema,
  SecurityRequirement,
} from "../../model";
import { documentWords, type DocumentWords } from "../../wording";
import { distinct, present } from "./collections";
import { code, inlines, joined, proseLines, strong, type Piece } from "./inlines";

export function note(label: string, value: Piece | undefined): Piece | undefined {
  if (!value) return undefined;
  const content = inlines(value);
  return content.length > 0 ? [`${label}: `, content] : undefined;
}

export function codes(texts: readonly string[] | undefined): Piece {
  return texts?.length ? joined(texts.map(code), ", ") : "";
}

export function documentedNotes({ deprecated, since, attributes }: Documented, words: DocumentWords): readonly Piece[] {
  return present([
    deprecated && joined([strong(words.deprecated), proseLines(deprecated.reason)], ": "),
    note(words.since, since),
    ...(attributes ?? []).map(({ name, value }) => note(name, value) ?? name),
  ]);
}

export function schemaNotes(schema: Schema, words: DocumentWords): readonly Piece[] {
  const parents = schema.kind === "object" && note(words.unknownParents, codes(schema.unknownParents));
  return present([parents, schema.caveat, ...documentedNotes(schema, words)]);
}

export function operationNotes(model: ApiModel, operation: Operation): readonly Piece[] {
  const words = documentWords(model.info.language);
  const service = model.services.length > 1 && model.services.find(({ id }) => id === operation.serviceId);
  return present([
    ...documentedNotes(operation, words),
    ...accessNotes(operation.access ?? {}, words),
    ...kindNotes(operation, words),
    service && note(words.service, service.name),
    note(words.labels, operation.labels?.join(", ")),
    note(words.traits, operation.traits?.join(", ")),
    note(words.audiences, operation.audiences?.join(", ")),
    note(words.author, operation.authors?.join(", ")),
  ]);
}

function accessNotes(access: Access, words: DocumentWords): readonly (Piece | undefined)[] {
  const requirementText = (requirement: SecurityRequirement): string =>
    requirement.map(({ scheme, scopes }) => (scopes.length ? `${scheme} (${scopes.join(", ")})` : scheme)).join(" + ");
  return [
    note(words.access, access.level && !access.roles?.length ? words[access.level] : undefined),
    note(access.needsAllRoles ? words.allRoles : words.anyRole, codes(access.roles)),
    note(words.rule, access.expression && code(access.expression)),
    note(words.scopes, codes(access.scopes)),
    note(words.authentication, present(access.requirements?.map(requirementText) ?? []).join(` ${words.or} `)),
  ];
}

function kindNotes(operation: Operation, words: DocumentWords): readonly (Piece | undefined | false)[] {
  switch (operation.kind) {
    case "http":
      return [
        operation.isCalled && words.called,
        operation.isAnyMethod && words.anyMethod,
        note(words.conditions, codes(operation.conditions?.map(({ text }) => text))),
        note(words.pathPattern, operation.template && code(operation.template)),
      ];
    case "management":
      return [
        note(words.topic, operation.topic),
        operation.isWritable !== undefined && note(words.writable, operation.isWritable ? words.yes : words.no),
        note(words.proxy, operation.proxy && code(operation.proxy)),
      ];
    default:
      return [
        operation.kind === "message" && note(words.destinations, codes(operation.destinations)),
        ...(operation.details ?? []).map(({ name, value }) => note(name, value)),
      ];
  }
}

/** The ways in which a status comes about, without those that only repeat its description. */
export function causeNotes({ causes = [], description }: Response): readonly Piece[] {
  const words = ({ errorCode, exception, message }: Cause): Piece => {
    const name = errorCode ? `${errorCode.code} ${errorCode.constant}` : exception?.replace(/^.*\./, "");
    return joined(present([name && code(name), message !== description && message]), ": ");
  };
  return distinct(
    causes.filter((one) => one.errorCode || one.exception || (one.message ?? description) !== description).map(words),
  );
}
