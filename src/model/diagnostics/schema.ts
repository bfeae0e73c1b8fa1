export const schemaDiagnostics = {
  "type-not-found": { level: "warning", text: "No source was given for {name}. Add its sources jar." },
} as const;
