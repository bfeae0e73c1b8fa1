import type { Method } from "../../../java";
import { argumentsIn, callsIn, localsOf, type Call } from "../../../java/configuration-code";
import type { Module, SecurityRequirement, SecurityScheme } from "../../../model";
import type { ApiFacts, DialectContext, ParameterFacts } from "../../facts";
import { overlay } from "../../merge";
import { annotationProse } from "../../../dialects/prose";
import { listed } from "./annotations";
import { Built, returnedBy, textOf } from "./builder-chains";
import { PLACES } from "./parameters";
import { keyPlace } from "./security";

const BUILDS_API = /new (OpenAPI|ApiInfoBuilder)\(\)/;
const CONFIGURES_DOCS = /import (io\.swagger\.v3\.oas\.models|springfox\.documentation\.builders)\./;

export interface CommonParameter {
  readonly module: Module;
  readonly facts: ParameterFacts;
}

/** The methods of the classes that configure springdoc or Springfox. */
export function configuringMethods({ java }: DialectContext): readonly Method[] {
  return java.typesMentioning(CONFIGURES_DOCS).flatMap((type) => type.methods);
}

/** What the project's `OpenAPI` bean, or Springfox's `ApiInfoBuilder`, is given. */
export function beanFacts(methods: readonly Method[], context: DialectContext): ApiFacts | undefined {
  const [method, ...others] = methods.filter((one) => BUILDS_API.test(one.bodyText ?? ""));
  // Several are groups or services, and none speaks for the whole.
  if (!method || others.length > 0) return undefined;
  const api = new Built(returnedBy(method), context);
  const info = method.bodyText?.includes("ApiInfoBuilder") ? api : api.child("info");
  const license = info.child("license");
  const [description, licenseName] = [info.text("description"), license.text("name")];
  const schemes = [...api.steps, ...api.child("components").steps]
    .filter(({ name }) => name === "addSecuritySchemes" || name === "schemaRequirement")
    .flatMap(({ values: [id, scheme] }) => schemeOf(textOf(id, context), new Built(scheme, context)));
  const requirements = listed(
    api.steps
      .filter(({ name }) => name === "addSecurityItem")
      .map(({ values }) => requirementOf(new Built(values[0], context), context))
      .filter((one) => one.length > 0 && one.every(({ scheme }) => schemes.some(({ id }) => id === scheme))),
  );
  return overlay<ApiFacts>([
    {
      title: info.text("title"),
      version: info.text("version"),
      description: description && annotationProse(description),
      license: licenseName ? overlay([{ name: licenseName, url: license.text("url") }]) : undefined,
      securitySchemes: listed(schemes),
      access: requirements && { requirements },
    },
  ]);
}

function schemeOf(id: string | undefined, built: Built): readonly SecurityScheme[] {
  const [scheme, bearerFormat, name] = ["scheme", "bearerFormat", "name"].map((one) => built.text(one));
  const type = built.symbol("type");
  if (id && scheme && type === "HTTP") return [overlay<SecurityScheme>([{ id, kind: "http", scheme, bearerFormat }])];
  return id && name && type === "APIKEY" ? [{ id, kind: "apiKey", in: keyPlace(built.symbol("in")), name }] : [];
}

function requirementOf({ steps }: Built, context: DialectContext): SecurityRequirement {
  return steps.flatMap(({ name, values }) => {
    const scheme = name === "addList" ? textOf(values[0], context) : undefined;
    return scheme ? [{ scheme, scopes: [] }] : [];
  });
}

/** The parameters that a springdoc customizer adds to every operation, with no condition. */
export function commonParameters(methods: readonly Method[], context: DialectContext): readonly CommonParameter[] {
  return methods
    .filter((method) => method.bodyText?.includes("addParametersItem") && isCustomizer(method))
    .flatMap((method) =>
      callsIn(method.body())
        .filter((call) => call.name === "addParametersItem" && !isConditional(call, method))
        .flatMap((call) => parameterOf(new Built(argumentsIn(call, localsOf(method))[0], context)))
        .map((facts) => ({ facts, module: context.project.moduleOf(method.scope.unit.path) })),
    );
}

function isCustomizer({ name, returnType, owner }: Method): boolean {
  const types = /^customi[sz]e$/.test(name) ? owner.interfaces : [returnType];
  return types.some((type) => type.kind === "named" && /(Operation|OpenApi)Customi[sz]er$/.test(type.name));
}

function isConditional(call: Call, { scope, offset }: Method): boolean {
  return /\b(if|switch|filter|ifPresent)\s*\(/.test(scope.unit.text.slice(offset, call.offset));
}

function parameterOf(built: Built): readonly ParameterFacts[] {
  const [name, description] = [built.text("name"), built.text("description")];
  const place = PLACES.get(
    (built.text("in") ?? built.symbol("in"))?.toLowerCase() ?? built.className.replace("parameter", ""),
  );
  if (!name || !place) return [];
  const schema = built.child("schema");
  const wireType = (["integer", "number", "boolean"] as const).find((one) => schema.className === `${one}schema`);
  return [
    overlay<ParameterFacts>([
      {
        name,
        in: place,
        description: description && annotationProse(description),
        required: built.text("required") === "true" || undefined,
        example: built.text("example"),
        fallback: overlay([{ wireType, format: schema.text("format") }]),
      },
    ]),
  ];
}
