import type { Expression, ExpressionOf } from "../code";
import type { TypeName } from "../declarations";
import { libraryType, type JavaType } from "../types";
import { callOn, evaluateCall } from "./calls";
import { itemOf } from "./chains";
import { evaluateBinary, fromTruth, negated, split, truthOf } from "./conditions";
import { AMBIENT, meet, newFrame, trailTo, type Frame, type Variables } from "./frame";
import { runBody } from "./invocation";
import { opened } from "./maps";
import { evaluateMember, evaluateName, evaluateReceiver } from "./names";
import { create } from "./objects";
import { isPassive, isLogger } from "./relevance";
import { executeSwitch } from "./statements";
import { isInstanceOf } from "./throwables";
import { isVague, moreExact, staticType } from "./typing";
import {
  anyOf,
  copied,
  deferred,
  isExceptionName,
  known,
  mapOptions,
  NULL,
  once,
  optionsOf,
  PRESENT,
  resolve,
  typed,
  UNKNOWN,
  withField,
  type Callable,
  type Value,
} from "./values";

export function evaluate(expression: Expression, frame: Frame): Value {
  const { flow } = frame;
  if (flow.steps-- <= 0) return UNKNOWN;
  switch (expression.kind) {
    case "literal":
      return expression.value === null ? NULL : known(expression.value);
    case "name":
      return evaluateName(expression, frame);
    case "member":
      return evaluateMember(expression, frame);
    case "call":
      return evaluateCall(expression, frame);
    case "new": {
      const { type, body } = expression;
      const given = expression.arguments.map((argument) => evaluate(argument, frame));
      const typeName = type.kind === "named" ? type.name : "";
      const resolved = resolver(type, frame);
      const modelled = flow.library.create(typeName, resolved, given, trailTo({ frame, at: expression }));
      return modelled ?? (body ? typed(resolved) : create({ at: expression, typeName }, resolved, given, frame));
    }
    case "array":
      for (const item of expression.items) evaluate(item, frame);
      return expression.type ? typed(resolver(expression.type, frame)) : UNKNOWN;
    case "index":
      evaluate(expression.index, frame);
      return itemOf(evaluate(expression.target, frame));
    case "class": {
      const type = resolver(expression.type, frame);
      return deferred(
        () => libraryType("java.lang.Class", [type()]),
        () => ({ kind: "constant", constant: { kind: "class", type: type() } }),
        true,
      );
    }
    case "reference":
      return evaluateReference(expression, frame);
    case "lambda":
      return evaluateLambda(expression, frame);
    case "cast":
      return declared(evaluate(expression.operand, frame), expression.type, frame);
    case "unary":
      return evaluateUnary(expression, frame);
    case "binary":
      return evaluateBinary(expression, frame);
    case "assign": {
      const value = evaluate(expression.value, frame);
      assign(expression.target, expression.operator === "=" ? value : typed(() => staticType(value)), frame);
      return value;
    }
    case "instanceof": {
      const { type, bindings } = expression;
      const value = evaluate(expression.operand, frame);
      for (const one of bindings) {
        frame.variables.set(one.name, declared(bindings.length === 1 ? value : UNKNOWN, one.type, frame));
      }
      if (type?.kind !== "named" || !isExceptionName(type.name))
        return fromTruth(type && isInstanceOf(value, resolver(type, frame), flow));
      // A branch for one kind of exception is taken only where that kind is seen to arrive.
      return fromTruth(isInstanceOf(anyOf(resolve(value)), resolver(type, frame), flow, false));
    }
    case "ternary":
      return evaluateTernary(expression, frame);
    case "switch": {
      const exits = executeSwitch(expression, frame);
      meet(
        frame,
        exits.map((exit) => exit.variables),
      );
      return anyOf(exits.map((exit) => exit.value));
    }
    case "annotation":
    case "unreadable":
      return UNKNOWN;
  }
}

/** `map.put(…);` and `builder.header(…);` change the variable that their chain starts from. */
export function evaluateForEffect(expression: Expression, frame: Frame): Value {
  if (expression.kind !== "call") return evaluate(expression, frame);
  if (expression.target?.kind === "name" && isLogger(expression.target.name)) return UNKNOWN;
  const value = evaluate(expression, frame);
  let root: Expression | undefined = expression;
  while (root?.kind === "call") root = root.target;
  const name = root?.kind === "name" && root.name !== "super" ? root.name : root?.kind === "member" ? "" : "this";
  const before = optionsOf(frame.variables.get(name) ?? UNKNOWN);
  const isChanged = optionsOf(value).some((after) =>
    before.some((one) =>
      one.kind === "object"
        ? after.kind === "object" && after.creation === one.creation
        : one.kind === "model" && after.kind === "model" && after.name === one.name,
    ),
  );
  if (isChanged) frame.variables.set(name, value);
  else if (!/^(print\w*|add|put\w*|set\w*)$/.test(expression.name)) {
    for (const argument of expression.arguments) {
      const passed = argument.kind === "name" && frame.variables.get(argument.name);
      if (passed) frame.variables.set(argument.name, opened(passed));
    }
  }
  return value;
}

function resolver(type: TypeName, frame: Frame): () => JavaType {
  let resolved: JavaType | undefined;
  return () => (resolved ??= frame.flow.java.resolve(type, frame.bindings()));
}

