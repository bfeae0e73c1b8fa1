import { jsonDefaults } from "monaco-editor/languages/features/json/register";
import type { ReactNode } from "react";
import { settingsJsonSchema } from "../../settings";
import { CodeEditor, type CodeEditorProps } from "./CodeEditor";

// The schema gives completion and hovers. Mistakes are marked by the reader of settings, whose word counts.
jsonDefaults.setDiagnosticsOptions({
  validate: false,
  enableSchemaRequest: false,
  schemas: [{ uri: "restdrop://settings", fileMatch: ["*"], schema: settingsJsonSchema() }],
});

export function SettingsEditor(props: Omit<CodeEditorProps, "label" | "language">): ReactNode {
  return <CodeEditor {...props} label="Settings as JSON" language="json" />;
}
