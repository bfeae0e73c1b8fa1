export const settingsDiagnostics = {
  "setting-invalid": { level: "error", text: "{reason}" },
  "pattern-invalid": { level: "error", text: "The pattern {name} is not a regular expression, and matches nothing." },
  "setting-unusable": { level: "warning", text: "The setting {name} has no effect: {reason}." },
  "settings-imported": { level: "info", text: "Settings were imported from {name} ({tool}).{ignored}" },
  "endpoints-filtered": { level: "info", text: "The settings include and exclude leave out {count}." },
  "tag-unusable": { level: "warning", text: "{name} was skipped: {reason}." },
  "websocket-message": { level: "warning", text: "{name} is not documented: {reason}." },
} as const;