/** A value as seen through a variable's or a cast's type, which often says more than the value does. */
export function declared(value: Value, typeName: TypeName | undefined, frame: Frame): Value {
  if (!typeName) return value;
  const written = resolver(typeName, frame);
  return mapOptions(value, (option) => {
    if (option.kind === "holder") return { ...option, item: anyItemOf(option.item, written) };
    if (option.kind === "object" && typeName.kind === "named" && typeName.arguments.length > 0) {
      return { ...option, type: once(() => withArgumentsOf(option.type(), written()), undefined) };
    }
    if (option === UNKNOWN || option === PRESENT) return { kind: "opaque", type: written, isPresent: option.isPresent };
    if (option.kind !== "opaque" || option.isExact) return option;
    const type = (): JavaType | undefined => (isVague(written()) ? moreExact(written(), option.type()) : written());
    return { ...option, type: once(type, undefined) };
  });
}

function anyItemOf(item: Value, holder: () => JavaType): Value {
  if (item.kind !== "opaque") return item;
  return { ...item, type: once(() => moreExact(staticType(itemOf(typed(holder))), item.type()), undefined) };
}

/** `List<Hat> hats = new ArrayList<>()` is an `ArrayList<Hat>`. */
function withArgumentsOf(created: JavaType | undefined, written: JavaType): JavaType | undefined {
  if (created?.kind !== "class" || written.kind !== "class" || created.arguments.length > 0) return created;
  const fits = !created.declaration || created.declaration === written.declaration;
  return fits ? { ...created, arguments: written.arguments } : created;
}

function assign(target: Expression, value: Value, frame: Frame): void {
  const { variables } = frame;
  if (target.kind === "name" && variables.has(target.name)) {
    const before = variables.get(target.name) ?? UNKNOWN;
    const keepingType = (option: Value): Value =>
      option.kind === "opaque" ? { ...option, type: () => option.type() ?? staticType(before) } : option;
    variables.set(target.name, mapOptions(value, keepingType));
  } else if (target.kind === "name" || target.kind === "member") {
    const owner = target.kind === "name" ? "this" : target.target.kind === "name" ? target.target.name : "";
    const object = variables.get(owner);
    if (object?.kind === "object") variables.set(owner, withField(object, target.name, value));
  }
}

function evaluateUnary({ operator, operand }: ExpressionOf<"unary">, frame: Frame): Value {
  const value = evaluate(operand, frame);
  if (operator === "!") return fromTruth(negated(truthOf(value)));
  if (operator === "-" && value.kind === "constant" && value.constant.kind === "number") {
    return known(-value.constant.value);
  }
  const result = typed(() => staticType(value));
  if (operator === "++" || operator === "--") assign(operand, result, frame);
  return result;
}

function evaluateTernary(expression: ExpressionOf<"ternary">, frame: Frame): Value {
  const sides = split(expression.condition, frame);
  const paths: Variables[] = [];
  const values = (["whenTrue", "whenFalse"] as const).flatMap((side) => {
    const variables = sides[side];
    if (!variables) return [];
    frame.variables = variables;
    const value = evaluate(expression[side], frame);
    paths.push(frame.variables);
    return [value];
  });
  meet(frame, paths);
  return anyOf(values);
}

function evaluateLambda({ parameters, body }: ExpressionOf<"lambda">, home: Frame): Callable {
  const captured = copied(home.variables);
  const apply: Callable["apply"] = (given, caller) => {
    const frame = newFrame({ ...home, effects: caller.effects, isQuiet: caller.isQuiet }, copied(captured));
    const ambient = caller.variables.get(AMBIENT);
    if (ambient) frame.variables.set(AMBIENT, ambient);
    parameters.forEach(({ name, type }, index) => {
      frame.variables.set(name, declared(given[index] ?? UNKNOWN, type, home));
    });
    const result = body.kind === "block" ? runBody(body, frame) : evaluateForEffect(body, frame);
    // It may have run, and so may have filled a map that it captured.
    for (const name of caller === home ? captured.keys() : [AMBIENT]) {
      const [before, after] = [caller.variables.get(name), frame.variables.get(name)];
      const isOwn = parameters.some((parameter) => parameter.name === name);
      if (before && after && !isOwn) caller.variables.set(name, anyOf([before, after]));
    }
    return result;
  };
  return { kind: "function", apply, isPassive: isPassive(body) };
}

function evaluateReference(at: ExpressionOf<"reference">, home: Frame): Callable {
  const { name, target } = at;
  const subject = isPassive(at) ? undefined : evaluateReceiver(target, home);
  const apply: Callable["apply"] = (given, caller) => {
    const receiver = subject ?? evaluateReceiver(target, home);
    const frame = caller === home ? home : newFrame({ ...home, effects: caller.effects, isQuiet: caller.isQuiet });
    if (receiver.kind !== "type") return callOn(receiver, { frame, at, name, arguments: given });
    if (name === "new") {
      const typeName = "name" in target ? target.name : "";
      const modelled = frame.flow.library.create(typeName, receiver.type, given, trailTo({ frame, at }));
      return modelled ?? create({ at, typeName }, receiver.type, given, frame);
    }
    const [first, ...rest] = given;
    const type = receiver.type();
    const methods = type?.declaration ? frame.flow.java.methodsNamed(type, name) : [];
    const isUnbound = type?.declaration
      ? !methods.some(({ member }) => member.modifiers.has("static"))
      : /^(get|is|to[A-Z]|build$|stream$|name$)/.test(name);
    if (!first || !isUnbound) return callOn(receiver, { frame, at, name, arguments: given });
    const self = first.kind === "opaque" ? { ...first, type: () => moreExact(type, first.type()) } : first;
    return callOn(self, { frame, at, name, arguments: rest });
  };
  return { kind: "function", apply, isPassive: isPassive(at) };
}
