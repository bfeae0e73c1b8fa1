// Walks a body along every path that its constants leave open.
import type { CatchClause, ExpressionOf, Statement, Variable } from "../code";
import { itemOf } from "./chains";
import { areEqual, split } from "./conditions";
import { declared, evaluate, evaluateForEffect } from "./expressions";
import { distinctEffects } from "./fingerprints";
import { meet, type Effect, type Exit, type Frame, type Variables } from "./frame";
import { isInstanceOf, raise } from "./throwables";
import { anyOf, copied, exactly, isExceptionName, NOTHING, optionsOf, resolve, UNKNOWN, type Value } from "./values";

type StatementOf<Kind extends Statement["kind"]> = Extract<Statement, { kind: Kind }>;

/** Whether control can reach the end of the statement. */
export function execute(statement: Statement, frame: Frame): boolean {
  switch (statement.kind) {
    case "block":
      return executeAll(statement.statements, frame);
    case "variables":
      for (const variable of statement.variables) declare(variable, frame);
      return true;
    case "expression":
      evaluateForEffect(statement.expression, frame);
      return true;
    case "return": {
      const value = statement.value ? evaluate(statement.value, frame) : NOTHING;
      frame.exits.push({ value, variables: frame.variables, at: statement });
      return false;
    }
    case "yield":
    case "jump": {
      const value = statement.kind === "yield" ? evaluate(statement.value, frame) : NOTHING;
      frame.jumps.push({ value, variables: frame.variables });
      return false;
    }
    case "throw": {
      const thrown = evaluate(statement.value, frame);
      raise({ frame, at: statement }, thrown);
      return false;
    }
    case "if": {
      const { whenTrue, whenFalse } = split(statement.condition, frame);
      return meet(frame, [
        ...along(whenTrue, statement.whenTrue, frame),
        ...along(whenFalse, statement.whenFalse, frame),
      ]);
    }
    case "loop":
    case "each":
      return executeLoop(statement, frame);
    case "switch":
      return meet(
        frame,
        executeSwitch(statement, frame).map((exit) => exit.variables),
      );
    case "try":
      return executeTry(statement, frame);
    case "unreadable":
      frame.exits.push({ value: UNKNOWN, variables: copied(frame.variables), at: statement });
      return true;
    case "type":
    case "empty":
      return true;
  }
}

function executeAll(statements: readonly Statement[], frame: Frame): boolean {
  return statements.every((statement) => execute(statement, frame));
}

function along(variables: Variables | undefined, statement: Statement | undefined, frame: Frame): Variables[] {
  if (!variables) return [];
  frame.variables = variables;
  return !statement || execute(statement, frame) ? [frame.variables] : [];
}

function declare({ name, type, initializer }: Variable, frame: Frame): void {
  const from = frame.effects.length;
  let value = initializer ? declared(evaluate(initializer, frame), type, frame) : NOTHING;
  // Conditions on it must be able to tell its alternatives apart.
  if (type?.kind === "named" && (isExceptionName(type.name) || frame.flow.library.modelsType(type.name)))
    value = anyOf(resolve(value));
  if (frame.effects.length > from) (frame.raisedInto ??= new Map()).set(value, frame.effects.slice(from));
  frame.variables.set(name, value);
}

function collectingJumps(frame: Frame, run: () => void): Exit[] {
  const outer = frame.jumps;
  const inner: Exit[] = (frame.jumps = []);
  run();
  frame.jumps = outer;
  return inner;
}

function executeLoop(loop: StatementOf<"loop" | "each">, frame: Frame): boolean {
  if (loop.kind === "each") {
    frame.variables.set(loop.variable.name, declared(itemOf(evaluate(loop.items, frame)), loop.variable.type, frame));
  } else executeAll(loop.setup, frame);
  const pass = (): void => {
    if (loop.kind === "loop" && loop.condition) evaluate(loop.condition, frame);
    const before = frame.variables;
    const ends: Variables[] = [];
    const jumps = collectingJumps(frame, () => ends.push(...along(copied(before), loop.body, frame)));
    meet(frame, [before, ...ends, ...jumps.map((jump) => jump.variables)]);
    if (loop.kind === "loop") for (const update of loop.updates) evaluate(update, frame);
  };
  const constants: (readonly [string, Value])[] = [];
  frame.variables.forEach((value, name) => value.kind === "constant" && constants.push([name, value]));
  pass();
  // A flag that the first round changed may open other branches in the next.
  if (constants.some(([name, value]) => frame.variables.get(name) !== value)) pass();
  return true;
}

