// What a name stands for: a variable, a field, a constant or a type.
import type { Expression, ExpressionOf } from "../code";
import type { EnumConstant, Field, Scope } from "../declarations";
import { remembered } from "../semantics/memo";
import { declaredType, libraryType, type ClassType } from "../types";
import { declared, evaluate } from "./expressions";
import { initializerFrame, type Flow, type Frame } from "./frame";
import { fieldOf } from "./objects";
import { execute } from "./statements";
import { classOf } from "./typing";
import { deferred, isSettled, mapOptions, once, resolve, typed, UNKNOWN, type Single, type Value } from "./values";

const CONSTANT_NAME = /^[A-Z][A-Z\d_]*$/;
const TYPE_NAME = /^[A-Z].*[a-z]/;
/** A field whose type depends on the class of `this`. */
const GENERIC_FIELD: Value = { kind: "opaque", type: () => undefined, isCollaborator: true };

export function evaluateName(expression: ExpressionOf<"name">, frame: Frame): Value {
  const { name } = expression;
  const local = frame.variables.get(name === "super" ? "this" : name);
  if (local) return local;
  const { flow } = frame;
  const value = remembered(flow.names, expression, () => nonLocal(expression, flow));
  if (value.kind !== "opaque" || !value.isCollaborator) return value;
  const self = frame.variables.get("this") ?? UNKNOWN;
  if (self.kind === "opaque" && value !== GENERIC_FIELD) return value;
  return mapOptions(self, (owner) => ({ ...fieldOf(owner, name, flow), isCollaborator: owner.kind === "opaque" }));
}

function nonLocal(expression: ExpressionOf<"name">, flow: Flow): Value {
  const { name, scope } = expression;
  if (CONSTANT_NAME.test(name)) return constantAt(expression, flow);
  const variable = flow.java.findVariable(name, scope);
  if (!variable) return /^[A-Z]/.test(name) ? typeAt(expression, flow) : UNKNOWN;
  if (variable.kind === "constant" || variable.modifiers.has("static")) return constantAt(expression, flow);
  if (variable.owner.typeParameters.length > 0) return GENERIC_FIELD;
  return { kind: "opaque", type: () => flow.java.resolve(variable.type), isCollaborator: true };
}

export function evaluateMember(expression: ExpressionOf<"member">, frame: Frame): Value {
  const { flow } = frame;
  const { name, target } = expression;
  if (/^[A-Z]/.test(name)) return remembered(flow.names, expression, () => staticMember(expression, flow));
  const isOwn = target.kind === "name" && target.name === "this";
  return mapOptions(evaluate(target, frame), (owner) =>
    owner.kind === "type"
      ? constantAt(expression, flow)
      : { ...fieldOf(owner, name, flow), isCollaborator: isOwn && owner.kind === "opaque" },
  );
}

function staticMember(expression: ExpressionOf<"member">, flow: Flow): Value {
  const { name, target } = expression;
  const isType =
    TYPE_NAME.test(name) && !flow.java.typeNamedBy(target)?.declaration?.constants.some((one) => one.name === name);
  return isType ? typeAt(expression, flow) : constantAt(expression, flow);
}

/** The receiver of a call. There, `URI` and `R` are types though they look like constants. */
export function evaluateReceiver(target: Expression, frame: Frame): Value {
  const isType =
    target.kind === "name" &&
    CONSTANT_NAME.test(target.name) &&
    !target.name.includes("_") &&
    !frame.variables.has(target.name) &&
    !frame.flow.java.findVariable(target.name, target.scope) &&
    !target.scope.unit.imports.some(({ simpleName, isStatic }) => isStatic && simpleName === target.name);
  return isType ? typeAt(target, frame.flow) : evaluate(target, frame);
}

function typeAt(expression: Expression, { java }: Flow): Value {
  return { kind: "type", type: once(() => java.typeNamedBy(expression), undefined) };
}

