import { useState, type ReactNode } from "react";
import { exporters, type ExportOptions } from "../../export";
import type { ApiModel } from "../../model";
import { FormDialog } from "../shell/FormDialog";
import type { ExportRequest, Scope } from "./run-export";

interface Props {
  readonly model: ApiModel;
  readonly baselineName?: string;
  readonly onExport: (request: ExportRequest) => void;
}

interface Narrowing {
  readonly key: keyof Scope;
  readonly label: string;
  readonly choices: readonly { readonly id: string; readonly name: string }[];
}

function narrowingsOf({ services, apis, groups, operations }: ApiModel): readonly Narrowing[] {
  const audiences = [...new Set(operations.flatMap((operation) => operation.audiences ?? []))].sort();
  const all: Narrowing[] = [
    { key: "service", label: "Service", choices: services.length > 1 ? services : [] },
    { key: "api", label: "API", choices: apis.map(({ id, title }) => ({ id, name: title ?? id })) },
    { key: "group", label: "Group", choices: groups.length > 1 ? groups : [] },
    { key: "audience", label: "Audience", choices: audiences.map((id) => ({ id, name: id })) },
  ];
  return all.filter(({ choices }) => choices.length > 0);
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
