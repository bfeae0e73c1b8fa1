// From the values that a method returns to what goes over the wire.
import { isNamed, type JavaType } from "../../java";
import {
  AMBIENT,
  anyOf,
  classOf,
  distinctTypes,
  exactType,
  isAnything,
  isNull,
  isVague,
  NOTHING,
  optionsOf,
  quietly,
  resolve,
  SINGULAR,
  staticType,
  STREAMING,
  textOf,
  UNKNOWN,
  type Frame,
  type Model,
  type Opaque,
  type Single,
  type Trail,
  type Value,
} from "../../java/flow";
import { unwrapResult } from "../shared/results";
import type { InferenceContext } from "./context";
import { httpLibrary, SERIALIZED } from "./library";
import { mediaTypeOf } from "./media-types";
import { BLANK_REPLY, isReply, reply, statusesOf } from "./replies";

/** One way to answer. Without a status, it is one that was not understood. */
export interface Answer {
  readonly status?: number;
  /** Absent when there is none. */
  readonly body?: Value;
  readonly mediaType?: string;
  readonly headers: readonly string[];
  readonly message?: string;
  readonly trail: Trail;
}

/** Of no use to a reader, since every response has them. */
const TRANSPORT_HEADERS = /^(content-(type|length)|transfer-encoding|pragma)$/i;

/** `plainStatus` is that of a value which is no response. */
export function answersOfExits(
  frame: Frame,
  plainStatus: number | undefined,
  context: InferenceContext,
): readonly Answer[] {
  return frame.exits.flatMap(({ value, variables, at }) =>
    optionsOf(variables.get(AMBIENT) ?? BLANK_REPLY).flatMap((servlet) =>
      repliesIn(value, at ? [at] : [], frame, context).flatMap((made) => {
        if (!isReply(servlet)) return [{ headers: [], trail: made.trail }];
        const isOwn = made.parts.status !== undefined || !servlet.parts.status;
        const headers = anyOf([made.parts.headers ?? NOTHING, servlet.parts.headers ?? NOTHING]);
        const parts = { ...servlet.parts, ...definedParts(made), headers };
        return answersOf(reply(parts, isOwn ? made.trail : servlet.trail), plainStatus);
      }),
    ),
  );
}

function definedParts({ parts }: Model): Model["parts"] {
  return Object.fromEntries(Object.entries(parts).filter(([, part]) => part));
}

export function answersOf({ parts, trail }: Model, plainStatus?: number): readonly Answer[] {
  const headers = resolve(parts.headers ?? NOTHING)
    .flatMap((name) => textOf(name) ?? [])
    .filter((name) => !TRANSPORT_HEADERS.test(name));
  const body = parts.body && !isNull(parts.body) ? parts.body : undefined;
  const common = { body, headers, trail, mediaType: mediaTypeOf(parts.mediaType), message: textOf(parts.message) };
  const statuses = parts.status ? statusesOf(parts.status) : [plainStatus];
  // Which body goes with which status is not known when both vary.
  const isMixed = statuses.length > 1 && body?.kind === "choice";
  return statuses.map((status) => ({ ...common, status, body: isMixed ? UNKNOWN : body }));
}

/** The value out of its asynchronous wrappers, as responses. A plain value is one with no status. */
export function repliesIn(value: Value, trail: Trail, frame: Frame, context: InferenceContext): readonly Model[] {
  if (value === NOTHING) return [reply({}, trail)];
  const choosesStatus = (type: JavaType | undefined): boolean =>
    unwrapResult(type, context).choosesStatus ||
    (type?.kind === "class" && httpLibrary.modelsType(type.name) && !type.declaration);
  const mustRead = ({ type }: Opaque): boolean => isVague(type()) || choosesStatus(type()) || isProblemDetail(type());
  const read = (option: Single): readonly Model[] => {
    if (isReply(option)) return [option.trail.length > 0 ? option : { ...option, trail }];
    if (option.kind === "function") return resolve(option.apply([], quietly(frame)), mustRead).flatMap(read);
    const shape = option.kind === "holder" ? (option.shape()?.simpleName ?? "Optional") : "";
    if (option.kind === "holder" && (SINGULAR.test(shape) || STREAMING.test(shape))) {
      const items = resolve(option.item, mustRead);
      if (SINGULAR.test(shape) || items.some(isReply)) return items.flatMap(read);
    }
    const type = staticType(option);
    if (isNamed(type, "io.micronaut.http.HttpStatus")) return [reply({ status: option }, trail)];
    const isUnread = choosesStatus(type) || (option.kind === "opaque" && isAnything(type));
    return [reply({ body: option, status: isUnread || isProblemDetail(type) ? UNKNOWN : undefined }, trail)];
  };
  return resolve(value, mustRead).flatMap(read);
}

function isProblemDetail(type: JavaType | undefined): boolean {
  return type?.kind === "class" && type.simpleName === "ProblemDetail" && !type.declaration;
}

/** The types that a body may have, as far as they are known. */
export function payloadsOf(body: Value, context: InferenceContext): readonly JavaType[] {
  const isText = ({ type }: Opaque): boolean => isNamed(type(), "java.lang.String");
  const declared = body.kind === "opaque" ? body.type() : undefined;
  const types = resolve(
    body,
    (opaque) => isVague(opaque.type()) || (isText(opaque) && opaque.isCheap === true),
  ).flatMap((option) => {
    const inner =
      option.kind === "object" && classOf(option)?.simpleName === "String" && option.state().fields.get(SERIALIZED);
    const value = inner || (isReply(option) ? option.parts.body : option);
    const type = value && !isNull(value) ? exactType(value, context.flow) : undefined;
    return isAnything(type) ? [] : (unwrapResult(type, context).body ?? []);
  });
  const found = distinctTypes(types.filter((type) => !isAnything(type)));
  return found.length > 0 || isAnything(declared) ? found : [unwrapResult(declared, context).body ?? []].flat();
}
