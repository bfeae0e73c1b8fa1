// Only the parts of Monaco that editing Java and JSON needs.
import "monaco-editor/features/bracketMatching/register";
import "monaco-editor/features/clipboard/register";
import "monaco-editor/features/codeEditor/register";
import "monaco-editor/features/codicon/register";
import "monaco-editor/features/comment/register";
import "monaco-editor/features/contextmenu/register";
import "monaco-editor/features/find/register";
import "monaco-editor/features/folding/register";
import "monaco-editor/features/gotoError/register";
import "monaco-editor/features/hover/register";
import "monaco-editor/features/linesOperations/register";
import "monaco-editor/features/multicursor/register";
import "monaco-editor/features/placeholderText/register";
import "monaco-editor/features/toggleTabFocusMode/register";
import "monaco-editor/features/wordOperations/register";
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
