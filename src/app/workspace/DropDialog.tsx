import { useState, type ReactNode } from "react";
import type { ProjectRecord } from "../../storage";
import type { Choice } from "../files/choice";
import { FormDialog, NameField } from "../shell/FormDialog";
import { addSources, importAsNew, importAsVersion, replaceSources } from "../state/importing";
import { suggestedVersionName } from "../state/versions";

const PURPOSES = {
  add: ["Add it to this project", "More sources, such as a library's DTOs, or a newer copy of a file."],
  replace: ["It is this project's new version", "It takes the place of the sources. Your settings stay."],
  compare: ["Compare this project with it", "It is kept as an older version, and Changes shows the difference."],
  open: ["Open it as another project", "This project stays as it is."],
} as const;

type Purpose = keyof typeof PURPOSES;

function likelyPurpose({ name }: Choice, record: ProjectRecord): Purpose {
  if (/\.(jar|java)\b|restdrop\.json/i.test(name)) return record.sourcesId ? "add" : "open";
  if (/\.(html?|json)$/i.test(name)) return "compare";
  return name.startsWith(record.inputName) ? "replace" : "open";
}

export function DropDialog({ record, choice }: { readonly record: ProjectRecord; readonly choice: Choice }): ReactNode {
  const [purpose, setPurpose] = useState(likelyPurpose(choice, record));
  const [keepsVersion, setKeepsVersion] = useState(true);
  const offered = (Object.keys(PURPOSES) as Purpose[]).filter((one) => one !== "add" || record.sourcesId);
  const run: Record<Purpose, (versionName: string) => Promise<void>> = {
    add: () => addSources(record.id, choice),
    replace: (versionName) => replaceSources(record.id, choice, keepsVersion ? versionName : undefined),
    compare: () => importAsVersion(record.id, choice),
    open: () => importAsNew(choice),
  };
  return (
    <FormDialog
      title={`What to do with ${choice.name}?`}
      action="Continue"
      onSubmit={(value) => run[purpose](value("name"))}
    >
      <div className="project-purposes" role="radiogroup" aria-label="What to do with it">
        {offered.map((one) => (
          <label key={one}>
            <input
              type="radio"
              name="purpose"
              checked={one === purpose}
              data-autofocus={one === purpose || undefined}
              onChange={() => setPurpose(one)}
            />
            <strong>{PURPOSES[one][0]}</strong>
            <span className="muted">{PURPOSES[one][1]}</span>
          </label>
        ))}
      </div>
      {purpose === "replace" && (
        <label className="app-check">
          <input type="checkbox" checked={keepsVersion} onChange={() => setKeepsVersion(!keepsVersion)} />
          Keep the earlier one, to see what changed
        </label>
      )}
      {purpose === "replace" && keepsVersion && (
        <NameField label="Name of the earlier version" suggestion={suggestedVersionName(record)} />
      )}
    </FormDialog>
  );
}
