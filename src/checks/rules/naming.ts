// Advice on the names in an API.
import { operationLabel, servedOperations, type ApiModel, type HttpOperation } from "../../model";
import { ownFields } from "../coverage";
import { isLiteral, listed, segmentsOf, simpleName, wordsOf } from "../names";
import { each, faultAt, onceIfHabit, type Fault, type Rule } from "../rule";

/** Only verbs that an HTTP method already says. `cancel` and `approve` have no method, and are left alone. */
const METHOD_VERB = /^(get|fetch|find|retrieve|create|add|insert|save|update|edit|modify|delete|remove)$/;
const PLURAL_OR_MASS =
  /(s|data|media|people|children|men|criteria|history|staff|info|equipment|inventory|feedback|content|audit|\d)$/;

/** OAuth 2 and reCAPTCHA chose these. */
const PROTOCOL_NAME =
  /^((access|refresh|id)_token|client_(id|secret)|(grant|response|token)_type|redirect_uri|expires_in|error_description|code_(challenge|verifier).*|g-recaptcha-response)$/;

const STYLES: readonly (readonly [string, RegExp])[] = [
  ["camelCase", /^[a-z][a-z\d]*([A-Z][a-z\d]*)+$/],
  ["snake_case", /^[a-z][a-z\d]*(_[a-z\d]+)+$/],
  ["kebab-case", /^[a-z][a-z\d]*(-[a-z\d]+)+$/],
  ["PascalCase", /^[A-Z][a-z\d]+([A-Z][a-z\d]*)*$/],
];

const verbInPath: Rule = {
  id: "verb-in-path",
  level: "advice",
  title: "A verb in a path",
  reason: "The HTTP method is the verb. A path that names only the resource is easier to guess.",
  remedy: "Write DELETE /orders/{id} for /orders/delete/{id}.",
  check: onceIfHabit(
    each(servedOperations, (operation, model) => {
      const firstWords = segmentsOf(operation.path)
        .filter(isLiteral)
        .map((segment) => wordsOf(segment)[0] ?? "");
      const verb = firstWords.find((word) => METHOD_VERB.test(word));
      return verb && `${operationLabel(model, operation)} has the verb "${verb}" in its path.`;
    }),
  ),
};

/** A path is a collection when something is listed or created at it, and its members have paths below it. */
function singularCollections(model: ApiModel): readonly Fault[] {
  const operations = servedOperations(model);
  const withMembers = new Set(operations.map(({ path }) => /^(.*)\/\{[^/]*\}$/.exec(path)?.[1]));
  const isCollection = ({ method, path, responses }: HttpOperation): boolean =>
    withMembers.has(path) &&
    (method === "POST" || (method === "GET" && responses[0]?.contents[0]?.type.kind === "list"));
  const byPath = new Map(operations.filter(isCollection).map((operation) => [operation.path, operation]));
  return [...byPath].flatMap(([path, operation]) => {
    const [name = "{}", parent = "{}"] = segmentsOf(path).toReversed();
    // In `/orders/open`, the last word only narrows the collection before it.
    const words = [
      ...wordsOf(name),
      ...(isLiteral(parent) ? wordsOf(parent).filter((word) => word.endsWith("s")) : []),
    ];
    const isFine = words.some((word) => PLURAL_OR_MASS.test(word) || METHOD_VERB.test(word));
    return isFine || !isLiteral(name) ? [] : faultAt(operation, `${path} is a collection with a singular name.`);
  });
}

const singularCollection: Rule = {
  id: "singular-collection",
  level: "advice",
  title: "A collection with a singular name",
  reason: "/orders and /orders/{id} read as many and one of many.",
  remedy: "Use the plural.",
  check: onceIfHabit(singularCollections),
};

interface Named extends Omit<Fault, "message"> {
  readonly name: string;
  readonly owner: string;
}

/** One fault for each style but the most common. */
function minorityStyles(what: string, uses: readonly Named[]): readonly Fault[] {
  const distinct = [...new Map(uses.toReversed().map((use) => [use.name, use])).values()].reverse();
  const [usual, ...others] = STYLES.map(([style, pattern]) => ({
    style,
    named: distinct.filter(({ name }) => pattern.test(name) && !PROTOCOL_NAME.test(name)),
  })).sort((left, right) => right.named.length - left.named.length);
  return others.flatMap(({ style, named }) => {
    if (!named[0]) return [];
    const { name, owner, ...place } = named[0];
    const names = listed([`${name} (${owner})`, ...named.slice(1).map((use) => use.name)]);
    return { ...place, message: `Most ${what} are in ${usual?.style}, but these are in ${style}: ${names}.` };
  });
}

const mixedNaming: Rule = {
  id: "mixed-naming",
  level: "advice",
  title: "Mixed naming styles",
  reason: "Clients cannot guess a name when some are camelCase and some snake_case.",
  remedy: "Keep one style for paths, one for query parameters and one for fields.",
  check(model) {
    const inOperations = (namesOf: (operation: HttpOperation) => readonly string[]): readonly Named[] =>
      servedOperations(model).flatMap((operation) => {
        const place = { owner: operationLabel(model, operation), operationId: operation.id, origin: operation.origin };
        return namesOf(operation).map((name) => ({ name, ...place }));
      });
    const segments = inOperations(({ path }) => segmentsOf(path));
    const queries = inOperations(({ parameters }) => parameters.flatMap((one) => (one.in === "query" ? one.name : [])));
    const fields = model.schemas.flatMap((schema) =>
      ownFields(schema).map(({ name, origin }) => ({
        name,
        owner: simpleName(schema.javaName),
        schemaId: schema.id,
        origin,
      })),
    );
    return [
      ...minorityStyles("path segments", segments),
      ...minorityStyles("query parameters", queries),
      ...minorityStyles("fields", fields),
    ];
  },
};

export const namingRules = [verbInPath, singularCollection, mixedNaming];
