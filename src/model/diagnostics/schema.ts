export const schemaDiagnostics = {
  "type-not-found": { level: "warning", text: "No source was given for {name}. Add its sources jar." },
  "parent-not-found": {
    level: "warning",
    text: "No source was given for {name}, so {child} may have more fields. Add its sources jar.",
  },
  "generic-limit": {
    level: "warning",
    text: "The type arguments of {name} grow past the limit of {limit}. What lies deeper is shown as any value.",
  },
  "type-replacement-invalid": { level: "warning", text: "The type replacement for {name} is not applied: {reason}." },
} as const;
