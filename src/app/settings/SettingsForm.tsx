import { useId, type ChangeEvent, type ReactNode } from "react";
import type { Settings } from "../../model";
import type { Docs } from "../../storage";
import { ANALYSIS, PRESENTATION, type Field } from "./fields";

interface Props {
  readonly edits: Settings;
  readonly docs: Docs;
  readonly onChange: (edits: Settings) => void;
}

export function SettingsForm({ edits, docs, onChange }: Props): ReactNode {
  const { title, version } = docs.model.info;
  const inherited = { title, version, ...docs.fileSettings };
  const controlOf = (field: Field): ReactNode => (
    <Control
      key={field.label}
      field={field}
      value={field.read(edits)}
      inherited={field.read(inherited)}
      onChange={(text) => onChange({ ...edits, ...field.write(text, edits) })}
    />
  );
  return (
    <div className="settings-body settings-form">
      <h3>What readers see</h3>
      {PRESENTATION.map(controlOf)}
      <Logo logo={edits.logo} onChange={(logo) => onChange({ ...edits, logo })} />
      <h3>How the code is read</h3>
      {ANALYSIS.map(controlOf)}
    </div>
  );
}

interface ControlProps {
  readonly field: Field;
  readonly value?: string;
  readonly inherited?: string;
  readonly onChange: (text: string) => void;
}

function Control({ field: { label, hint, control }, value, inherited, onChange }: ControlProps): ReactNode {
  const id = useId();
  const shared = {
    id,
    className: "input",
    defaultValue: value,
    "aria-describedby": hint && `${id}-hint`,
    onChange: ({ target }: ChangeEvent<{ value: string }>) => onChange(target.value.trim()),
  };
  return (
    <div className="form-field">
      <label htmlFor={id}>{label}</label>
      {control === "line" && <input {...shared} placeholder={inherited} />}
      {control === "lines" && <textarea {...shared} rows={3} placeholder={inherited} />}
      {typeof control !== "string" && (
        <select {...shared}>
          <option value="">As the project says</option>
          {control.map(([option, text]) => (
            <option key={option} value={option}>
              {text}
            </option>
          ))}
        </select>
      )}
      {hint && (
        <small id={`${id}-hint`} className="muted">
          {hint}
        </small>
      )}
    </div>
  );
}

function Logo({ logo, onChange }: { readonly logo?: string; readonly onChange: (logo?: string) => void }): ReactNode {
  function read({ target }: ChangeEvent<HTMLInputElement>): void {
    const file = target.files?.[0];
    if (!file) return;
    const reader = new FileReader();
    reader.addEventListener("load", () => onChange(String(reader.result)));
    reader.readAsDataURL(file);
    target.value = "";
  }
  return (
    <div className="form-field">
      <span>Logo</span>
      <div className="app-row">
        {logo && <img src={logo} alt="The logo" height={32} />}
        <label className="button">
          Choose an image
          <input type="file" accept="image/*" className="visually-hidden" onChange={read} />
        </label>
        {logo && (
          <button type="button" className="button quiet" onClick={() => onChange(undefined)}>
            Remove
          </button>
        )}
      </div>
    </div>
  );
}
