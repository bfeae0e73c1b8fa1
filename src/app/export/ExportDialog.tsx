import { useState, type ReactNode } from "react";
import { exporters, narrowingChoices, type ExportOptions, type Narrowing } from "../../export";
import type { ApiModel } from "../../model";
import { FormDialog } from "../shell/FormDialog";
import type { ExportRequest } from "./run-export";

interface Props {
  readonly model: ApiModel;
  readonly baselineName?: string;
  readonly onExport: (request: ExportRequest) => void;
}

const LABELS = { service: "Service", api: "API", group: "Group", audience: "Audience" } as const;

/** Every endpoint has a service and a group, so a single one of those is no choice. */
function narrowingsOf(model: ApiModel) {
  const choices = narrowingChoices(model);
  return (Object.keys(LABELS) as (keyof Narrowing)[])
    .map((key) => ({ key, label: LABELS[key], choices: choices[key] }))
    .filter(({ key, choices: { length } }) => length > (key === "service" || key === "group" ? 1 : 0));
}

export function ExportDialog({ model, baselineName, onExport }: Props): ReactNode {
  const [formatId, setFormatId] = useState<string>();
  const exporter = exporters.find(({ id }) => id === formatId) ?? exporters[0];
  if (!exporter) return null;
  const narrowings = narrowingsOf(model);
  const options = exporter.options?.filter((option) => option !== "changes" || baselineName !== undefined) ?? [];
  const labels: Record<keyof ExportOptions, string> = {
    yaml: "As YAML",
    split: "One file per group",
    quality: "Include the quality report",
    changes: `Include the changes since ${baselineName}`,
  };
  const submit = (value: (name: string) => string): void => {
    const scope = Object.fromEntries(narrowings.flatMap(({ key }) => (value(key) ? [[key, value(key)]] : [])));
    onExport({ exporter, scope, options: options.filter(value) });
  };
  return (
    <FormDialog title="Export with options" action="Download" onSubmit={submit}>
      <label className="form-field">
        <span>Format</span>
        <select
          className="input"
          value={exporter.id}
          data-autofocus
          onChange={({ target }) => setFormatId(target.value)}
        >
          {exporters.map(({ id, label }) => (
            <option key={id} value={id}>
              {label}
            </option>
          ))}
        </select>
        <span className="muted">{exporter.hint}</span>
      </label>
      {narrowings.map(({ key, label, choices }) => (
        <label key={key} className="form-field">
          <span>{label}</span>
          <select className="input" name={key}>
            <option value="">All</option>
            {choices.map(({ id, name }) => (
              <option key={id} value={id}>
                {name}
              </option>
            ))}
          </select>
        </label>
      ))}
      {options.map((option) => (
        <label key={option} className="app-check">
          <input type="checkbox" name={option} />
          {labels[option]}
        </label>
      ))}
    </FormDialog>
  );
}
