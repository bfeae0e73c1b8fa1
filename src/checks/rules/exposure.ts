// Advice on what an API gives away, and to whom.
import { findSchema, operationLabel, referencedIds, servedOperations, travelling, typesOfSchema } from "../../model";
import type { ApiModel, Field, HttpOperation, Schema } from "../../model";
import { declarationOf } from "../coverage";
import { isLiteral, segmentsOf, simpleName, wordsOf } from "../names";
import { faultAt, type Rule } from "../rule";

const SECRET = /(^| )(password|passwd|pwd|passphrase|secret|secret key|private key|password hash|password salt)$/;
const FLAG_OR_RULE = /^(has|is|use|show|require|requires|need|needs|change|reset|forgot|allow|masked) /;
const OPEN_BY_DESIGN =
  /\b(log ?(in|out)|sign ?(in|up|out)|register|auth|noauth|oauth|token|public|open|health|ping|status|version|captcha|callback|notify|webhooks?|forgot|reset)\b/;

function isRead({ method }: HttpOperation): boolean {
  return method === "GET";
}

/** Each schema that some response can hold, with an endpoint that sends it: a GET, if there is one. */
function sentSchemas(model: ApiModel): ReadonlyMap<Schema, HttpOperation> {
  const sent = new Map<Schema, HttpOperation>();
  const served = servedOperations(model).filter(({ isCalled }) => !isCalled);
  for (const operation of served.toSorted((left, right) => Number(isRead(right)) - Number(isRead(left)))) {
    const contents = operation.responses.flatMap((response) => response.contents);
    const ids = contents.flatMap(({ type }) => referencedIds(type));
    for (const id of ids) {
      const schema = findSchema(model, id);
      if (!schema || sent.has(schema)) continue;
      sent.set(schema, operation);
      const written =
        "properties" in schema ? { ...schema, properties: travelling(schema.properties, "response") } : schema;
      ids.push(...typesOfSchema(written).flatMap(referencedIds));
    }
  }
  return sent;
}

const exposedEntity: Rule = {
  id: "exposed-entity",
  level: "advice",
  title: "A database entity returned as it is",
  reason: "Every new column becomes part of the API, and lazy relations load or fail while the answer is written.",
  remedy: "Return a DTO or a record with the fields that clients need.",
  check: (model) =>
    [...sentSchemas(model)]
      .filter(([schema]) => schema.kind === "object" && schema.isEntity)
      .map(([{ id, javaName, origin }, operation]) => ({
        ...faultAt(
          operation,
          `${operationLabel(model, operation)} returns the entity ${simpleName(javaName)}.`,
          origin,
        ),
        schemaId: id,
      })),
};

function isSecret({ name, type, caveat }: Field): boolean {
  const words = wordsOf(name).join(" ");
  // A custom serializer on such a field is most likely there to mask it.
  return type.kind === "scalar" && type.name === "string" && !caveat && SECRET.test(words) && !FLAG_OR_RULE.test(words);
}

const secretInResponse: Rule = {
  id: "secret-in-response",
  level: "advice",
  title: "A password or secret in a response",
  reason: "Unless the code clears it every time, it reaches clients, their caches and their logs.",
  remedy: "Mark it @JsonProperty(access = WRITE_ONLY) or @JsonIgnore, or return a type without it.",
  check(model) {
    const faults = [...sentSchemas(model)].flatMap(([schema, operation]) =>
      travelling("properties" in schema ? schema.properties : [], "response")
        // A secret that only a POST returns is being issued, which is that endpoint's job.
        .filter((field) => isSecret(field) && (isRead(operation) || !/secret$/i.test(field.name)))
        .map((field) => {
          const message = `${operationLabel(model, operation)} can return ${simpleName(schema.javaName)}.${field.name}.`;
          return [declarationOf(field), { ...faultAt(operation, message, field.origin), schemaId: schema.id }] as const;
        }),
    );
    return [...new Map(faults).values()];
  },
};

function isSecured({ access }: HttpOperation): boolean {
  return Boolean(access?.roles?.length || access?.expression || (access?.level && access.level !== "public"));
}

function groupsOf(
  operations: readonly HttpOperation[],
  keyOf: (operation: HttpOperation) => string,
): readonly (readonly HttpOperation[])[] {
  const groups = new Map<string, HttpOperation[]>();
  for (const operation of operations) {
    if (!groups.get(keyOf(operation))?.push(operation)) groups.set(keyOf(operation), [operation]);
  }
  return [...groups.values()];
}

function oddOnesOut(neighbours: readonly HttpOperation[]): readonly HttpOperation[] {
  const secured = neighbours.filter(isSecured);
  const silent = neighbours.filter((operation) => !isSecured(operation) && operation.access?.level !== "public");
  if (secured.length < 2 * silent.length) return [];
  // Open to read and closed to write is a design.
  const suspects = secured.some(isRead) ? silent : silent.filter((operation) => !isRead(operation));
  return suspects.filter(({ path }) => !OPEN_BY_DESIGN.test(wordsOf(path).join(" ")));
}

const unsecuredEndpoint: Rule = {
  id: "unsecured-endpoint",
  level: "advice",
  title: "No security among secured neighbours",
  reason: "When nearly all of a controller's methods state who may call them, the odd one out is often an oversight.",
  remedy: "Add the rule, or say that it is open with @PermitAll.",
  check(model) {
    const odd = groupsOf(servedOperations(model), ({ handler }) => handler.className).flatMap(oddOnesOut);
    // The same endpoint left open in many controllers, such as a list for drop-downs, is a convention.
    return groupsOf(odd, ({ method, path }) => `${method} ${segmentsOf(path).findLast(isLiteral)}`)
      .filter((alike) => new Set(alike.map(({ handler }) => handler.className)).size < 3)
      .flat()
      .map((one) => faultAt(one, `${operationLabel(model, one)} has no access rule, unlike most of its class.`));
  },
};

export const exposureRules = [exposedEntity, secretInResponse, unsecuredEndpoint];
