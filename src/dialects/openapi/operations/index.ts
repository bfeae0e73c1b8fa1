import { remembered, type AnnotationView, type BoundMethod, type ClassType, type Method } from "../../../java";
import { modulesUsedBy, type Module } from "../../../model";
import { proseIn } from "../../annotation-text";
import type { CreateDialect, DialectContext, OperationFacts, ParameterFacts, ResponseFacts } from "../../facts";
import { mergeApis, overlay } from "../../merge";
import { paragraphs, wordsOf } from "../../../dialects/prose";
import { extensionsOf, finderOn, listed, microProfile, openApi, swagger, type Finder } from "./annotations";
import { apiFacts, groupOf } from "./api";
import { beanFacts, commonParameters, configuringMethods } from "./api-bean";
import { dereferenced } from "./components";
import { contentsIn } from "./contents";
import {
  HIDDEN,
  implicitBodyType,
  implicitParameter,
  openApiParameter,
  PARAMETER,
  parameterFactsOn,
} from "./parameters";
import { openApiResponse, swaggerResponse } from "./responses";
import { requirementsOf } from "./security";

export { parameterFactsOn };

const OPERATION = [...openApi("Operation"), swagger("ApiOperation")];
const EXTENSION = openApi("extensions.Extension");
const TAG = openApi("tags.Tag");
const REQUEST_BODY = [...openApi("parameters.RequestBody"), microProfile("parameters.RequestBodySchema")];
const RESPONSE = [
  ...openApi("responses.ApiResponse", "responses.APIResponse"),
  microProfile("responses.APIResponseSchema"),
];
const REQUIREMENT = [...openApi("security.SecurityRequirement"), microProfile("security.SecurityRequirementsSet")];
const REQUIREMENTS = openApi("security.SecurityRequirements");
const knife4j = (name: string): string => `com.github.xiaoymin.knife4j.annotations.${name}`;
const GROUP_ORDER = [knife4j("ApiSupport"), knife4j("ApiSort")];
const OPERATION_SUPPORT = knife4j("ApiOperationSupport");
const API = swagger("Api");
const API_RESPONSE = swagger("ApiResponse");
const IMPLICIT_PARAMETER = swagger("ApiImplicitParam");

/** A handler's annotations, with those of the methods that it overrides and of its classes. */
interface Sources {
  readonly methods: readonly Method[];
  readonly onMethod: Finder;
  readonly onClass: Finder;
  /** `@Operation` or `@ApiOperation`. */
  readonly operation: AnnotationView | undefined;
  readonly context: DialectContext;
}

/** Swagger 1.5, OpenAPI 3 and MicroProfile annotations on operations and on the API as a whole. */
export const openApiOperations: CreateDialect = (context) => {
  const configuring = configuringMethods(context);
  const common = commonParameters(configuring, context);
  const commonByModule = new Map<Module, readonly ParameterFacts[]>();

  function commonTo({ member }: BoundMethod): readonly ParameterFacts[] {
    const module = context.project.moduleOf(member.scope.unit.path);
    return remembered(commonByModule, module, () => {
      const isRelated = (other: Module): boolean =>
        modulesUsedBy(module, context.project).has(other) || modulesUsedBy(other, context.project).has(module);
      return common.filter((one) => isRelated(one.module)).map((one) => one.facts);
    });
  }

  return {
    ofApi: () => mergeApis([beanFacts(configuring, context), apiFacts(context)]),
    ofOperation: (method, owner) => ({
      ...operationFacts(sourcesOf(method, owner, context)),
      commonParameters: listed(commonTo(method)),
    }),
  };
};

function sourcesOf(method: BoundMethod, owner: ClassType, context: DialectContext): Sources {
  const { java } = context;
  const methods = [method.member, ...method.overridden.map((one) => one.member)];
  const classes = java.ancestry(owner).flatMap((ancestor) => ancestor.declaration ?? []);
  const onMethod = finderOn(methods, java);
  const operation = onMethod(OPERATION)[0];
  return { methods, onMethod, onClass: finderOn(classes, java), operation, context };
}

function operationFacts(sources: Sources): OperationFacts {
  const { onMethod, onClass, operation } = sources;
  const api = onClass(API)[0];
  const support = onMethod(OPERATION_SUPPORT)[0];
  const isHidden = [...onMethod(HIDDEN), ...onClass(HIDDEN)].length > 0;
  return overlay<OperationFacts>([
    textsOf(operation),
    tagsOf(sources, api),
    {
      hidden: isHidden || operation?.boolean("hidden") || api?.boolean("hidden") || undefined,
      operationId: operation?.string("operationId", "nickname"),
      deprecated: operation?.boolean("deprecated") ? {} : undefined,
      order: support?.number("order") ?? operation?.number("position"),
      authors: listed(support?.strings("author", "authors").filter(Boolean) ?? []),
      extensions: extensionsOf([...(operation?.children("extensions") ?? []), ...onMethod(EXTENSION)]),
      parameters: listed(parametersOf(sources)),
      body: bodyOf(sources),
      responses: listed(responsesOf(sources)),
      access: accessOf(sources, api),
    },
  ]);
}

