import { isNamed, NameTable } from "../../java";
import type { Module } from "../../model";
import type { FrameworkContext, Input } from "../framework";
import { flattenBean, isFile } from "../shared/beans";
import { mayBeAbsent, textTypeOf, type Argument } from "../shared/methods";
import { BYTES, inPackage, OBJECT, unwrapResult } from "../shared/results";
import type { Injection } from "./injected";
import { mergedAnnotation, type MergedAnnotation } from "./merged-annotation";
import { WEB } from "./names";
import { pagingInputs } from "./paging";

const BINDINGS: readonly (readonly [string, Input["in"]])[] = [
  [`${WEB}.PathVariable`, "path"],
  [`${WEB}.RequestParam`, "query"],
  [`${WEB}.RequestHeader`, "header"],
  [`${WEB}.CookieValue`, "cookie"],
  [`${WEB}.MatrixVariable`, "matrix"],
  [`${WEB}.RequestPart`, "part"],
  [`${WEB}.RequestBody`, "body"],
];
const PLACES = new NameTable(BINDINGS);
const BINDING_NAMES = BINDINGS.map(([name]) => name);
const ENTITIES = inPackage("org.springframework.http", "HttpEntity RequestEntity");
const RAW_BODIES = inPackage("java.io", "InputStream Reader");
const MODEL_ATTRIBUTE = `${WEB}.ModelAttribute`;
const BIND_PARAM = `${WEB}.BindParam`;
const ANY_BINDING = [...BINDING_NAMES, MODEL_ATTRIBUTE];
const PARAMETER_OBJECT = inPackage("org.springdoc", "core.annotations.ParameterObject api.annotations.ParameterObject");
/** An expression, or a placeholder or constant with no value here. */
const UNKNOWN_TEXT = /[$#]\{|\{\w+\}/;
const URL_ENCODED = /x-www-form-urlencoded/;
const QUERY_MAP = "org.springframework.cloud.openfeign.SpringQueryMap";

/** What decides how a handler's arguments are bound. */
export interface Binding {
  readonly context: FrameworkContext;
  readonly module: Module;
  readonly injection: Injection;
  readonly consumes: readonly string[];
  /** False where the mapping admits only GET and HEAD. */
  readonly takesBody: boolean;
  readonly pathVariables: ReadonlySet<string>;
  /** Names that the controller's `@ModelAttribute` methods fill. */
  readonly modelAttributes: ReadonlySet<string>;
  /** Feign sends an argument with no annotation as the body. */
  readonly isFeign: boolean;
}

export function inputsOf(handlerArguments: readonly Argument[], binding: Binding): readonly Input[] {
  const inputs = handlerArguments.flatMap((argument) => argumentInputs(argument, binding));
  // A query object that also serves an upload has no file to give in a GET.
  if (!binding.takesBody) return inputs.filter((input) => input.in !== "part" || !input.facts);
  if (inputs.some((input) => input.in === "body")) return inputs;
  const isForm = takesOnly(URL_ENCODED, binding);
  const isMultipart = takesOnly(/^multipart\//, binding) || inputs.some((input) => input.in === "part");
  // Spring reads request parameters from the query and from a form alike: show them where they are meant to go.
  const isField = (input: Input): boolean =>
    input.in === "query" && (isForm || (isMultipart && !!input.isImplied && !!input.facts));
  return inputs.map((input) => (isField(input) ? { ...input, in: "form" } : input));
}

function takesOnly(mediaType: RegExp, { consumes }: Binding): boolean {
  return consumes.length > 0 && consumes.every((one) => mediaType.test(one));
}

function argumentInputs(argument: Argument, binding: Binding): readonly Input[] {
  const { context, injection } = binding;
  const { java, schemas } = context;
  const annotation = mergedAnnotation([argument], BINDING_NAMES, java);
  if (annotation) return annotatedInputs(argument, annotation, binding);
  if (injection.isBuiltIn(argument) || injection.isResolved(argument)) return [];
  const paging = pagingInputs(argument, binding.module, context);
  if (paging) return paging;
  if (isNamed(argument.type, RAW_BODIES)) return [{ ...argument, in: "body", type: BYTES, required: false }];
  if (isNamed(argument.type, ENTITIES)) return bodyInputs(argument, false, binding);
  if (isFile(argument.type, context)) return [{ ...argument, in: "part", required: false }];
  if (binding.isFeign && !java.annotation(argument, QUERY_MAP)) return bodyInputs(argument, true, binding);
  const attribute = java.annotation(argument, MODEL_ATTRIBUTE);
  if (attribute?.boolean("binding") === false) return [];
  if (attribute && binding.modelAttributes.has(attribute.string("value", "name") ?? argument.name)) return [];
  switch (schemas.classify(argument.type)) {
    case "scalar":
    case "list":
      return [{ ...argument, in: "query", required: isUndefaultedPrimitive(argument), isImplied: true }];
    case "bean":
    case "unknown":
      return beanInputs(argument, binding);
    default:
      return [];
  }
}

function annotatedInputs(argument: Argument, annotation: MergedAnnotation, binding: Binding): readonly Input[] {
  const { context, module } = binding;
  const place = PLACES.get(annotation.view.type) ?? "query";
  const written = annotation.strings("defaultValue")[0];
  const required = annotation.boolean("required") !== false && written === undefined && !mayBeAbsent(argument);
  if (place === "body") return bodyInputs(argument, required, binding);
  const name = annotation.string("value", "name");
  const takesAll =
    context.schemas.classify(argument.type) === "map" || isNamed(argument.type, "org.springframework.http.HttpHeaders");
  if (takesAll && name === undefined && place !== "part") {
    const isForm = isFile(argument.type, context) || takesOnly(/urlencoded|^multipart/, binding);
    const isWholeForm = place === "query" && binding.takesBody && isForm;
    return isWholeForm ? [{ ...argument, in: "body", required: false }] : [];
  }
  const isPart = place === "part" || (place === "query" && isFile(argument.type, context));
  const fill = (text: string): string => context.project.fillPlaceholders(module, text);
  const defaultValue = written && fill(written);
  return [
    {
      ...argument,
      in: isPart ? "part" : place,
      name: fill(name ?? argument.name),
      required,
      type: isPart ? partType(argument, context) : textTypeOf(argument),
      ...(defaultValue && !UNKNOWN_TEXT.test(defaultValue) && { defaultValue }),
    },
  ];
}

function partType({ type }: Argument, context: FrameworkContext): Input["type"] {
  return unwrapResult(type, context).body ?? type;
}

function bodyInputs(argument: Argument, required: boolean, { context, consumes }: Binding): readonly Input[] {
  const { body } = unwrapResult(argument.type, context, consumes);
  const isRawEntity = isNamed(argument.type, ENTITIES) && (!body || body === OBJECT);
  return body && !isRawEntity ? [{ ...argument, in: "body", type: body, required }] : [];
}

function beanInputs(bean: Argument, { context, pathVariables }: Binding): readonly Input[] {
  const isDocumented = context.java.annotation(bean, PARAMETER_OBJECT) !== undefined;
  return flattenBean(bean, context, isDocumented).map((property): Input => {
    const name = context.java.annotation(property, BIND_PARAM)?.string("value") ?? property.name;
    const place = isFile(property.type, context) ? "part" : pathVariables.has(name) ? "path" : "query";
    return { ...property, name, in: place, required: false, isImplied: place === "query" };
  });
}

/** Spring has no value to give an absent `int`, and fails. An absent `boolean` is false. */
function isUndefaultedPrimitive({ type }: Argument): boolean {
  return type.kind === "primitive" && type.name !== "boolean";
}

export function isAnnotated(argument: Argument, { java }: FrameworkContext): boolean {
  return java.annotationPath(argument, ANY_BINDING) !== undefined;
}
