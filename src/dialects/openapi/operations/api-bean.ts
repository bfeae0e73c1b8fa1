import { constantText, isNamed, type Expression, type Method } from "../../../java";
import {
  argumentsIn,
  callsIn,
  codeIn,
  followed,
  helperOf,
  localsOf,
  type Placed,
} from "../../../java/configuration-code";
import type { SecurityRequirement, SecurityScheme } from "../../../model";
import type { ApiFacts, DialectContext } from "../../facts";
import { overlay } from "../../merge";
import { annotationProse } from "../../prose";
import { listed } from "./annotations";
import { keyPlace } from "./security";

const OPEN_API = "io.swagger.v3.oas.models.OpenAPI";
const BUILDS_API = /\bnew (OpenAPI|ApiInfoBuilder)\(\)/;
const MAX_DEPTH = 4;

/** One call on a builder or a bean, by the property that it sets: `title`, for `setTitle` too. */
interface Setting {
  readonly name: string;
  readonly values: readonly Placed[];
}

/** What the project's `OpenAPI` bean, or Springfox's `ApiInfoBuilder`, is given as constants. */
export function beanFacts(context: DialectContext): ApiFacts | undefined {
  const { java } = context;
  const builds = java
    .typesMentioning(BUILDS_API)
    .flatMap((type) => type.methods.filter((method) => BUILDS_API.test(method.bodyText ?? "")));
  // Several are groups or services, and none speaks for the whole.
  const [method] = builds.length === 1 ? builds : [];
  const root = method && rootOf(method);
  if (!root) return undefined;
  const api = settingsOf(root);
  const text = (settings: readonly Setting[], name: string): string | undefined =>
    textOf(valueOf(settings, name), context);
  const info = isNamed(java.resolve(method.returnType), OPEN_API) ? settingsOf(valueOf(api, "info")) : api;
  const license = settingsOf(valueOf(info, "license"));
  const [description, licenseName] = [text(info, "description"), text(license, "name")];
  const schemes = [...api, ...settingsOf(valueOf(api, "components"))]
    .filter(({ name }) => name === "addSecuritySchemes" || name === "schemaRequirement")
    .flatMap(({ values: [id, scheme] }) => schemeOf(textOf(id, context), settingsOf(scheme), context));
  const requirements = listed(
    api
      .filter(({ name }) => name === "addSecurityItem")
      .map(({ values }) => requirementOf(values[0], context))
      .filter((one) => one.length > 0 && one.every(({ scheme }) => schemes.some(({ id }) => id === scheme))),
  );
  return overlay<ApiFacts>([
    {
      title: text(info, "title"),
      version: text(info, "version"),
      description: description && annotationProse(description),
      license: licenseName ? overlay([{ name: licenseName, url: text(license, "url") }]) : undefined,
      securitySchemes: listed(schemes),
      access: requirements && { requirements },
    },
  ]);
}

function rootOf(method: Method, given: readonly Placed[] = []): Placed | undefined {
  const [expression] = codeIn(method.body()).flatMap((code) => (code.kind === "return" ? (code.value ?? []) : []));
  return expression && { expression, locals: localsOf(method, given) };
}

/** The calls of a chain, those made on the variable that holds it, and those in a helper that builds it. */
function settingsOf(placed: Placed | undefined, depth = 0): readonly Setting[] {
  if (!placed || depth > MAX_DEPTH) return [];
  const { locals } = placed;
  const settings: Setting[] = [];
  const add = (chain: Expression): Expression => {
    let at = chain;
    for (; at.kind === "call" && at.target; at = at.target) {
      const name = at.name.replace(/^set(.)/, (_whole, first: string) => first.toLowerCase());
      settings.unshift({ name, values: argumentsIn(at, locals) });
    }
    return at;
  };
  const start = add(placed.expression);
  const helper = start.kind === "call" && helperOf(start);
  if (helper) return [...settingsOf(rootOf(helper, argumentsIn(start, locals)), depth + 1), ...settings];
  const held = start.kind === "name" ? locals.get(start.name) : undefined;
  if (!held || start.kind !== "name") return settings;
  for (const call of callsIn(start.scope.method?.body())) {
    if (call !== placed.expression && call.target?.kind === "name" && call.target.name === start.name) add(call);
  }
  return [...settingsOf(held, depth + 1), ...settings];
}

function valueOf(settings: readonly Setting[], name: string): Placed | undefined {
  return settings.findLast((setting) => setting.name === name)?.values[0];
}

function textOf(placed: Placed | undefined, { java }: DialectContext): string | undefined {
  const value = placed && java.evaluate(followed(placed).expression);
  return value?.kind === "symbol" ? undefined : value && constantText(value);
}

function schemeOf(
  id: string | undefined,
  settings: readonly Setting[],
  context: DialectContext,
): readonly SecurityScheme[] {
  const symbol = (name: string): string | undefined => {
    const written = valueOf(settings, name)?.expression;
    return written?.kind === "member" || written?.kind === "name" ? written.name : undefined;
  };
  const [scheme, bearerFormat, name] = ["scheme", "bearerFormat", "name"].map((one) =>
    textOf(valueOf(settings, one), context),
  );
  if (id && scheme && symbol("type") === "HTTP")
    return [overlay<SecurityScheme>([{ id, kind: "http", scheme, bearerFormat }])];
  return id && name && symbol("type") === "APIKEY" ? [{ id, kind: "apiKey", in: keyPlace(symbol("in")), name }] : [];
}

function requirementOf(placed: Placed | undefined, context: DialectContext): SecurityRequirement {
  return settingsOf(placed).flatMap(({ name, values }) => {
    const scheme = name === "addList" ? textOf(values[0], context) : undefined;
    return scheme ? [{ scheme, scopes: [] }] : [];
  });
}
