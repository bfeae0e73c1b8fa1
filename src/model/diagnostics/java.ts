export const javaDiagnostics = {
  "syntax-error": { level: "error", text: "Could not read {name}: {reason}." },
  "constant-unknown": { level: "warning", text: "The value of {name} could not be worked out from the sources." },
} as const;
