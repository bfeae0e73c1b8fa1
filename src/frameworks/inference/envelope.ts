// A `ResponseBodyAdvice` is read as if it were called for each handler.
import {
  isAbstract,
  declaredType,
  libraryType,
  type BoundMethod,
  type ClassType,
  type JavaType,
  type TypeDeclaration,
} from "../../java";
import { anyOf, classOf, exactly, NULL, resolve, run, truthOf, UNKNOWN, type Value } from "../../java/flow";
import type { Handler } from "../framework";
import { isBytes } from "../shared/results";
import { adviceApplies } from "./advice";
import { payloadsOf } from "./answers";
import type { InferenceContext } from "./context";
import { reflect } from "./reflection";

const BODY_ADVICE = "org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice";
const BUILDS_SOMETHING = /\breturn\b[^;]*\(|=\s*(new )?[A-Z][^;]*\(/;
const JSON_CONVERTER = libraryType("org.springframework.http.converter.json.MappingJackson2HttpMessageConverter");
const TEXT_CONVERTER = libraryType("org.springframework.http.converter.StringHttpMessageConverter");

export function envelopeOf(
  result: JavaType | undefined,
  handler: Handler,
  context: InferenceContext,
): JavaType | undefined {
  if (handler.framework !== "spring" || (result && isBytes(result))) return undefined;
  for (const advice of context.java.subtypesOf(BODY_ADVICE)) {
    if (isAbstract(advice) || !adviceApplies(advice, handler, context)) continue;
    const wrapped = wrappedBy(advice, result, handler, context);
    if (wrapped) return wrapped;
  }
  return undefined;
}

/** Where an advice may set the status from the body, a plain return tells nothing about it. */
export function adviceSetsStatus({ java }: InferenceContext): boolean {
  return java
    .subtypesOf(BODY_ADVICE)
    .some(({ methods }) => methods.some(({ bodyText }) => bodyText?.includes(".setStatus")));
}

function wrappedBy(
  advice: TypeDeclaration,
  result: JavaType | undefined,
  handler: Handler,
  context: InferenceContext,
): JavaType | undefined {
  const owner = declaredType(advice);
  // Most only look at the body, to log it.
  if (!BUILDS_SOMETHING.test(methodOf(owner, "beforeBodyWrite", context)?.member.bodyText ?? "")) return undefined;
  const isText = result?.kind === "class" && result.simpleName === "String";
  const converter: Value = {
    kind: "constant",
    constant: { kind: "class", type: isText ? TEXT_CONVERTER : JSON_CONVERTER },
  };
  const method = reflect(handler);
  if (truthOf(anyOf(resolve(resultOf(owner, "supports", [method, converter], context)))) !== true) return undefined;
  const body = result ? exactly(result) : NULL;
  const written = resultOf(owner, "beforeBodyWrite", [body, method, UNKNOWN, converter], context);
  const own = classOf(body)?.declaration;
  const wrappers = payloadsOf(written, context).filter(
    (type) => type.kind === "keyed" || (type.kind === "class" && type.declaration && type.declaration !== own),
  );
  return wrappers.length === 1 ? wrappers[0] : undefined;
}

function methodOf(owner: ClassType, name: string, { java }: InferenceContext): BoundMethod | undefined {
  return java.methodsNamed(owner, name)[0];
}

function resultOf(owner: ClassType, name: string, given: readonly Value[], context: InferenceContext): Value {
  const method = methodOf(owner, name, context);
  if (!method) return UNKNOWN;
  return anyOf(run(context.flow, { method, owner, given, isQuiet: true }).exits.map((exit) => exit.value));
}
