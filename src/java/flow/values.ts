// What an expression may be at run time. Values never change, so that summaries can be shared.
import type { Located } from "../declarations";
import type { Constant } from "../java-project";
import type { ClassType, JavaType } from "../types";
import type { Frame } from "./frame";

/** A place, after the calls that led to it. */
export type Trail = readonly Located[];

/** Known by its type at most, until `refine` reads the code behind it. */
export interface Opaque {
  readonly kind: "opaque";
  readonly type: () => JavaType | undefined;
  readonly refine?: () => Value;
  /** Refining reads only constants, so that a condition can afford it. */
  readonly isCheap?: boolean;
  /** Of this very class, and not of a subclass. */
  readonly isExact?: boolean;
  /** Whether it is sure not to be null. */
  readonly isPresent?: () => boolean;
  /** The same value before a check showed that it is not null. */
  readonly unchecked?: Opaque;
  /** The user who makes the request, and who therefore has an id and a name. */
  readonly isSignedIn?: boolean;
  /** Held in a field of `this`, as a service is. */
  readonly isCollaborator?: boolean;
}

export interface Known {
  readonly kind: "constant";
  readonly constant: Constant;
  /** The enum constant or constant object that it was read from. */
  readonly source?: Value;
}

export interface Creation {
  readonly at: Located;
  /** As written, which tells an exception from a bean without reading its class. */
  readonly typeName: string;
  /** The static field that holds it. */
  readonly constantName?: string;
}

export interface Entry {
  readonly value: Value;
  readonly at: Located;
}

export interface State {
  readonly fields: ReadonlyMap<string, Value>;
  /** Those given to the first constructor with no source. */
  readonly libraryArguments: readonly Value[];
  /** Of a map, by key. Absent once it may hold keys that are not known. */
  readonly entries?: ReadonlyMap<string, Entry>;
}

/** An object whose creation was seen. Its constructor is read only when its state is asked for. */
export interface Instance {
  readonly kind: "object";
  readonly creation: Creation;
  /** Of its constructor, then of its setters. */
  readonly arguments: readonly Value[];
  readonly type: () => JavaType | undefined;
  readonly state: () => State;
}

/** An `Optional`, stream, future, reactive type or collection, by what it holds. */
export interface Holder {
  readonly kind: "holder";
  readonly shape: () => ClassType | undefined;
  readonly item: Value;
}

/** An object of a library that the flow's user models, such as a builder. */
export interface Model {
  readonly kind: "model";
  readonly name: string;
  readonly parts: Readonly<Partial<Record<string, Value>>>;
  readonly trail: Trail;
}

export interface Callable {
  readonly kind: "function";
  /** It need not be run unless its result is wanted. */
  readonly isPassive: boolean;
  readonly apply: (given: readonly Value[], caller: Frame) => Value;
}

export type Single =
  | Opaque
  | Known
  | Instance
  | Holder
  | Model
  | Callable
  /** The `Orders` of `Orders.find()`. */
  | { readonly kind: "type"; readonly type: () => ClassType | undefined };

export type Value = Single | { readonly kind: "choice"; readonly options: readonly Single[] };

const MOST_OPTIONS = 64;

export const UNKNOWN: Opaque = { kind: "opaque", type: () => undefined };
export const PRESENT: Opaque = { ...UNKNOWN, isPresent: () => true };
export const SIGNED_IN: Opaque = { ...UNKNOWN, isSignedIn: true };
/** The value of what never completes, and the item of what is empty. */
export const NOTHING: Value = { kind: "choice", options: [] };
export const NULL: Known = { kind: "constant", constant: { kind: "null" } };

/** Computes on first use. A computation that needs its own result gets `whileBusy`. */
export function once<Result>(compute: () => Result, whileBusy: Result): () => Result {
  let result = whileBusy;
  let isStarted = false;
  return () => {
    if (!isStarted) {
      isStarted = true;
      result = compute();
    }
    return result;
  };
}

export function typed(type: () => JavaType | undefined): Opaque {
  return { kind: "opaque", type: once(type, undefined) };
}

export function deferred(type: () => JavaType | undefined, refine: () => Value, isCheap = false): Opaque {
  return { kind: "opaque", type: once(type, undefined), refine: once(refine, UNKNOWN), isCheap };
}

export function exactly(type: JavaType): Opaque {
  return { kind: "opaque", type: () => type, isExact: true, isPresent: PRESENT.isPresent };
}

export function known(value: string | number | boolean): Known {
  if (typeof value === "string") return { kind: "constant", constant: { kind: "string", value } };
  if (typeof value === "number") return { kind: "constant", constant: { kind: "number", value } };
  return { kind: "constant", constant: { kind: "boolean", value } };
}

export function isNull(value: Value): boolean {
  return value.kind === "constant" && value.constant.kind === "null";
}

export function optionsOf(value: Value): readonly Single[] {
  return value.kind === "choice" ? value.options : [value];
}

