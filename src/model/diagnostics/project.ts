export const projectDiagnostics = {
  "project-file-unreadable": { level: "warning", text: "{name} was left out: {reason}." },
} as const;
