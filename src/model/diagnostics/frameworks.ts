export const frameworkDiagnostics = {
  "handler-failed": { level: "error", text: "{name} could not be documented: {reason}." },
  "mappings-unserved": { level: "info", text: "{name} has mappings, but no controller in the sources serves them." },
  "placeholder-unknown": { level: "warning", text: "No application.* file gives a value for {name} in this path." },
  "locator-unresolved": { level: "warning", text: "The sub-resource that {name} returns is not in the sources." },
  "locator-limit": { level: "warning", text: "Sub-resources under {name} were cut off after {limit} routes." },
  "prefix-unknown": {
    level: "warning",
    text: "The path prefix {name}, or the controllers that get it, could not be worked out. Set pathPrefix.",
  },
  "route-unreadable": { level: "warning", text: "A route of {name} is built at run time, and is left out." },
  "parameters-unknown": {
    level: "warning",
    text: "No source was given for {name}, so its request parameters are not known. Add its sources jar.",
  },
} as const;
