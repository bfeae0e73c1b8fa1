import { declaredType, type BoundMethod, type TypeDeclaration } from "../../java";
import type { AnnotationRule } from "../../model";
import type { Framework, Handler, Input, RouteContext } from "../framework";
import { inputsOf as jaxRsInputs, isBinding } from "../jaxrs/inputs";
import { PATH } from "../jaxrs/names";
import { accessOf } from "../shared/access";
import { guarded } from "../shared/guard";
import { argumentsOf, returnTypeOf, type Argument } from "../shared/methods";
import { joinPaths, variableNames } from "../shared/paths";
import { resultFields, unwrapResult } from "../shared/results";
import { findInjection } from "../spring/injected";
import { inputsOf, isAnnotated, type Binding } from "../spring/inputs";
import { mappingOf } from "../spring/mappings";

type MappingRule = Extract<AnnotationRule, { means: "mapping" }>;

/** Routes declared with the annotations that the settings call mappings. */
export const custom: Framework = {
  id: "custom",
  findHandlers(context) {
    const rules = (context.settings.annotationRules ?? []).filter((rule) => rule.means === "mapping");
    if (rules.length === 0) return [];
    const types = context.java.typesUsing(rules.map((rule) => rule.annotation));
    return types.flatMap((type) =>
      context.java
        .methodsOf(declaredType(type))
        .flatMap((method) => guarded(method.member, context, () => handlersOf(method, type, rules, context))),
    );
  },
};

function handlersOf(
  method: BoundMethod,
  type: TypeDeclaration,
  rules: readonly MappingRule[],
  context: RouteContext,
): readonly Handler[] {
  const { java } = context;
  const mappingsOn = (target: TypeDeclaration | BoundMethod["member"]) =>
    target.annotations.flatMap((annotation) => {
      const view = java.view(annotation);
      const rule = rules.find((one) =>
        [view.type.simpleName, ...view.type.candidates].includes(one.annotation.replace(/^@/, "")),
      );
      return rule ? [{ rule, view, path: view.string(rule.attribute ?? "value") }] : [];
    });
  const [own] = mappingsOn(method.member);
  const [application] = context.applicationsOf(type);
  if (!own || !application) return [];
  const root =
    mappingsOn(type)[0]?.path ?? mappingOf([type], java)?.paths[0] ?? java.annotation(type, PATH)?.string("value");
  const template = joinPaths(root, own.path);
  const verb = (own.rule.method ?? own.view.symbol("method") ?? own.view.string("method") ?? "GET").toUpperCase();
  const binding = {
    context,
    module: application.module,
    injection: findInjection(context),
    consumes: [],
    takesBody: /^(POST|PUT|PATCH)$/.test(verb),
    pathVariables: variableNames(template),
    modelAttributes: new Set<string>(),
    isFeign: false,
  };
  const owner = declaredType(type);
  return [
    {
      framework: custom.id,
      verb,
      template,
      owner,
      method,
      application,
      inputs: argumentsOf(method, java).flatMap((argument) => boundInputs(argument, binding)),
      consumes: [],
      ...resultFields(unwrapResult(returnTypeOf(method, java), context), []),
      successStatus: "200",
      ...accessOf(method, owner, java),
    },
  ];
}

/** Spring's and JAX-RS's annotations keep their meaning. Without one, the path and the verb decide. */
function boundInputs(argument: Argument, binding: Binding): readonly Input[] {
  const { context, pathVariables, injection } = binding;
  if (isBinding(argument, context)) return jaxRsInputs([argument], pathVariables, [], context);
  if (!isAnnotated(argument, context) && !injection.isBuiltIn(argument)) {
    if (pathVariables.has(argument.name)) return [{ ...argument, in: "path", required: true }];
    const isBody = binding.takesBody && context.schemas.classify(argument.type) === "bean";
    if (isBody) return [{ ...argument, in: "body", required: true }];
  }
  return inputsOf([argument], binding);
}
