import { useId, type ReactNode } from "react";
import type { Field } from "../../model";
import { checkTypedText, exampleText, typedText, type Problem } from "../../requests";
import { constraintWords, typeLabel } from "../../wording";
import { shapeOf } from "../tree/shape";
import { useSite, type Site } from "../state/site";
import { Icon, Menu, MenuItem } from "../ui";

interface TextInputProps {
  readonly label: string;
  readonly detail?: ReactNode;
  readonly value: string;
  readonly placeholder?: string;
  readonly suggestions?: readonly string[];
  readonly problem?: string;
  readonly isSecret?: boolean;
  readonly onChange: (value: string) => void;
}

export function TextInput({
  label,
  detail,
  value,
  placeholder,
  suggestions = [],
  problem,
  isSecret,
  onChange,
}: TextInputProps): ReactNode {
  const { words } = useSite();
  const id = useId();
  return (
    <div className="input-row">
      <div>
        <label htmlFor={id}>{label}</label> {detail}
      </div>
      <div className="input-with-menu">
        <input
          id={id}
          className="input"
          type={isSecret ? "password" : "text"}
          value={value}
          placeholder={placeholder}
          autoComplete="off"
          autoCapitalize="off"
          spellCheck={false}
          aria-invalid={problem !== undefined}
          aria-describedby={problem && `${id}-problem`}
          onChange={(event) => onChange(event.target.value)}
        />
        {suggestions.length > 1 && (
          <Menu
            className="button quiet small square"
            name={words.values}
            label={<Icon name="chevron-down" size={14} />}
          >
            {suggestions.map((one, index) => (
              <MenuItem key={index} checked={one === value} onSelect={() => onChange(one)}>
                {one}
              </MenuItem>
            ))}
          </Menu>
        )}
      </div>
      {problem && (
        <p id={`${id}-problem`} className="problem">
          {problem}
        </p>
      )}
    </div>
  );
}

interface ValueInputProps {
  readonly field: Field;
  readonly value: string;
  readonly onChange: (value: string) => void;
}

/** A parameter or a form field. A value that breaks a rule is pointed out, and can still be sent. */
export function ValueInput({ field, value, onChange }: ValueInputProps): ReactNode {
  const site = useSite();
  const { model } = site;
  const { type } = field;
  const shape = shapeOf(model, type);
  const isBoolean = type.kind === "scalar" && type.name === "boolean";
  const allowed =
    type.constraints?.enum ??
    (shape.kind === "values" ? shape.schema.values.map((one) => one.value) : isBoolean ? [true, false] : []);
  const [problem]: readonly Problem[] = value
    ? checkTypedText(model, type, value)
    : field.required
      ? [{ kind: "missing", path: "" }]
      : [];
  return (
    <TextInput
      label={field.name}
      detail={<FieldDetail field={field} />}
      value={value}
      placeholder={
        field.default !== undefined
          ? typedText(field.default)
          : shape.kind === "plain" && type.kind !== "map"
            ? undefined
            : exampleText(model, field)
      }
      suggestions={allowed.map(typedText)}
      problem={problem && problemText({ ...problem, path: field.name + problem.path.replace(/^\w/, ".$&") }, site)}
      onChange={onChange}
    />
  );
}

export function FieldDetail({ field }: { readonly field: Field }): ReactNode {
  const { model, words } = useSite();
  return (
    <span className="input-detail">
      {typeLabel(model, field.type)} {field.required && <span className="required">{words.isRequired}</span>}
    </span>
  );
}

export function problemText(problem: Problem, { model, words }: Site): string {
  const said = words.problems[problem.kind];
  if (problem.kind === "not-json") return `${said} ${problem.reason}`;
  const subject = problem.path || words.requestBody;
  if (problem.kind === "wrong-type") return `${subject} ${said} ${typeLabel(model, problem.expected)}`;
  const rule = problem.kind === "broken-rule" ? constraintWords(problem.rule, model.info.language).join(", ") : "";
  return `${subject} ${said} ${rule}`.trim();
}
