import { declaredType, isNamed, type BoundMethod, type TypeDeclaration } from "../../java";
import type { Framework, Handler, Input, RouteContext } from "../framework";
import { flattenBean } from "../shared/beans";
import { guarded } from "../shared/guard";
import { argumentsOf, returnTypeOf, type Argument } from "../shared/methods";
import { joinPaths, variableNames } from "../shared/paths";
import { resultFields, unwrapResult } from "../shared/results";
import { readUriTemplate } from "../shared/uri-templates";

const REQUEST_LINE = "feign.RequestLine";
const NOT_SENT = ["java.net.URI", "feign.Request.Options"];

/** Where each `@Param` goes, and under which name. One that no template uses is a form field. */
type Places = ReadonlyMap<string, Pick<Input, "in" | "name">>;

/** Feign's own contract. Clients written with Spring's annotations are read as Spring. */
export const feign: Framework = {
  id: "feign",
  findHandlers: (context) =>
    context.java
      .typesUsing(REQUEST_LINE)
      .flatMap((type) =>
        context.java
          .methodsOf(declaredType(type))
          .flatMap((method) => guarded(method.member, context, () => handlersOf(method, type, context))),
      ),
};

function handlersOf(method: BoundMethod, client: TypeDeclaration, context: RouteContext): readonly Handler[] {
  const { java } = context;
  const line = java.annotation(method.member, REQUEST_LINE)?.string("value");
  if (!line) return [];
  const [verb = "GET", uri] = line.trim().split(/\s+/);
  const { paths, query } = readUriTemplate(joinPaths(uri));
  const template = paths.at(-1) ?? "/";
  const headers = [method.member, client]
    .flatMap((target) => java.annotation(target, "feign.Headers")?.strings("value") ?? [])
    .map((header) => ({ name: header.split(":")[0]?.trim() ?? "", value: header.replace(/^[^:]*:\s*/, "") }));
  const mediaTypes = (name: RegExp): readonly string[] =>
    headers
      .flatMap((header) => (name.test(header.name) && !header.value.includes("{") ? header.value : []))
      .slice(0, 1);
  const places: Places = new Map<string, Pick<Input, "in" | "name">>([
    ...headers.flatMap(({ name, value }) =>
      [...variableNames(value)].map((one) => [one, { in: "header", name }] as const),
    ),
    ...[...query].map(([variable, name]) => [variable, { in: "query", name }] as const),
    ...[...variableNames(template)].map((name) => [name, { in: "path", name }] as const),
  ]);
  return [
    {
      framework: feign.id,
      verb,
      template,
      owner: declaredType(client),
      method,
      inputs: argumentsOf(method, java).flatMap((argument) => inputsOf(argument, places, context)),
      consumes: mediaTypes(/^content-type$/i),
      ...resultFields(unwrapResult(returnTypeOf(method, java), context), mediaTypes(/^accept$/i)),
      successStatus: "200",
      isCalled: true,
    },
  ];
}

function inputsOf(argument: Argument, places: Places, context: RouteContext): readonly Input[] {
  const { java, schemas } = context;
  if (isNamed(argument.type, NOT_SENT) || java.annotation(argument, "feign.HeaderMap")) return [];
  if (java.annotation(argument, "feign.QueryMap")) {
    const properties = schemas.classify(argument.type) === "bean" ? flattenBean(argument, context) : [];
    return properties.map((property) => ({ ...property, in: "query", required: false }));
  }
  const param = java.annotation(argument, "feign.Param");
  if (!param) return [{ ...argument, in: "body", required: true }];
  const name = param.string("value") ?? argument.name;
  return [{ ...argument, in: "form", name, required: false, ...places.get(name) }];
}