/** A summary of several lines gives its first; the rest opens the description. */
function textsOf(operation: AnnotationView | undefined): OperationFacts {
  const [first = "", ...rest] = proseIn(operation, "summary", "value")?.split(/\n\s*\n/) ?? [];
  const description = paragraphs(...rest, proseIn(operation, "description", "notes"));
  return { summary: wordsOf(first) || undefined, description };
}

function tagsOf({ onMethod, onClass, operation }: Sources, api: AnnotationView | undefined): OperationFacts {
  const named = (view: AnnotationView | undefined) => (view?.strings("tags") ?? []).map((name) => ({ name }));
  const apiDescription = proseIn(api, "description");
  const apiTags = named(api).length > 0 ? named(api) : [{ name: api?.string("value")?.replace(/^\//, "") }];
  const tags = [
    ...onMethod(TAG).map(groupOf),
    ...named(operation),
    ...onClass(TAG).map(groupOf),
    ...apiTags.map((tag) => ({ ...tag, description: apiDescription })),
  ];
  const [name, ...labels] = new Set(tags.flatMap((tag) => tag.name || []));
  const order = onClass(GROUP_ORDER)[0]?.number("order", "value");
  const group = overlay([...tags.filter((tag) => tag.name === name).toReversed(), { name, order }]);
  return { group: Object.keys(group).length > 0 ? group : undefined, labels: listed(labels) };
}

function parametersOf({ methods, onMethod, onClass, operation, context }: Sources): readonly ParameterFacts[] {
  const onArguments = (methods[0]?.parameters ?? []).flatMap((_parameter, index) => {
    const annotations = methods.flatMap((method) => method.parameters[index]?.annotations ?? []);
    const facts = parameterFactsOn({ annotations }, context);
    return facts ? [{ ...facts, index }] : [];
  });
  const named = [...onClass(PARAMETER), ...(operation?.children("parameters") ?? []), ...onMethod(PARAMETER)];
  const implicit = onMethod(IMPLICIT_PARAMETER).filter((view) => view.string("paramType") !== "body");
  return [...onArguments, ...named.map((view) => openApiParameter(view, context)), ...implicit.map(implicitParameter)];
}

function bodyOf({ methods, onMethod, operation, context }: Sources): OperationFacts["body"] {
  const onArguments = methods.flatMap((method) =>
    method.parameters.flatMap((one, index) =>
      finderOn([one], context.java)(REQUEST_BODY).map((view) => ({ view, index })),
    ),
  );
  const written = onArguments[0]?.view ?? onMethod(REQUEST_BODY)[0] ?? operation?.child("requestBody");
  const implicit = onMethod(IMPLICIT_PARAMETER).find((view) => view.string("paramType") === "body");
  const view = written ? dereferenced(written, "requestBodies", context) : implicit;
  if (!view) return undefined;
  const javaType = written ? view.class("value") : implicitBodyType(view, context);
  return overlay([
    {
      index: onArguments[0]?.index,
      description: proseIn(view, written ? "description" : "value"),
      required: view.boolean("required"),
      contents: javaType ? [{ javaType }] : contentsIn(view, context),
    },
  ]);
}

/** A method's response takes the place of its class's for the same status. */
function responsesOf({ onMethod, onClass, operation, context }: Sources): readonly ResponseFacts[] {
  const read = (on: Finder, nested: readonly AnnotationView[]): readonly ResponseFacts[] => [
    ...[...nested, ...on(RESPONSE)].map((view) => openApiResponse(view, context)),
    ...on(API_RESPONSE).map((view) => swaggerResponse(view, context)),
  ];
  const isSwaggerResult = ["response", "responseHeaders", "code"].some((name) => operation?.has(name));
  const own = [
    ...(operation && isSwaggerResult ? [swaggerResponse(operation, context)] : []),
    ...read(onMethod, operation?.children("responses") ?? []),
  ];
  return [...own, ...read(onClass, []).filter(({ status }) => !own.some((one) => one.status === status))];
}

function accessOf(
  { onMethod, onClass, operation }: Sources,
  api: AnnotationView | undefined,
): OperationFacts["access"] {
  const levels = [
    { views: [...(operation?.children("security", "authorizations") ?? []), ...onMethod(REQUIREMENT)], on: onMethod },
    { views: [...onClass(REQUIREMENT), ...(api?.children("authorizations") ?? [])], on: onClass },
  ];
  // An empty `@SecurityRequirements` lifts what the class or the API demands.
  const level = levels.find(({ views, on }) => views.length > 0 || on(REQUIREMENTS).length > 0);
  return level && { requirements: requirementsOf(level.views) };
}
