// Follows items and failures through Optional, stream, future and reactive chains.
import { libraryType, upperBound, type ClassType, type JavaType } from "../types";
import { COLLECTIONS, LIST_MAKERS, OPERATIONS, SINGULAR, SOURCES, STREAMING, type Operation } from "./chain-operators";
import { emit, newFrame, type Call, type Effect, type Frame } from "./frame";
import { ADDED } from "./maps";
import { blankObject } from "./objects";
import { handling } from "./statements";
import { isInstanceOf, raise } from "./throwables";
import { classOf, staticType } from "./typing";
import {
  anyOf,
  deferred,
  exactly,
  isExceptionName,
  isNull,
  mapOptions,
  NOTHING,
  NULL,
  typed,
  UNKNOWN,
  type Callable,
  type Holder,
  type Value,
} from "./values";

const LIST = libraryType("java.util.List");
const STREAM = libraryType("java.util.stream.Stream");
const PUBLISHER = libraryType("org.reactivestreams.Publisher");
const FUTURE = libraryType("java.util.concurrent.CompletableFuture");
const ANY_FAILURE = exactly(libraryType("java.lang.Exception"));

function holding(item: Value, shape: ClassType | Holder["shape"]): Holder {
  return { kind: "holder", item, shape: typeof shape === "function" ? shape : () => shape };
}

function isHolderClass({ simpleName, declaration }: ClassType): boolean {
  return !declaration && [SINGULAR, STREAMING, COLLECTIONS].some((names) => names.test(simpleName));
}

function itemTypeOf(holder: JavaType | undefined): JavaType | undefined {
  const type = upperBound(holder);
  if (type?.kind === "array") return type.element;
  return type?.kind === "class" && isHolderClass(type) ? type.arguments[0] : undefined;
}

export function itemOf(value: Value): Value {
  return mapOptions(value, (holder) => {
    if (holder.kind === "holder") return holder.item;
    if (isNull(holder)) return NOTHING;
    if (holder.kind === "model") return holder;
    const type = (): JavaType | undefined => itemTypeOf(staticType(holder));
    if (holder.kind === "object") {
      return deferred(type, () => holder.state().fields.get(ADDED) ?? itemOf(holder.arguments[0] ?? UNKNOWN));
    }
    const refine = holder.kind === "opaque" ? holder.refine : undefined;
    return refine ? deferred(type, () => itemOf(refine())) : typed(type);
  });
}

/** Runs a function whose exceptions go elsewhere, as on another thread. A trial only tells whether it does anything. */
export function runDetached(callable: Callable, frame: Frame, { isTrial = false } = {}): boolean {
  const effects: Effect[] = [];
  const result = callable.apply([], newFrame({ ...frame, effects }));
  if (!isTrial) frame.effects.push(...effects.filter((effect) => effect.kind !== "thrown"));
  return effects.length > 0 || (result.kind === "object" && isExceptionName(result.creation.typeName));
}

/** A function's result, or the value itself where either may be given. */
function supplied(value: Value | undefined, given: readonly Value[], frame: Frame): Value {
  if (!value) return NOTHING;
  const lambda = value.kind === "opaque" && value.isCheap ? value.refine?.() : value;
  if (lambda?.kind === "function") return lambda.apply(given, frame);
  if (value.kind !== "opaque" || !/(Supplier|Function|Callable)$/.test(classOf(value)?.simpleName ?? "")) return value;
  const { refine } = value;
  const type = (): JavaType | undefined => classOf(value)?.arguments.at(-1);
  return refine ? deferred(type, () => mapOptions(refine(), (one) => supplied(one, given, frame))) : typed(type);
}

export function callOnChain(call: Call): Value | undefined {
  const { receiver, name, frame } = call;
  if (receiver.kind === "type" || (receiver.kind === "holder" && receiver.item === NOTHING && SOURCES.has(name))) {
    return startChain(call);
  }
  const operation = OPERATIONS.get(name);
  if (name === "onFailure" && receiver.kind === "holder") return receiver;
  if (!operation || receiver.kind === "model") return undefined;
  if (receiver.kind === "holder") return operate(operation, call, receiver.shape);
  const type = classOf(receiver);
  const takesFunction = call.arguments.some((value) => value.kind === "function");
  const isChain = type
    ? isHolderClass(type) || (operation === "keep" && takesFunction && !type.declaration)
    : takesFunction;
  if (isChain && receiver !== frame.variables.get("this")) return operate(operation, call, () => type);
  // Names such as `orElse` and `andThen` tell a chain even where its start is not known.
  const isTelling = /^(take|then|either|recover)/.test(operation) && !/^(get|or|join)$/.test(name);
  return !type && isTelling ? operate(operation, call, () => type) : undefined;
}

