// Of Monaco's languages, only Java and JSON. Its JSON mode loads all editor features, and those that arrive after the
// first editor was made miss their services, so they are loaded here.

import "monaco-editor/languages/features/json/jsonMode";
import "monaco-editor/languages/definitions/java/register";
import { editor } from "monaco-editor/editor";

export { editor, MarkerSeverity, Range } from "monaco-editor/editor";

self.MonacoEnvironment = {
  getWorker: (_id, label) =>
    label === "json"
      ? new Worker(new URL("monaco-editor/languages/features/json/json.worker.js", import.meta.url), { type: "module" })
      : new Worker(new URL("monaco-editor/editor/editor.worker.js", import.meta.url), { type: "module" }),
};

// Monaco cannot read CSS variables. These are the page's --bg, --text-muted and --bg-subtle.
for (const [name, base, background, muted, subtle] of [
  ["light", "vs", "#ffffff", "#5d667a", "#f8f9fb"],
  ["dark", "vs-dark", "#101216", "#969eb0", "#1a1d25"],
] as const) {
  editor.defineTheme(name, {
    base,
    inherit: true,
    rules: [
      { token: "comment", foreground: muted },
      ...(name === "light" ? [{ token: "annotation", foreground: "#945000" }] : []),
    ],
    colors: {
      "editor.background": background,
      "editor.lineHighlightBackground": subtle,
      "editor.lineHighlightBorder": subtle,
      "editor.placeholder.foreground": muted,
      "editorLineNumber.foreground": muted,
    },
  });
}
