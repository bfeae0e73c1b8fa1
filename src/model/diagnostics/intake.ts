export const intakeDiagnostics = {
  "file-too-large": { level: "warning", text: "{name} was left out: it is larger than the limit of {limit}." },
  "project-too-large": {
    level: "warning",
    text: "{name} and {others} other files were left out: the project is past the limit of {limit}.",
  },
  "archive-too-deep": {
    level: "warning",
    text: "{name} was not opened: archives may be nested {limit} deep at most.",
  },
  "file-unreadable": { level: "warning", text: "{name} was left out: {reason}." },
  "encoding-guessed": {
    level: "warning",
    text: 'Not UTF-8, so read as {encoding}: {files}. If the text looks wrong, set "encoding".',
  },
  "encoding-damaged": {
    level: "warning",
    text: '{name} has bytes that are not valid {encoding}. They are shown as \uFFFD. Mend the file, or set "encoding".',
  },
  "other-language": {
    level: "warning",
    text: "{name} is a {language} controller. Only Java is read, so its endpoints are missing.",
  },
} as const;
