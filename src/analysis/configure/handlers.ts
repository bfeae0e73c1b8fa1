// The settings that act on handlers, before any type is looked at.
import {
  findAnnotation,
  isHiddenByRule,
  matchesClass,
  passesFilters,
  withAncestors,
  type Subject,
} from "../../dialects";
import type { FrameworkContext, Handler } from "../../frameworks/framework";
import { isVoid, libraryType, type Constant, type JavaType } from "../../java";
import { diagnostic, type AnnotationRule, type Direction } from "../../model";
import { configuredInputs } from "./inputs";

/** `/api`, or empty. */
export function asPrefix(text = ""): string {
  return text.replace(/^\/*/, "/").replace(/\/$/, "");
}

export function withPrefix(prefix: string | undefined, path: string): string {
  return asPrefix(prefix) && path === "/" ? asPrefix(prefix) : asPrefix(prefix) + path;
}

function subjectOf({ owner, method, locators = [], template }: Handler, context: FrameworkContext): Subject {
  const path = template.replace(/\{([^:{}]+):(?:[^{}]|\{[^{}]*\})*\}/g, "{$1}");
  return {
    classNames: [owner.name, ...locators.map((locator) => locator.member.owner.qualifiedName)],
    methodName: method.member.name,
    paths: [path, withPrefix(context.settings.pathPrefix, path)],
    holders: () => [
      ...[method, ...method.overridden].map((one) => one.member),
      ...withAncestors(owner.declaration, context.java),
      ...locators.toReversed().flatMap(({ member }) => [member, member.owner]),
    ],
    labels: () => context.docs.ofOperation(method, owner).labels ?? [],
  };
}

function textsOf(constant: Constant | undefined): readonly string[] {
  if (constant?.kind === "list") return constant.items.flatMap(textsOf);
  if (constant?.kind === "symbol") return [constant.name];
  return constant && "value" in constant ? [String(constant.value)] : [];
}

function applyRule(handler: Handler, rule: AnnotationRule, subject: Subject, context: FrameworkContext): Handler {
  if (rule.means !== "role" && rule.means !== "path-variable") return handler;
  const view = findAnnotation(subject.holders(), rule.annotation, context.java);
  if (!view) return handler;
  const values = textsOf(view.value(rule.attribute ?? "value"));
  if (rule.means === "role") {
    const given = rule.role ? [rule.role] : values;
    const roles = [...new Set([...(handler.access?.roles ?? []), ...given])];
    return { ...handler, access: { ...handler.access, level: "authenticated", ...(roles.length > 0 && { roles }) } };
  }
  const [value] = values;
  if (value === undefined) return handler;
  return {
    ...handler,
    template: handler.template.replace(/\{([^:{}]+)(?::(?:[^{}]|\{[^{}]*\})*)?\}/g, (whole, name: string) =>
      name.trim() === rule.variable ? value : whole,
    ),
    inputs: handler.inputs.filter((input) => input.in !== "path" || input.name !== rule.variable),
  };
}

function configured(found: Handler, subject: Subject, context: FrameworkContext): Handler {
  const { annotationRules = [], pathPrefix, pathSuffix = "" } = context.settings;
  const handler = annotationRules.reduce((one, rule) => applyRule(one, rule, subject, context), found);
  const inputs = configuredInputs(handler, context);
  if (handler.isCalled && !context.docs.ofOperation(handler.method, handler.owner).isServed)
    return { ...handler, inputs };
  return { ...handler, inputs, isCalled: undefined, template: withPrefix(pathPrefix, handler.template) + pathSuffix };
}

export function configureHandlers(handlers: readonly Handler[], context: FrameworkContext): Handler[] {
  const isIgnoredRoot = ({ owner, locators }: Handler): boolean =>
    (context.settings.ignoredRoots ?? []).some((pattern) =>
      matchesClass(pattern, locators?.[0]?.member.owner.qualifiedName ?? owner.name, context),
    );
  const visible = handlers
    .map((handler) => ({ handler, subject: subjectOf(handler, context) }))
    .filter(({ handler, subject }) => !isIgnoredRoot(handler) && !isHiddenByRule(subject, context));
  const kept = visible.filter(({ subject }) => passesFilters(subject, context));
  const count = visible.length - kept.length;
  if (count > 0) context.report(diagnostic("endpoints-filtered", { count: `${count} of ${visible.length} endpoints` }));
  return kept.map(({ handler, subject }) => configured(handler, subject, context));
}

/** The body inside the settings' envelope. Undefined where none applies. */
export function envelopeOf(
  type: JavaType | undefined,
  direction: Direction,
  handler: Handler,
  context: FrameworkContext,
): JavaType | undefined {
  const key = direction === "request" ? "requestEnvelope" : "responseEnvelope";
  const name = context.settings[key];
  // With no type, a method that builds its own response may send anything.
  if (!name || (!type && (direction === "request" || handler.choosesStatus))) return undefined;
  const envelope = context.java.parseType(name.replace(/<.*/s, ""));
  if (envelope?.kind !== "class" || !envelope.declaration) {
    context.report(diagnostic("setting-unusable", { name: key, reason: `no source was given for ${name}` }));
    return undefined;
  }
  if (type && (context.java.asAncestor(type, envelope.name) || context.schemas.classify(type) === "file"))
    return undefined;
  const content = type && !isVoid(type) ? type : libraryType("java.lang.Void");
  return { ...envelope, arguments: envelope.declaration.typeParameters.length > 0 ? [content] : [] };
}
