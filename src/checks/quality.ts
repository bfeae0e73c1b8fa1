import type { ApiModel, CheckLevel, Coverage, Finding, Operation, QualityReport } from "../model";
import { coverageOf } from "./coverage";
import { placeOf, type Rule } from "./rule";
import { rules } from "./rules";

const SEVERITY: Readonly<Record<CheckLevel, number>> = { off: 0, advice: 1, warning: 2, error: 3 };
const WEIGHTS: readonly (readonly [keyof Coverage, number])[] = [
  ["endpoints", 40],
  ["parameters", 25],
  ["fields", 25],
  ["statuses", 10],
];
const POINTS_PER_ERROR = 5;
const MOST_POINTS_FOR_ERRORS = 30;

export function isAtLeast(level: CheckLevel, threshold: CheckLevel): boolean {
  return SEVERITY[level] >= SEVERITY[threshold];
}

export function checkQuality(model: ApiModel): QualityReport {
  const findings = findingsOf(model);
  const fired = new Set(findings.map(({ ruleId }) => ruleId));
  const coverage = coverageOf(model, model.operations);
  const byGroup = new Map(model.groups.map(({ id }): [string, Operation[]] => [id, []]));
  for (const operation of model.operations) byGroup.get(operation.groupId)?.push(operation);
  return {
    score: scoreOf(coverage, findings),
    coverage,
    groups: Array.from(byGroup, ([groupId, operations]) => ({ groupId, coverage: coverageOf(model, operations) })),
    findings,
    rules: rules
      .filter(({ id }) => fired.has(id))
      .map(({ id, title, reason, remedy }) => ({ id, title, reason, remedy })),
  };
}

/** The gravest first, and then rule by rule. */
function findingsOf(model: ApiModel): readonly Finding[] {
  const levels = new Map(model.checkLevels.map(({ name, value }) => [name, value]));
  const byRule = new Map<string | undefined, readonly Finding[]>();
  for (const rule of rules) {
    const level = levels.get(rule.id) ?? rule.level;
    if (level !== "off") byRule.set(rule.id, apply(rule, level, model, byRule.get(rule.impliedBy) ?? []));
  }
  return [...byRule.values()].flat().sort((left, right) => SEVERITY[right.level] - SEVERITY[left.level]);
}

function apply(rule: Rule, level: Finding["level"], model: ApiModel, implying: readonly Finding[]): readonly Finding[] {
  const covered = new Set(implying.filter((finding) => isAtLeast(finding.level, level)).map(placeOf));
  // A method with several routes is still one thing to mend.
  const distinct = new Map<string, Finding>();
  for (const fault of rule.check(model)) {
    const key = `${placeOf(fault)} ${fault.message}`;
    if (!covered.has(placeOf(fault)) && !distinct.has(key)) distinct.set(key, { ruleId: rule.id, level, ...fault });
  }
  return [...distinct.values()];
}

function scoreOf(coverage: Coverage, findings: readonly Finding[]): number {
  let [earned, possible] = [0, 0];
  for (const [aspect, weight] of WEIGHTS.filter(([one]) => coverage[one].total > 0)) {
    earned += (weight * coverage[aspect].documented) / coverage[aspect].total;
    possible += weight;
  }
  const errors = findings.filter(({ level }) => level === "error").length;
  const penalty = Math.min(errors * POINTS_PER_ERROR, MOST_POINTS_FOR_ERRORS);
  return Math.max(0, Math.floor(possible > 0 ? (100 * earned) / possible : 100) - penalty);
}
