import type { ApiModel, CheckLevel, Finding, Operation } from "../model";

const MOST_SINGLE_FINDINGS = 10;

/** What a rule found, before it is given the rule's id and level. */
export type Fault = Omit<Finding, "ruleId" | "level">;

export interface Rule {
  /** Its key under `checks` in the settings. */
  readonly id: string;
  readonly level: CheckLevel;
  readonly title: string;
  readonly reason: string;
  readonly remedy: string;
  /** A rule that says the same and more. Where that one fires at this level or above, this one is silent. */
  readonly impliedBy?: string;
  check(model: ApiModel): readonly Fault[];
}

export function faultAt(operation: Operation, message: string, origin = operation.origin): Fault {
  return { message, operationId: operation.id, origin };
}

/** A check that looks at one operation at a time, and gives a message for each fault. */
export function each<Kind extends Operation>(
  operationsOf: (model: ApiModel) => readonly Kind[],
  messagesOf: (operation: Kind, model: ApiModel) => string | readonly string[] | false | undefined,
): Rule["check"] {
  return (model) =>
    operationsOf(model).flatMap((operation) =>
      [messagesOf(operation, model) || []].flat().map((message) => faultAt(operation, message)),
    );
}

export function allOperations(model: ApiModel): readonly Operation[] {
  return model.operations;
}

export function placeOf({ origin }: Pick<Finding, "origin">): string {
  return `${origin?.file}:${origin?.line}`;
}

/** A habit of the whole API is a decision, and is worth one finding and not hundreds. */
export function onceIfHabit(check: Rule["check"]): Rule["check"] {
  return (model) => {
    const faults = check(model);
    const [first] = faults;
    if (!first || faults.length <= MOST_SINGLE_FINDINGS) return faults;
    return [{ ...first, message: `${first.message} The same goes for ${faults.length - 1} more.` }];
  };
}