/** The ways out of a `switch`, each with what it yields. */
export function executeSwitch(
  { subject, cases }: StatementOf<"switch"> | ExpressionOf<"switch">,
  frame: Frame,
): readonly Exit[] {
  const value = evaluate(subject, frame);
  const before = frame.variables;
  const matches = cases.map(({ labels, bindings }) => {
    const pattern = bindings[0]?.type;
    if (pattern) return isInstanceOf(value, () => frame.flow.java.resolve(pattern), frame.flow) && undefined;
    const answers = labels.map((label) => areEqual(value, evaluate(label, frame)));
    return answers.includes(true) || (answers.includes(undefined) ? undefined : false);
  });
  const isDecided = matches.includes(true);
  return collectingJumps(frame, () => {
    const leave = (variables: Variables): number => frame.jumps.push({ value: NOTHING, variables });
    let falling: Variables[] = [];
    cases.forEach((one, index) => {
      const isEntered = matches[index] !== false || (one.isDefault && !isDecided);
      if (!meet(frame, isEntered ? [copied(before), ...falling] : falling)) return;
      for (const { name, type } of one.bindings) {
        frame.variables.set(name, declared(one.bindings.length === 1 ? value : UNKNOWN, type, frame));
      }
      falling = executeAll(one.statements, frame) ? [frame.variables] : [];
      if (one.isArrow) falling.splice(0).forEach(leave);
    });
    falling.forEach(leave);
    if (!isDecided && !cases.some((one) => one.isDefault)) leave(before);
  });
}

function executeTry({ resources, body, catches, finalizer }: StatementOf<"try">, frame: Frame): boolean {
  const from = frame.effects.length;
  const before = copied(frame.variables);
  for (const resource of resources) declare(resource, frame);
  const ends = along(frame.variables, body, frame);
  meet(frame, [before, frame.variables]);
  const interrupted = frame.variables;
  const caught = catches.map((clause) => distinctEffects(takeCaught(clause, from, frame)));
  catches.forEach((clause, index) => {
    frame.variables = copied(interrupted);
    if (executeCatch(clause, caught[index] ?? [], frame)) ends.push(frame.variables);
  });
  const completes = meet(frame, ends);
  if (!finalizer) return completes;
  if (!completes) frame.variables = interrupted;
  return execute(finalizer, frame) && completes;
}

/** What a clause may catch is taken away too, since it is not sure to escape. */
function takeCaught({ types }: CatchClause, from: number, { effects, flow }: Frame): readonly Effect[] {
  const caught: Effect[] = [];
  for (const effect of effects.splice(from)) {
    const answers =
      effect.kind === "thrown"
        ? types.map((type) => isInstanceOf(effect.value, () => flow.java.resolve(type), flow))
        : [];
    if (answers.includes(true)) caught.push(effect);
    else if (!answers.includes(undefined)) effects.push(effect);
  }
  return caught;
}

function executeCatch({ name, types, body }: CatchClause, caught: readonly Effect[], frame: Frame): boolean {
  const unseen = types.map((type) => exactly(frame.flow.java.resolve(type)));
  return handling(caught, frame, (seen) => {
    frame.variables.set(name, anyOf([seen, ...unseen]));
    return execute(body, frame);
  });
}

/** Runs a handler on caught exceptions. Those that it throws again keep the place that first threw them. */
export function handling<Result>(caught: readonly Effect[], frame: Frame, handle: (errors: Value) => Result): Result {
  const from = frame.effects.length;
  const result = handle(anyOf(caught.map((effect) => effect.value)));
  for (const effect of frame.effects.splice(from)) {
    const again = optionsOf(effect.value).map((value) => ({ value, first: caught.find((one) => one.value === value) }));
    if (again.every(({ first }) => !first)) frame.effects.push(effect);
    else frame.effects.push(...again.map(({ value, first }) => ({ ...effect, value, trail: (first ?? effect).trail })));
  }
  return result;
}
