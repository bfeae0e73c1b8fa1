import type { ReactNode } from "react";
import { exporters } from "../../export";
import type { ApiModel } from "../../model";
import { Icon, Menu, MenuItem } from "../../viewer/ui";
import { showDialog, useApp } from "../state/store";
import type { Baseline } from "../versions/use-changes";
import { ExportDialog } from "./ExportDialog";
import { runExport } from "./run-export";

export function ExportMenu({ model, baseline }: { readonly model: ApiModel; readonly baseline?: Baseline }): ReactNode {
  const showsOptions = useApp((state) => state.dialog?.kind === "export");
  const label = (
    <>
      <Icon name="download" />
      <span className="wide-only">Export</span>
    </>
  );
  return (
    <>
      <Menu label={label} className="button primary">
        <div className="app-menu-columns">
          {exporters.map((exporter) => (
            <MenuItem key={exporter.id} hint={exporter.hint} onSelect={() => runExport({ exporter }, model)}>
              {exporter.label}
            </MenuItem>
          ))}
        </div>{" "}
        <div className="app-menu-foot">
          <MenuItem
            icon="settings"
            hint="One service, API, group or audience; YAML; reports"
            onSelect={() => showDialog({ kind: "export" })}
          >
            With options…
          </MenuItem>
        </div>
      </Menu>
      {showsOptions && (
        <ExportDialog
          model={model}
          baselineName={baseline?.name}
          onExport={(request) => runExport(request, model, baseline)}
        />
      )}
    </>
  );
}
