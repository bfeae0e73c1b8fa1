// The state of an enum constant or a static `new` object, traced through its constructor.
import type { Expression, Statement } from "../code";
import type { EnumConstant, Field, Method, TypeDeclaration } from "../declarations";
import type { Constant, JavaProject } from "../java-project";
import { declaredType, type ClassType } from "../types";
import { constantOf, UNKNOWN } from "./arithmetic";
import type { ConstantEvaluator, Environment } from "./constants";

type Instance = EnumConstant | Field;

interface State {
  readonly type: ClassType;
  readonly fields: Map<string, Constant>;
}

const DEEPEST_CALL = 12;

export class InstanceTracer {
  readonly #states = new Map<Instance, State | undefined>();
  #depth = 0;

  constructor(
    private readonly java: JavaProject,
    private readonly constants: ConstantEvaluator,
  ) {}

  valueOf(instance: Instance, member: string): Constant {
    if (this.#depth >= DEEPEST_CALL) return UNKNOWN;
    this.#depth++;
    const state = this.#stateOf(instance);
    const value =
      state && (member.endsWith("()") ? this.#call(instance, state, member.slice(0, -2)) : this.#field(state, member));
    this.#depth--;
    return value ?? UNKNOWN;
  }

  #stateOf(instance: Instance): State | undefined {
    if (this.#states.has(instance)) return this.#states.get(instance);
    const creation = instance.kind === "constant" ? instance : instance.initializer();
    if (creation?.kind !== "constant" && creation?.kind !== "new") return undefined;
    const made = creation.kind === "constant" ? declaredType(creation.owner) : this.java.resolve(creation.type);
    const declaration = made.kind === "class" ? made.declaration : undefined;
    const state = declaration && {
      type: declaredType(creation.body ?? declaration),
      fields: new Map<string, Constant>(),
    };
    this.#states.set(instance, state);
    if (state)
      this.#construct(
        instance,
        state,
        declaration,
        creation.arguments.map((one) => this.constants.evaluate(one)),
        0,
      );
    return state;
  }

  #construct(
    instance: Instance,
    state: State,
    type: TypeDeclaration,
    values: readonly Constant[],
    depth: number,
  ): void {
    const constructor = chooseConstructor(this.java.membersOf(type).constructors, values);
    if (depth > DEEPEST_CALL || (!constructor && type.kind !== "record")) return;
    const parameters = constructor?.parameters ?? type.components;
    const locals = new Map(
      parameters.map(({ name, isVarargs }, index): [string, Constant] => [
        name,
        isVarargs ? { kind: "list", items: values.slice(index) } : (values[index] ?? UNKNOWN),
      ]),
    );
    const body = constructor?.body();
    // Generated and compact constructors set the fields that their parameters are named after.
    if (!body || parameters === type.components) for (const [name, value] of locals) state.fields.set(name, value);
    const environment = this.#environment(instance, state, locals);
    const evaluate = (expression: Expression): Constant => this.constants.evaluate(expression, environment);

    for (const statement of body?.statements ?? []) {
      const expression = statement.kind === "expression" ? statement.expression : undefined;
      if (
        expression?.kind === "call" &&
        !expression.target &&
        (expression.name === "this" || expression.name === "super")
      ) {
        const next = expression.name === "this" ? type : this.java.superclassOf(declaredType(type))?.declaration;
        if (next) this.#construct(instance, state, next, expression.arguments.map(evaluate), depth + 1);
      } else if (expression?.kind === "assign" && "name" in expression.target) {
        const { target, operator, value } = expression;
        const store = target.kind === "name" && locals.has(target.name) ? locals : state.fields;
        store.set(target.name, operator === "=" ? evaluate(unchecked(value)) : UNKNOWN);
      } else for (const name of assignedIn(statement)) state.fields.set(name, UNKNOWN);
    }
  }

  #environment(instance: Instance, state: State, locals?: ReadonlyMap<string, Constant>): Environment {
    return {
      variable: (name) => locals?.get(name) ?? state.fields.get(name),
      own: (member) => this.valueOf(instance, member),
    };
  }

  #field(state: State, name: string): Constant | undefined {
    const known = state.fields.get(name);
    const initializer = known
      ? undefined
      : this.java
          .fieldsOf(state.type)
          .find(({ member }) => member.name === name)
          ?.member.initializer();
    return known ?? (initializer && this.constants.evaluate(initializer));
  }

  #call(instance: Instance, state: State, name: string): Constant | undefined {
    const method = this.java
      .methodsNamed(state.type, name)
      .find(({ member }) => member.parameters.length === 0)?.member;
    if (method?.generatedFrom) return this.#field(state, method.generatedFrom.name);
    if (method) {
      const [only, ...rest] = method.body()?.statements ?? [];
      const result = only?.kind === "return" && rest.length === 0 ? only.value : undefined;
      return result && this.constants.evaluate(result, this.#environment(instance, state));
    }
    if (instance.kind !== "constant") return undefined;
    if (name === "ordinal") return constantOf(instance.owner.constants.indexOf(instance));
    return name === "name" || name === "toString" ? constantOf(instance.name) : undefined;
  }
}

/** `Objects.requireNonNull(x)` is `x`. */
function unchecked(value: Expression): Expression {
  return (value.kind === "call" && /^(requireNonNull|checkNotNull)$/.test(value.name) && value.arguments[0]) || value;
}

/** What a branch may overwrite. */
function assignedIn(statement: Statement | undefined): readonly string[] {
  switch (statement?.kind) {
    case "block":
      return statement.statements.flatMap(assignedIn);
    case "if":
      return [...assignedIn(statement.whenTrue), ...assignedIn(statement.whenFalse)];
    case "expression":
      return statement.expression.kind === "assign" && "name" in statement.expression.target
        ? [statement.expression.target.name]
        : [];
    default:
      return [];
  }
}

const KIND_OF_TYPE: readonly (readonly [RegExp, Constant["kind"]])[] = [
  [/^(String|CharSequence|char|Character)$/, "string"],
  [/^(byte|short|int|Integer|long|float|double|BigDecimal)$/i, "number"],
  [/^boolean$/i, "boolean"],
  [/^Class$/, "class"],
];

function chooseConstructor(constructors: readonly Method[], values: readonly Constant[]): Method | undefined {
  const possible = constructors.filter(({ parameters }) =>
    parameters.at(-1)?.isVarargs ? values.length >= parameters.length - 1 : values.length === parameters.length,
  );
  const fit = ({ parameters }: Method): number =>
    parameters.reduce((score, { type, isVarargs }, index) => {
      const kind = KIND_OF_TYPE.find(([pattern]) => "name" in type && pattern.test(type.name))?.[1] ?? "symbol";
      return score + (isVarargs ? -0.5 : Number(kind === values[index]?.kind));
    }, 0);
  return possible.reduce<Method | undefined>((best, one) => (!best || fit(one) > fit(best) ? one : best), undefined);
}
