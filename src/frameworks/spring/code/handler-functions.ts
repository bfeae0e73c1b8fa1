// A `HandlerFunction` says nothing in its signature: its inputs and its result are in its body.
import { constantText, isNamed, type Expression, type JavaType, type Method } from "../../../java";
import { callsIn } from "../../../java/configuration-code";
import type { FrameworkContext, Input } from "../../framework";
import { returnTypeOf } from "../../shared/methods";
import { inPackage, listOf, STRING } from "../../shared/results";
import { declaredTypeOf } from "./configured-text";

const PUBLISHERS = inPackage("reactor.core.publisher", "Mono Flux");

const READS = new Map<string, Input["in"]>([
  ["queryParam", "query"],
  ["param", "query"],
  ["firstHeader", "header"],
  ["header", "header"],
  ["body", "body"],
  ["bodyToMono", "body"],
  ["bodyToFlux", "body"],
]);

/** What the function takes from its `ServerRequest`. */
export function inputsRead(method: Method, { java }: FrameworkContext): readonly Input[] {
  const request = method.parameters[0]?.name;
  const isRequest = (one: Expression | undefined): boolean =>
    one?.kind === "call"
      ? one.name === "headers" && isRequest(one.target)
      : one?.kind === "name" && one.name === request;
  return callsIn(method.body()).flatMap((call): readonly Input[] => {
    const place = isRequest(call.target) ? READS.get(call.name) : undefined;
    const value = place && call.arguments[0] && java.evaluate(call.arguments[0]);
    if (!place || !value) return [];
    const origin = java.origin(call);
    const read = { in: place, annotations: [], origin, evidence: { origin, calls: [] } };
    if (value.kind === "class") {
      const type = call.name === "bodyToFlux" ? listOf(value.type) : value.type;
      return [{ ...read, name: "body", type, required: true }];
    }
    const name = place === "body" ? undefined : constantText(value);
    return name ? [{ ...read, name, type: STRING, required: false }] : [];
  });
}

/** The `Mono<T>` or `Flux<T>` of the function's one `body(publisher, T.class)`, where its kind can be told. */
export function publishedBy(method: Method, context: FrameworkContext): JavaType | undefined {
  const [call, ...others] = callsIn(method.body()).filter((one) => one.name === "body" && one.arguments.length === 2);
  const [publisher, element] = others.length === 0 ? (call?.arguments ?? []) : [];
  const type = publisher && typeOf(publisher, context);
  if (type?.kind !== "class" || !isNamed(type, PUBLISHERS) || element?.kind !== "class") return undefined;
  return { ...type, arguments: [context.java.resolve(element.type)] };
}

function typeOf(expression: Expression, context: FrameworkContext): JavaType | undefined {
  if (expression.kind !== "call") return declaredTypeOf(expression, context);
  const { java } = context;
  const holder =
    expression.target && (declaredTypeOf(expression.target, context) ?? java.typeNamedBy(expression.target));
  if (holder?.kind !== "class") return undefined;
  if (isNamed(holder, PUBLISHERS) && /^(just|from|empty)/.test(expression.name)) return holder;
  const [method] = java.methodsNamed(holder, expression.name);
  return method && returnTypeOf(method, java);
}