function startChain(call: Call): Value | undefined {
  const { name, frame, arguments: given } = call;
  const gathered = /^to(?:Unmodifiable|Immutable)?(List|Set|Collection)$/.exec(name)?.[1];
  // A collector is the empty collection that it fills.
  if (gathered && given.every((one) => one.kind === "function") && !classOf(call.receiver)?.declaration)
    return holding(NOTHING, libraryType(`java.util.${gathered}`));
  const source = SOURCES.get(name);
  const owner = source || name === "createFrom" ? classOf(call.receiver) : undefined;
  if (!owner || !(isHolderClass(owner) || (LIST_MAKERS.test(owner.simpleName) && !owner.declaration))) return undefined;
  const shape = name === "stream" ? STREAM : isHolderClass(owner) ? owner : LIST;
  const [first = UNKNOWN] = given;
  switch (source) {
    case "of": {
      const items = given.map((value) =>
        staticType(value)?.kind === "array" && !SINGULAR.test(shape.simpleName) ? itemOf(value) : value,
      );
      return holding(anyOf(items.map((item) => (item.kind === "function" ? item.apply([], frame) : item))), shape);
    }
    case "ofItems":
      return holding(itemOf(first), shape);
    case "supply":
      return holding(supplied(first, [], frame), shape);
    case "defer":
      return holding(itemOf(supplied(first, [], frame)), shape);
    case "fail":
      raise(call, supplied(first, [], frame));
      return holding(NOTHING, shape);
    default:
      return holding(NOTHING, shape);
  }
}

function operate(operation: Operation, call: Call, shape: Holder["shape"]): Value {
  const { receiver, frame, name, arguments: given } = call;
  const item = itemOf(receiver);
  const last = given.at(-1);
  const next = (value: Value): Holder => holding(value, shape);
  const applied = (): Value => supplied(given[0], [item], frame);
  const isStream = (): boolean => shape()?.simpleName === "Stream";
  switch (operation) {
    case "keep":
    case "run":
      for (const value of given)
        if (value.kind === "function")
          value.apply([operation === "keep" && !/Error|Event|Subscribe/.test(name) ? item : UNKNOWN], frame);
      if (operation === "run") return UNKNOWN;
      return /^(find|first|single|min|max|next|last)/.test(name) ? holding(item, FUTURE) : next(item);
    case "map":
      return next(item === NOTHING ? NOTHING : applied());
    case "flatMap": {
      const inner = item === NOTHING ? NOTHING : applied();
      return holding(itemOf(inner), /Many|Publisher|Observable|Flowable/.test(name) ? PUBLISHER : shape);
    }
    case "either":
      return next(anyOf([item, itemOf(applied())]));
    case "default":
      return next(anyOf([item, applied()]));
    case "then": {
      const other = applied();
      return holding(itemOf(other), () => classOf(other) ?? FUTURE);
    }
    case "replace":
      return holding(applied(), FUTURE);
    case "take":
      return item;
    case "takeOr":
      return anyOf([item, supplied(last, [], frame)]);
    case "takeOrThrow":
    case "failIfEmpty": {
      const missing = libraryType("java.util.NoSuchElementException");
      if (last) raise(call, supplied(last, [], frame));
      else
        emit(
          call,
          "thrown",
          blankObject({ at: call.at, typeName: missing.simpleName }, () => missing, []),
        );
      return operation === "takeOrThrow" ? item : receiver;
    }
    case "stream":
      return holding(item, STREAM);
    case "gather":
      return isStream() ? holding(item, LIST) : holding(holding(item, LIST), FUTURE);
    case "collect": {
      const collected = last?.kind === "holder" ? holding(item, last.shape) : UNKNOWN;
      return isStream() || !shape() ? collected : holding(collected, FUTURE);
    }
    case "cast":
      return next(typed(() => last && classOf(last)?.arguments[0]));
    default:
      return recover(operation, call, item, next);
  }
}

function recover(operation: Operation, call: Call, item: Value, next: (item: Value) => Holder): Value {
  const { frame, name, arguments: given } = call;
  const [first, second] = given;
  const last = given.at(-1);
  if (operation === "subscribe") supplied(first, [item], frame);
  if (name.startsWith("whenComplete")) {
    supplied(first, [item, NULL], frame);
    supplied(first, [NULL, ANY_FAILURE], frame);
    return next(item);
  }
  const caught = takeFailures(call, second && operation !== "subscribe" ? first : undefined);
  const handler = operation === "subscribe" ? second : last;
  const outcome = handling(caught, frame, (seen) => {
    const errors = anyOf([seen, ANY_FAILURE]);
    const result = supplied(handler, operation === "handle" ? [NULL, errors] : [errors], frame);
    if (operation === "mapError") raise(call, result);
    return result;
  });
  if (operation === "handle") return next(anyOf([supplied(handler, [item, NULL], frame), outcome]));
  if (operation === "recoverWithValue") return next(anyOf([item, outcome]));
  return operation === "recoverWithHolder" ? next(anyOf([item, itemOf(outcome)])) : next(item);
}

/** Takes what the chain has raised so far out of the frame, or only what is of the class that `filter` names. */
function takeFailures({ frame, receiver, effectsFrom }: Call, filter: Value | undefined): readonly Effect[] {
  const wanted = filter && classOf(filter)?.arguments[0];
  const earlier = frame.raisedInto?.get(receiver) ?? [];
  const caught: Effect[] = [];
  frame.effects.splice(0).forEach((effect, index) => {
    const isOwn = effect.kind === "thrown" && (index >= (effectsFrom ?? Infinity) || earlier.includes(effect));
    const isCaught = isOwn && (!wanted || isInstanceOf(effect.value, () => wanted, frame.flow) !== false);
    (isCaught ? caught : frame.effects).push(effect);
  });
  return caught;
}
