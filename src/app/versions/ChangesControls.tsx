import type { ReactNode } from "react";
import type { ProjectRecord } from "../../storage";
import { Icon } from "../../viewer/ui";
import { FileInput } from "../shell/FileInput";
import { importAsVersion } from "../state/importing";
import { showDialog, useApp } from "../state/store";
import { CURRENT_NAME, useCompared } from "./use-changes";
import "./versions.css";

export function ChangesControls({ record }: { readonly record: ProjectRecord }): ReactNode {
  const { from, to } = useCompared(record);
  const options = record.versions.map(({ id, name }) => (
    <option key={id} value={id}>
      {name}
    </option>
  ));
  return (
    <div className="versions-controls">
      {from && (
        <>
          <label className="form-field">
            <span>From</span>
            <select
              className="input"
              value={from.id}
              onChange={({ target }) => useApp.setState({ comparison: { from: target.value, to: to?.id } })}
            >
              {options}
            </select>
          </label>
          <label className="form-field">
            <span>To</span>
            <select
              className="input"
              value={to?.id ?? ""}
              onChange={({ target }) => useApp.setState({ comparison: { from: from.id, to: target.value } })}
            >
              {options}
              <option value="">{CURRENT_NAME}</option>
            </select>
          </label>
        </>
      )}
      <button type="button" className="button" onClick={() => showDialog({ kind: "versions" })}>
        <Icon name="history" />
        {from ? "Versions…" : "Save a version…"}
      </button>
      <label className="button" title="Older sources, a model or an HTML file made by Restdrop">
        <Icon name="upload" />
        Compare with a file…
        <FileInput takes="files" onChoose={(choice) => importAsVersion(record.id, choice)} />
      </label>
    </div>
  );
}
