// Code that talks to the request and the response directly, or answers later through a callback.
import { remembered, simpleNameOf, type Method } from "../../java";
import {
  AMBIENT,
  classOf,
  emit,
  known,
  NOTHING,
  PRESENT,
  trailTo,
  UNKNOWN,
  type Call,
  type Model,
  type Value,
} from "../../java/flow";
import { callOnReply, changed, withParts } from "./replies";

export const RESUMED = "resumed";

const RESPONSE = /^(HttpServletResponse|ServerHttpResponse|HttpServerResponse)$/;
const REQUEST = /^(Http)?ServletRequest$|^(Native|Servlet)?WebRequest$/;
const CALLBACK = /^(AsyncResponse|DeferredResult)$/;
const MENTION =
  /(?:\.|::)(?:resume|setResult|setErrorResult|sendError|getParameter|getParameterValues|getHeader)\b|[rR]es\w*(?:\(\))?\.setStatus|new DeferredResult/;
const WRITES =
  /^(setStatus(Code)?|send(Error|Redirect)|(set|add)(Int|Date)?Header|addCookie|setContentType|isCommitted)$/;

/** Nearly every call is ruled out by this. */
const EXCHANGE_METHODS = new RegExp(
  `${WRITES.source}|^(get(Parameter|Header|Writer|OutputStream)|resume|set(Error)?Result|writeValue)`,
);

/** The effect that each reader of the request emits. */
const READERS = new Map([
  ["getParameter", "query"],
  ["getParameterValues", "query-list"],
  ["getHeader", "header"],
]);

const touching = new WeakMap<Method, boolean>();

export function isRequest(typeName: string): boolean {
  return REQUEST.test(typeName);
}

function takesParameter(method: Method, isWanted: (typeName: string) => boolean): boolean {
  return method.parameters.some(({ type }) => type.kind === "named" && isWanted(simpleNameOf(type.name)));
}

export function answersThroughCallback(method: Method): boolean {
  return takesParameter(method, (name) => name === "AsyncResponse");
}

export function touchesExchange(method: Method): boolean {
  return remembered(
    touching,
    method,
    () =>
      takesParameter(method, (name) => RESPONSE.test(name) || CALLBACK.test(name)) ||
      MENTION.test(method.bodyText ?? ""),
  );
}

export function callOnExchange(call: Call): Value | undefined {
  const { receiver, name, frame, arguments: given } = call;
  if (!EXCHANGE_METHODS.test(name)) return undefined;
  const [first, second] = given;
  const isOn = (names: RegExp): boolean =>
    // A bean that has a `setStatus` of its own is told by its name, without reading its class.
    names.test(
      receiver.kind === "object" ? simpleNameOf(receiver.creation.typeName) : (classOf(receiver)?.simpleName ?? ""),
    );
  const reader = READERS.get(name);
  // A request that is sure to be present is the handler's own, passed down. One fetched deep inside is infrastructure.
  const isOwn =
    frame.trail.length === 0 ||
    (receiver.kind === "opaque" && (receiver.unchecked ?? receiver).isPresent === PRESENT.isPresent);
  if (reader && first && isOwn && isOn(REQUEST)) emit(call, reader, first);
  if (first && /^(resume|setResult|setErrorResult)$/.test(name) && isOn(CALLBACK)) {
    emit(call, RESUMED, first);
    return NOTHING;
  }
  if (name === "writeValue" && second && first?.kind === "model" && first.name === "output") {
    return changeResponse(call, (model) => withParts(model, { body: second }));
  }
  if (/^get(Writer|OutputStream)$/.test(name) && isOn(RESPONSE)) {
    changeResponse(call, (model) => withParts(model, { body: model.parts.body ?? UNKNOWN }));
    return { kind: "model", name: "output", parts: {}, trail: [] };
  }
  if (!WRITES.test(name) || !isOn(RESPONSE)) return undefined;
  return name === "isCommitted" ? known(false) : changeResponse(call, (model) => written(model, call));
}

function written(model: Model, call: Call): Value {
  const [first = UNKNOWN, message] = call.arguments;
  const trail = trailTo(call);
  if (call.name === "sendError") return { ...withParts(model, { status: first, body: UNKNOWN, message }), trail };
  if (call.name !== "sendRedirect") return callOnReply(model, call);
  return { ...withParts(model, { status: known(302), headers: known("Location") }), trail };
}

function changeResponse({ frame }: Call, change: (model: Model) => Value): Value {
  const response = frame.variables.get(AMBIENT);
  if (response) frame.variables.set(AMBIENT, changed(response, change));
  return NOTHING;
}