/** Whose method a bare call means: this object's, an enclosing one's, or a statically imported one. */
export function implicitReceiver(name: string, scope: Scope, frame: Frame): Value {
  const { java } = frame.flow;
  const self = frame.variables.get("this");
  for (let type = scope.type; type; type = type.outer) {
    const owner = declaredType(type);
    if (java.methodsNamed(owner, name).length === 0) continue;
    return type === scope.type && self ? self : typed(() => owner);
  }
  // An object under construction is more likely to inherit the method than to import it.
  if (self?.kind === "object" && name === "put") return self;
  const imported = staticImportOf(name, scope, frame.flow);
  return imported ? { kind: "type", type: () => imported } : (self ?? UNKNOWN);
}

export function staticImportOf(name: string, { unit }: Scope, { java }: Flow): ClassType | undefined {
  const named = unit.imports.find((one) => one.simpleName === name && one.isStatic);
  if (named) return java.typeNamed(named.name.slice(0, -name.length - 1));
  const owners = unit.imports
    .filter((one) => one.simpleName === "*" && one.isStatic)
    .map((one) => java.typeNamed(one.name));
  const candidates = owners.filter((owner) => !owner.declaration).map((owner) => owner.name);
  return (
    owners.find((owner) => java.methodsNamed(owner, name).length > 0) ??
    (candidates[0] === undefined ? undefined : { ...libraryType(candidates[0]), candidates })
  );
}

function constantAt(expression: ExpressionOf<"name" | "member">, flow: Flow): Value {
  const { java } = flow;
  const variable = once((): Field | EnumConstant | undefined => {
    if (expression.kind === "name") return java.findVariable(expression.name, expression.scope);
    const owner = java.typeNamedBy(expression.target)?.declaration;
    return owner && java.findVariable(expression.name, { unit: owner.scope.unit, type: owner });
  }, undefined);
  const value = once((): Value => {
    const found = variable();
    if (found?.kind === "field") return staticValue(found, expression, flow);
    const constant = java.evaluate(expression);
    if (constant.kind !== "unknown") return { kind: "constant", constant };
    return expression.kind === "name"
      ? { kind: "constant", constant: { kind: "symbol", name: expression.name } }
      : UNKNOWN;
  }, UNKNOWN);
  return deferred(
    () => {
      const found = variable();
      return found?.kind === "field" ? java.resolve(found.type) : classOf(value());
    },
    value,
    true,
  );
}

function staticValue(field: Field, use: Expression, flow: Flow): Value {
  const earlier = flow.statics.get(field);
  if (earlier) return earlier;
  flow.statics.set(field, UNKNOWN);
  if (!field.modifiers.has("final")) return UNKNOWN;
  const isPlain = field.type.kind === "primitive" || (field.type.kind === "named" && field.type.name === "String");
  const constant = isPlain ? flow.java.evaluate(use) : undefined;
  const value: Value = constant && "value" in constant ? { kind: "constant", constant } : initialized(field, flow);
  flow.statics.set(field, value);
  return value;
}

/** A static field after its initializer and, if it is a table, the static blocks that fill it. */
function initialized(field: Field, flow: Flow): Value {
  const frame = initializerFrame(flow);
  const initializer = field.initializer();
  frame.variables.set(field.name, declared(initializer ? evaluate(initializer, frame) : UNKNOWN, field.type, frame));
  if (field.type.kind === "named" && field.type.name.endsWith("Map")) {
    for (const read of field.owner.initializers ?? []) {
      const block = read();
      if (block) execute(block, frame);
    }
  }
  const [value, ...others] = resolve(frame.variables.get(field.name) ?? UNKNOWN);
  return value && others.length === 0 ? asConstant(value, field.name) : UNKNOWN;
}

function asConstant(value: Single, constantName: string): Value {
  if (value.kind === "object") return { ...value, creation: { ...value.creation, constantName } };
  return isSettled(value) || value.kind === "function" ? value : UNKNOWN;
}
