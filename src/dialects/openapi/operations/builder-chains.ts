import { constantText, type Expression, type Method } from "../../../java";
import {
  argumentsIn,
  callsIn,
  codeIn,
  followed,
  helperOf,
  localsOf,
  type Placed,
} from "../../../java/configuration-code";
import type { DialectContext } from "../../facts";

const MAX_DEPTH = 4;

/** One call on a builder or a bean, by the property that it sets: `title`, for `setTitle` too. */
interface Step {
  readonly name: string;
  readonly values: readonly Placed[];
}

/** An object of Swagger's model, as configuration code builds it. Only what is given as a constant can be read. */
export class Built {
  readonly steps: readonly Step[];
  /** In lower case. Empty unless the object starts from a `new` expression. */
  readonly className: string;

  constructor(
    placed: Placed | undefined,
    private readonly context: DialectContext,
  ) {
    const steps = stepsOf(placed, 0);
    this.steps = steps;
    this.className = steps[0]?.name.match(/^new (?:.*\.)?(.*)/)?.[1]?.toLowerCase() ?? "";
  }

  value(name: string): Placed | undefined {
    const placed = this.steps.findLast((step) => step.name === name)?.values[0];
    return placed && followed(placed);
  }

  child(name: string): Built {
    return new Built(this.steps.findLast((step) => step.name === name)?.values[0], this.context);
  }

  text(name: string): string | undefined {
    return textOf(this.value(name), this.context);
  }

  /** `HEADER`, for `In.HEADER` and for `In.HEADER.toString()`. */
  symbol(name: string): string | undefined {
    const written = this.value(name)?.expression;
    const constant = written?.kind === "call" ? written.target : written;
    return constant?.kind === "member" || constant?.kind === "name" ? constant.name : undefined;
  }
}

export function textOf(placed: Placed | undefined, { java }: DialectContext): string | undefined {
  const value = placed && java.evaluate(followed(placed).expression);
  return value && value.kind !== "symbol" ? constantText(value) : undefined;
}

export function returnedBy(method: Method, given: readonly Placed[] = []): Placed | undefined {
  const [expression] = codeIn(method.body()).flatMap((code) => (code.kind === "return" ? (code.value ?? []) : []));
  return expression && { expression, locals: localsOf(method, given) };
}

/** The calls of a chain, those made on the variable that holds it, and those in a helper that builds it. */
function stepsOf(placed: Placed | undefined, depth: number): readonly Step[] {
  if (!placed || depth > MAX_DEPTH) return [];
  const { locals } = placed;
  const steps: Step[] = [];
  const add = (chain: Expression): Expression => {
    let at = chain;
    for (; at.kind === "call" && at.target; at = at.target) {
      const name = at.name.replace(/^set(.)/, (_whole, first: string) => first.toLowerCase());
      steps.unshift({ name, values: argumentsIn(at, locals) });
    }
    return at;
  };
  const start = add(placed.expression);
  if (start.kind === "new" && start.type.kind === "named")
    return [{ name: `new ${start.type.name}`, values: [] }, ...steps];
  const helper = start.kind === "call" && helperOf(start);
  if (helper) return [...stepsOf(returnedBy(helper, argumentsIn(start, locals)), depth + 1), ...steps];
  const held = start.kind === "name" ? locals.get(start.name) : undefined;
  if (!held || start.kind !== "name") return steps;
  for (const call of callsIn(start.scope.method?.body())) {
    if (call !== placed.expression && call.target?.kind === "name" && call.target.name === start.name) add(call);
  }
  return [...stepsOf(held, depth + 1), ...steps];
}
