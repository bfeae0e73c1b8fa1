// Objects whose creation is seen: what their constructors, setters and Lombok builders leave in their fields.
import type { Expression } from "../code";
import type { Method } from "../declarations";
import { bindingsOf, libraryType, type ClassType, type JavaType } from "../types";
import { evaluate } from "./expressions";
import { initializerFrame, LONGEST_TRAIL, quietly, type Call, type Flow, type Frame } from "./frame";
import { enter, runBody } from "./invocation";
import { chooseOverload } from "./targets";
import { classOf } from "./typing";
import {
  anyOf,
  BLANK_STATE,
  deferred,
  isSettled,
  mapOptions,
  once,
  resolve,
  typed,
  UNKNOWN,
  withField,
  withState,
  type Creation,
  type Instance,
  type Opaque,
  type Single,
  type State,
  type Value,
} from "./values";

export function blankObject(creation: Creation, type: () => JavaType | undefined, given: readonly Value[]): Instance {
  return { kind: "object", creation, type, arguments: given, state: () => ({ ...BLANK_STATE, entries: new Map() }) };
}

export function create(
  creation: Creation,
  type: () => JavaType | undefined,
  given: readonly Value[],
  frame: Frame,
): Instance {
  const blank = blankObject(creation, type, given);
  const state = (): State => {
    const call = { frame: quietly(frame), at: creation.at, receiver: blank, name: "new", arguments: given };
    return construct(call, classOf(blank)).state();
  };
  return { ...blank, state: once(state, BLANK_STATE) };
}

/** Runs the constructor of `type` on an object, as `new`, `this(…)` and `super(…)` do. */
export function construct(call: Call & { readonly receiver: Instance }, type: ClassType | undefined): Instance {
  const { receiver: self, frame, arguments: given } = call;
  const { java } = frame.flow;
  if (!type?.declaration) {
    const isCopy = given.some((value) => value.kind !== "constant");
    return withState(self, (state) => ({
      ...state,
      libraryArguments: given,
      entries: isCopy ? undefined : state.entries,
    }));
  }
  const bindings = bindingsOf(type);
  const candidates = java.membersOf(type.declaration).constructors.map((member) => ({ member, bindings }));
  const chosen = chooseOverload(candidates, given, frame.flow);
  if (frame.trail.length >= 2 * LONGEST_TRAIL || (!chosen && given.length > 0))
    return withState(self, () => BLANK_STATE);
  const body = chosen && java.bodyOf(chosen.member);
  const [first] = body?.statements ?? [];
  const delegates =
    first?.kind === "expression" && first.expression.kind === "call" && /^(this|super)$/.test(first.expression.name);
  const inner = { ...call, frame: { ...frame, trail: [...frame.trail, call.at] }, arguments: [] };
  let made = delegates ? self : construct(inner, java.superclassOf(type));
  if (chosen && (!body || type.declaration.kind === "record")) made = withParameters(made, chosen.member, given);
  if (!chosen || !body) return made;
  const running = enter({ ...call, receiver: made }, chosen);
  runBody(body, running);
  const result = running.variables.get("this");
  return result?.kind === "object" ? result : made;
}

function withParameters(self: Instance, constructor: Method, given: readonly Value[]): Instance {
  return constructor.parameters.reduce((made, { name }, index) => withField(made, name, given[index] ?? UNKNOWN), self);
}

export function fieldOf(owner: Single, name: string, flow: Flow): Opaque {
  const field = once(() => {
    const type = classOf(owner);
    return type && flow.java.fieldsOf(type).find(({ member }) => member.name === name);
  }, undefined);
  const read = (from: Single): Value => {
    if (from.kind === "constant") return enumMember(from, name, flow) ?? UNKNOWN;
    if (from.kind !== "object") return UNKNOWN;
    const initializer = field()?.member.initializer;
    const value = from.state().fields.get(name) ?? (initializer && initialValue(initializer(), flow)) ?? UNKNOWN;
    if (!from.creation.constantName) return value;
    return anyOf(resolve(value).map((option) => (option.kind === "constant" ? { ...option, source: from } : option)));
  };
  const type = (): JavaType | undefined => {
    const found = field();
    if (found) return flow.java.resolve(found.member.type, found.bindings);
    return name === "length" ? { kind: "primitive", name: "int" } : undefined;
  };
  return deferred(type, () => anyOf(resolve(owner).map(read)), isSettled(owner));
}

function initialValue(initializer: Expression | undefined, flow: Flow): Value | undefined {
  const value = initializer && evaluate(initializer, initializerFrame(flow));
  // A collection that starts empty is filled where nobody looks.
  return value && isSettled(value) ? value : undefined;
}

/** A field or accessor of an enum constant. */
export function enumMember(source: Single, member: string, { java }: Flow): Value | undefined {
  const declaration = source.kind === "constant" && source.constant.kind === "symbol" && source.constant.declaration;
  const constant = declaration ? java.instanceValue(declaration, member) : undefined;
  return constant && constant.kind !== "unknown" ? { kind: "constant", constant, source } : undefined;
}

/** Setters and builders are taken at their word, so that no bean's class is read for them. */
export function callOnObject(call: Call): Value | undefined {
  const { receiver, name, arguments: given } = call;
  const value = given[0];
  if (receiver.kind === "type") return name === "builder" && !value ? startBuilder(call, receiver.type) : undefined;
  if (receiver.kind !== "object") return undefined;
  if (receiver.creation.typeName === "builder") {
    if (name !== "build")
      return value ? withField({ ...receiver, arguments: [...receiver.arguments, value] }, name, value) : receiver;
    return { ...receiver, creation: { ...receiver.creation, typeName: classOf(receiver)?.simpleName ?? "" } };
  }
  if (!value || given.length > 1 || !/^set[A-Z]/.test(name)) return undefined;
  const changed = { ...receiver, arguments: [...receiver.arguments, value] };
  return withField(changed, name.charAt(3).toLowerCase() + name.slice(4), value);
}

function startBuilder({ at, frame, typeArguments }: Call, owner: () => ClassType | undefined): Value | undefined {
  const type = owner();
  const isWritten = type && frame.flow.java.methodsNamed(type, "builder").some(({ member }) => member.bodyText);
  if (!type?.declaration || isWritten) return undefined;
  return blankObject({ at, typeName: "builder" }, () => ({ ...type, arguments: typeArguments?.() ?? [] }), []);
}

/** An object's class, as `getClass()` gives it. */
export function classValueOf(value: Value): Value {
  return mapOptions(value, (option) => {
    const type = option.kind === "object" || (option.kind === "opaque" && option.isExact) ? option.type() : undefined;
    return type ? { kind: "constant", constant: { kind: "class", type } } : typed(() => libraryType("java.lang.Class"));
  });
}
