// Advice on what an API gives away, and to whom.
import { findSchema, operationLabel, referencedIds, servedOperations, travelling, typesOfSchema } from "../../model";
import type { ApiModel, Field, HttpOperation, Schema } from "../../model";
import { declarationOf } from "../coverage";
import { simpleName, wordsOf } from "../names";
import { faultAt, type Rule } from "../rule";

const SECRET = /(^| )(password|passwd|pwd|passphrase|secret|secret key|private key|password hash|password salt)$/;
const FLAG_OR_RULE = /^(has|is|use|show|require|requires|need|needs|change|reset|forgot|allow|masked) /;
const OPEN_BY_DESIGN =
  /\b(log ?(in|out)|sign ?(in|up|out)|register|auth|noauth|oauth|token|public|open|health|ping|status|version|captcha|callback|notify|webhooks?|forgot|reset)\b/;

/** Each schema that some response can hold, with the first endpoint that sends it. */
function sentSchemas(model: ApiModel): ReadonlyMap<Schema, HttpOperation> {
  const sent = new Map<Schema, HttpOperation>();
  const add = (ids: readonly string[], operation: HttpOperation): void => {
    for (const schema of ids.map((id) => findSchema(model, id))) {
      if (schema && !sent.has(schema)) sent.set(schema, operation);
    }
  };
  for (const operation of servedOperations(model).filter(({ isCalled }) => !isCalled)) {
    const contents = operation.responses.flatMap((response) => response.contents);
    add(
      contents.flatMap(({ type }) => referencedIds(type)),
      operation,
    );
  }
  for (const [schema, operation] of sent) {
    const written =
      "properties" in schema ? { ...schema, properties: travelling(schema.properties, "response") } : schema;
    add(typesOfSchema(written).flatMap(referencedIds), operation);
  }
  return sent;
}

const exposedEntity: Rule = {
  id: "exposed-entity",
  level: "advice",
  title: "A JPA entity returned as it is",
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
        .filter(isSecret)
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

const unsecuredEndpoint: Rule = {
  id: "unsecured-endpoint",
  level: "advice",
  title: "No security among secured neighbours",
  reason: "When nearly all of a controller's methods state who may call them, the odd one out is often an oversight.",
  remedy: "Add the rule, or say that it is open with @PermitAll.",
  check(model) {
    const byClass = new Map<string, HttpOperation[]>();
    for (const operation of servedOperations(model)) {
      const neighbours = byClass.get(operation.handler.className) ?? [];
      byClass.set(operation.handler.className, neighbours);
      neighbours.push(operation);
    }
    return [...byClass.values()].flatMap((neighbours) => {
      const silent = neighbours.filter((operation) => !isSecured(operation) && operation.access?.level !== "public");
      const secured = neighbours.filter(isSecured).length;
      if (secured < 2 * silent.length) return [];
      return silent
        .filter(({ path }) => !OPEN_BY_DESIGN.test(wordsOf(path).join(" ")))
        .map((one) => faultAt(one, `${operationLabel(model, one)} has no access rule, unlike ${secured} beside it.`));
    });
  },
};

export const exposureRules = [exposedEntity, secretInResponse, unsecuredEndpoint];
