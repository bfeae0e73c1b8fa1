import type { Rule } from "../rule";
import { accuracyRules } from "./accuracy";
import { designRules } from "./design";
import { documentationRules } from "./documentation";
import { exposureRules } from "./exposure";
import { namingRules } from "./naming";
import { overlappingRoute } from "./overlap";
import { runtimeRules } from "./runtime";

const unknownRule: Rule = {
  id: "unknown-rule",
  level: "warning",
  title: "A setting for a rule that does not exist",
  reason: "The setting has no effect, so a build may pass that was meant to fail.",
  remedy: 'Correct the id under "checks".',
  check: ({ checkLevels }) =>
    checkLevels
      .filter(({ name }) => !rules.some(({ id }) => id === name))
      .map(({ name }) => ({ message: `The settings give a level to "${name}", which is not a rule.` })),
};

export const rules: readonly Rule[] = [
  ...runtimeRules,
  ...accuracyRules,
  overlappingRoute,
  ...documentationRules,
  unknownRule,
  ...exposureRules,
  ...designRules,
  ...namingRules,
];
