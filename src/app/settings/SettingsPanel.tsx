import { useState, type ReactNode } from "react";
import { SETTINGS_VERSION, type Settings } from "../../model";
import { mergeSettings, parseSettings } from "../../settings";
import type { Docs, ProjectRecord } from "../../storage";
import { Icon } from "../../viewer/ui";
import { SettingsEditor, type Marker } from "../editor";
import { download } from "../files/download";
import { PanelHeader } from "../workspace/PanelHeader";
import { editSettings } from "../state/editing";
import { showPanel } from "../state/store";
import "./settings.css";
import { SettingsForm } from "./SettingsForm";

const FILE_NAME = "restdrop.json";
const VIEWS = { form: "Common", json: "All, as JSON", imports: "From your files" } as const;

const asJson = (settings: Settings): string => `${JSON.stringify(settings, undefined, 2)}\n`;

export function SettingsPanel({ record, docs }: { readonly record: ProjectRecord; readonly docs: Docs }): ReactNode {
  const [view, setView] = useState<keyof typeof VIEWS>("form");
  const [edits, setEdits] = useState(record.settings);
  const [problems, setProblems] = useState<readonly Marker[]>([]);

  /** Settings with a mistake are not applied: the last good ones stay in force. */
  function apply(json: string): void {
    const parsed = parseSettings(json.trim() === "" ? "{}" : json, FILE_NAME);
    const where = (key: string, line: number): string =>
      [view === "json" && `Line ${line}`, key].filter(Boolean).join(", ");
    setProblems(
      parsed.problems.map(({ key, line, message }) => ({
        level: "error",
        line,
        message: `${where(key, line)}: ${message}`,
      })),
    );
    if (!parsed.settings || parsed.problems.length > 0) return;
    setEdits(parsed.settings);
    editSettings(record.id, parsed.settings);
  }

  const merged = (): Settings => ({ settingsVersion: SETTINGS_VERSION, ...mergeSettings(docs.fileSettings, edits) });
  return (
    <>
      <PanelHeader title="Settings">
        <button type="button" className="button" onClick={() => download(FILE_NAME, asJson(merged()))}>
          <Icon name="download" />
          Download {FILE_NAME}
        </button>
      </PanelHeader>
      <div className="settings-views">
        {(Object.keys(VIEWS) as (keyof typeof VIEWS)[]).map((one) => (
          <button
            key={one}
            type="button"
            aria-pressed={one === view}
            onClick={() => {
              setView(one);
              setProblems([]);
            }}
          >
            {VIEWS[one]}
          </button>
        ))}
      </div>
      {view === "form" && <SettingsForm edits={edits} docs={docs} onChange={(changed) => apply(asJson(changed))} />}
      {view === "json" && <SettingsEditor initialText={asJson(edits)} markers={problems} onChange={apply} />}
      {view === "imports" && <Imports docs={docs} />}
      <p className="app-footnote" role="status" data-tone={problems[0] && "danger"}>
        {problems[0]
          ? `Not applied. ${problems[0].message}`
          : "What you set here applies at once, over what your files say."}
      </p>
    </>
  );
}

function Imports({ docs: { imports, fileSettings } }: { readonly docs: Docs }): ReactNode {
  if (imports.length === 0) {
    return (
      <p className="app-placeholder">
        This project has no {FILE_NAME}, and no configuration of another documentation tool.
      </p>
    );
  }
  return (
    <div className="settings-body app-stack">
      {imports.map(({ file, tool, ignoredKeys }) => (
        <section key={`${tool} ${file}`} className="settings-import">
          <div className="app-row">
            <button type="button" onClick={() => showPanel({ kind: "source", origin: { file, line: 1 } })}>
              {file}
            </button>
            <span className="badge">{tool}</span>
          </div>
          <p className="muted">{ignoredKeys.length > 0 ? "Imported. These keys had no effect:" : "Imported."}</p>
          {ignoredKeys.length > 0 && <code>{ignoredKeys.join(", ")}</code>}
        </section>
      ))}
      <h3>What they come to</h3>
      <pre>{asJson(fileSettings)}</pre>
    </div>
  );
}
