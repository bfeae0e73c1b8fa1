import { useId, useMemo, type ReactNode } from "react";
import type { Field, HttpOperation } from "../../model";
import { bodyChoices, checkJsonText, exampleBodyDraft, isFile, isJson, type BodyDraft } from "../../requests";
import { Picker } from "../parts/choices";
import { useSite } from "../state/site";
import { Icon } from "../ui";
import type { Files } from "./send";
import { FieldDetail, problemText, ValueInput } from "./ValueInput";

const MOST_PROBLEMS = 6;
const ROWS = { least: 4, most: 18 };

interface BodyFormProps {
  readonly operation: HttpOperation;
  readonly body: BodyDraft;
  readonly files: Files;
  readonly onChange: (body: BodyDraft) => void;
  readonly onFiles: (files: Files) => void;
}

export function BodyForm({ operation, body, files, onChange, onFiles }: BodyFormProps): ReactNode {
  const { model, words } = useSite();
  const choices = useMemo(() => bodyChoices(model, operation), [model, operation]);
  const { choice } = body;

  function choose(index: number): void {
    onFiles(new Map());
    onChange(exampleBodyDraft(model, choices[index] ?? choice));
  }

  /** Keeps the files, and gives their names for the snippets. */
  function keep(name: string, chosen: readonly File[]): string {
    onFiles(new Map(files).set(name, chosen));
    return chosen.map((file) => file.name).join("\n");
  }

  return (
    <fieldset>
      <legend>
        {words.requestBody} {choices.length === 1 && <span className="media-types">{choice.mediaType}</span>}
      </legend>
      {choices.length > 1 && (
        <Picker
          name={words.mediaType}
          choices={choices.map(({ mediaType }) => ({ label: mediaType }))}
          selected={choices.findIndex(({ mediaType }) => mediaType === choice.mediaType)}
          onSelect={choose}
        />
      )}
      {choice.kind === "text" && <BodyEditor body={body} onChange={onChange} />}
      {choice.kind === "file" && (
        <FileInput
          field={{ name: words.file, type: choice.content.type, required: operation.body?.required ?? false }}
          chosen={files.get("")}
          onChoose={(chosen) => onChange({ ...body, text: keep("", chosen) })}
        />
      )}
      {choice.parts.map((part, index) => {
        const setPart = (value: string): void => onChange({ ...body, parts: body.parts.with(index, value) });
        return isFile(part.type) ? (
          <FileInput
            key={index}
            field={part}
            chosen={files.get(part.name)}
            onChoose={(chosen) => setPart(keep(part.name, chosen))}
          />
        ) : (
          <ValueInput key={index} field={part} value={body.parts[index] ?? ""} onChange={setPart} />
        );
      })}
    </fieldset>
  );
}

function BodyEditor({ body, onChange }: Pick<BodyFormProps, "body" | "onChange">): ReactNode {
  const site = useSite();
  const id = useId();
  const { choice, text } = body;
  const problems =
    isJson(choice.mediaType) && text !== "" ? checkJsonText(site.model, choice.content.type, text) : undefined;
  return (
    <>
      <textarea
        className="input body-editor"
        aria-label={site.words.requestBody}
        aria-invalid={Boolean(problems?.length)}
        aria-describedby={id}
        rows={Math.min(ROWS.most, Math.max(ROWS.least, text.split("\n").length))}
        spellCheck={false}
        value={text}
        onChange={(event) => onChange({ ...body, text: event.target.value })}
      />
      <div id={id} aria-live="polite">
        {problems?.length === 0 && (
          <p className="hint fits">
            <Icon name="check" size={13} /> {site.words.fitsSchema}
          </p>
        )}
        {problems?.slice(0, MOST_PROBLEMS).map((problem, index) => (
          <p key={index} className="problem">
            {problemText(problem, site)}
          </p>
        ))}
        {problems && problems.length > MOST_PROBLEMS && (
          <p className="hint">{site.words.more(problems.length - MOST_PROBLEMS)}</p>
        )}
      </div>
    </>
  );
}

interface FileInputProps {
  readonly field: Field;
  readonly chosen?: readonly File[];
  readonly onChoose: (files: readonly File[]) => void;
}

function FileInput({ field, chosen = [], onChoose }: FileInputProps): ReactNode {
  const id = useId();
  return (
    <div className="input-row">
      <div>
        <label htmlFor={id}>{field.name}</label> <FieldDetail field={field} />
      </div>
      <input
        id={id}
        className="input"
        type="file"
        aria-invalid={field.required && chosen.length === 0}
        multiple={field.type.kind === "list"}
        onChange={(event) => onChoose([...(event.target.files ?? [])])}
      />
    </div>
  );
}