/** Equal for equal constants. Undefined for what has no identity. */
export function keyOf(value: Value): string | undefined {
  if (value.kind === "object") {
    const { constantName, at } = value.creation;
    return constantName && `${at.scope.unit.path}#${constantName}`;
  }
  if (value.kind !== "constant") return undefined;
  const { constant } = value;
  if ("value" in constant) return `${constant.kind}:${constant.value}`;
  if (constant.kind === "symbol") return `symbol:${constant.owner?.simpleName ?? ""}.${constant.name}`;
  if (constant.kind === "class" && constant.type.kind === "class") return `class:${constant.type.name}`;
  return constant.kind === "null" ? "null" : undefined;
}

export function anyOf(given: readonly Value[]): Value {
  if (given.length <= 1) return given[0] ?? NOTHING;
  const values = given.includes(NOTHING) ? given.filter((value) => value !== NOTHING) : given;
  const first = values[0] ?? NOTHING;
  if (values.every((value) => value === first)) return first;
  const distinct = new Map<unknown, Single>();
  for (const option of values.flatMap(optionsOf)) {
    const key = option.kind === "object" ? option.creation : (keyOf(option) ?? option);
    const earlier = distinct.get(key);
    distinct.set(key, earlier?.kind === "object" && option.kind === "object" ? merged(earlier, option) : option);
  }
  const options = [...distinct.values()];
  if (options.length > MOST_OPTIONS) return { kind: "choice", options: [...options.slice(0, MOST_OPTIONS), UNKNOWN] };
  return options.length === 1 && options[0] ? options[0] : { kind: "choice", options };
}

export function mapOptions(value: Value, change: (option: Single) => Value): Value {
  return value.kind === "choice" ? anyOf(value.options.map(change)) : change(value);
}

export const BLANK_STATE: State = { fields: new Map(), libraryArguments: [] };

export function withState(instance: Instance, change: (state: State) => State): Instance {
  return { ...instance, state: once(() => change(instance.state()), BLANK_STATE) };
}

export function withField(instance: Instance, name: string, value: Value): Instance {
  return withState(instance, (state) => ({ ...state, fields: copied(state.fields).set(name, value) }));
}

/** One object as two branches left it. */
function merged(left: Instance, right: Instance): Instance {
  if (left === right) return left;
  return withState(left, (state) => {
    const other = right.state();
    return {
      libraryArguments: state.libraryArguments,
      fields: united(state.fields, other.fields, (one, two) => anyOf([one, two])),
      entries:
        state.entries &&
        other.entries &&
        united(state.entries, other.entries, (one, two) => ({ ...one, value: anyOf([one.value, two.value]) })),
    };
  });
}

export function united<Item>(
  left: ReadonlyMap<string, Item>,
  right: ReadonlyMap<string, Item>,
  unite: (left: Item, right: Item) => Item,
): Map<string, Item> {
  const all = copied(left);
  right.forEach((item, key) => {
    const earlier = all.get(key);
    if (earlier !== item) all.set(key, earlier === undefined ? item : unite(earlier, item));
  });
  return all;
}

/** `new Map(map)` would make a pair of each entry first. */
export function copied<Item>(map: ReadonlyMap<string, Item>): Map<string, Item> {
  const copy = new Map<string, Item>();
  map.forEach((item, key) => copy.set(key, item));
  return copy;
}

/** Everything that a value may be, with the code behind it read for as long as `isWanted` says. */
export function resolve(value: Value, isWanted?: (opaque: Opaque) => boolean): readonly Single[] {
  if (value.kind !== "choice" && (value.kind !== "opaque" || !value.refine)) return [value];
  return optionsOf(mapOptions(value, (option) => refined(option, isWanted)));
}

function refined(option: Single, isWanted: ((opaque: Opaque) => boolean) | undefined): Value {
  if (option.kind !== "opaque" || !option.refine || isWanted?.(option) === false) return option;
  return mapOptions(option.refine(), (next) => {
    if (next === UNKNOWN) return { ...option, refine: undefined };
    return refined(next.kind === "opaque" ? { ...next, type: () => next.type() ?? option.type() } : next, isWanted);
  });
}

/** As `resolve`, but without reading other people's methods. */
export function settle(value: Value): readonly Single[] {
  return value.kind === "opaque" && !value.isCheap ? [value] : resolve(value, isCheapToRefine);
}

function isCheapToRefine(opaque: Opaque): boolean {
  return opaque.isCheap === true;
}

export function soleConstant(options: readonly Single[]): Constant | undefined {
  return options.length === 1 && options[0]?.kind === "constant" ? options[0].constant : undefined;
}

export function textOf(value: Value | undefined): string | undefined {
  const constant = value && soleConstant(resolve(value));
  return constant?.kind === "string" ? constant.value : undefined;
}

/** Whether all that is read from it is decided by constants. */
export function isSettled(value: Value): boolean {
  if (value.kind === "object") {
    return value.creation.constantName !== undefined || isExceptionName(value.creation.typeName);
  }
  if (value.kind === "opaque") return value.isCheap === true;
  return value.kind === "choice" ? value.options.every(isSettled) : value.kind === "constant" || value.kind === "model";
}

export function isExceptionName(typeName: string): boolean {
  return /(Exception|Error|Problem)$/.test(typeName);
}
