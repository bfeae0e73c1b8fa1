// Library exceptions that carry their own status.
import { isNamed, libraryType, type ClassType } from "../../java";
import {
  anyOf,
  blankObject,
  classOf,
  isExceptionName,
  isNull,
  isSubclass,
  known,
  lineageOf,
  resolve,
  staticType,
  trailTo,
  withState,
  type Call,
  type Flow,
  type Model,
  type Single,
  type Trail,
  type Value,
} from "../../java/flow";
import { isProblemClass, libraryException } from "./knowledge";
import { callOnReply, changed, isReply, reply, statusesOf } from "./replies";

const THROWABLE = libraryType("java.lang.Throwable");

/** The responses that an exception stands for by itself. None when it has no status, or one that is not known. */
export function ownReplies(exception: Single, trail: Trail, flow: Flow): readonly Model[] {
  const type = classOf(exception);
  const carrier = type && lineageOf(type, flow).types.find((one) => libraryException(one)?.status);
  const status = carrier && libraryException(carrier)?.status;
  if (!carrier || !status) return [];
  const given = exception.kind === "object" ? exception.state().libraryArguments : [];
  const others = given.filter((value) => !isMessageOrCause(value, flow)).map((value) => resolve(value));
  const whole = others.find((options) => options.some(isReply));
  if (whole) return whole.filter(isReply);
  if (status !== "given") return [reply({ status: known(status) }, trail)];
  const index = others.findIndex((options) => statusesOf(anyOf(options)).some((one) => one !== undefined));
  const [options, body] = others.slice(index);
  if (options && index >= 0) {
    const carriesBody = body && carrier.simpleName === "HttpStatusException";
    return [reply({ status: anyOf(options), body: carriesBody ? anyOf(body) : undefined }, trail)];
  }
  const isBare = exception.kind === "object" && others.length === 0 && carrier.simpleName === "WebApplicationException";
  return isBare && !type.declaration ? [reply({ status: known(500) }, trail)] : [];
}

function isMessageOrCause(value: Value, flow: Flow): boolean {
  if (isNull(value) || isNamed(staticType(value), "java.lang.String")) return true;
  const type = classOf(value.kind === "choice" ? (value.options[0] ?? value) : value);
  return !!type && isSubclass(type, THROWABLE, flow) === true;
}

/** `getResponse()` and `getStatusCode()`, as an exception handler calls them. */
export function callOnHttpException(call: Call): Value | undefined {
  const { receiver, name, frame } = call;
  if (receiver.kind !== "object" && !(receiver.kind === "opaque" && receiver.isExact)) return undefined;
  if (!/^get(Response|Status|StatusCode|RawStatusCode)$/.test(name)) return undefined;
  if (receiver.kind === "object" && !isExceptionName(receiver.creation.typeName)) return undefined;
  const type = classOf(receiver);
  if (!type || frame.flow.java.methodsNamed(type, name).length > 0) return undefined;
  const replies = anyOf(ownReplies(receiver, trailTo(call), frame.flow));
  if (replies.kind === "choice" && replies.options.length === 0) return undefined;
  return name === "getResponse"
    ? replies
    : changed(replies, (model) => callOnReply(model, { ...call, name: "getStatus" }));
}

/** `Problem.valueOf(NOT_FOUND, …)` and `Problem.builder().withStatus(…).build()`. */
export function callOnProblem(call: Call): Value | undefined {
  const { receiver, name, arguments: given } = call;
  if (receiver.kind === "model" && receiver.name === "problem") {
    const { owner, status, message } = receiver.parts;
    const type = owner && classOf(owner);
    if (name === "build" && type) return problem(call, type, [status ?? [], message ?? []].flat());
    return callOnReply(receiver, call);
  }
  const type = receiver.kind === "type" && /^(valueOf|builder)$/.test(name) ? receiver.type() : undefined;
  if (!type || !isProblemClass(type)) return undefined;
  return name === "valueOf"
    ? problem(call, type, given)
    : { kind: "model", name: "problem", parts: { owner: receiver }, trail: [] };
}

function problem({ at }: Call, type: ClassType, given: readonly Value[]): Value {
  const blank = blankObject({ at, typeName: type.simpleName }, () => type, given);
  return withState(blank, (state) => ({ ...state, libraryArguments: given }));
}
