import type { ReactNode } from "react";
import { counted } from "../../model";
import type { ProjectRecord, Version } from "../../storage";
import { Dialog, Icon, Menu, MenuItem } from "../../viewer/ui";
import { FormDialog, NameField } from "../shell/FormDialog";
import { absorbEarlier } from "../state/importing";
import { closeDialog } from "../state/store";
import { deleteVersion, keepVersion, renameVersion, suggestedVersionName } from "../state/versions";
import { whenSaved } from "../words";

interface Props {
  readonly record: ProjectRecord;
}

export function EarlierDialog({ record, earlier }: Props & { readonly earlier: ProjectRecord }): ReactNode {
  return (
    <FormDialog
      title="Keep the earlier one as a version"
      action="Keep it"
      onSubmit={(value) => absorbEarlier(record.id, earlier.id, value("name"))}
    >
      <p>
        The two become one project. It keeps the name, settings and versions of “{earlier.name}”, and has the sources
        that you just gave.
        {earlier.edits.length > 0 && ` Your edits to ${counted(earlier.edits.length, "earlier file")} are dropped.`}
      </p>
      <NameField label="Name of the earlier version" suggestion={suggestedVersionName(earlier)} />
    </FormDialog>
  );
}

export function VersionsDialog({ record }: Props): ReactNode {
  return (
    <Dialog title="Versions" onClose={closeDialog}>
      <div className="app-stack">
        <p className="muted">A version keeps the documentation as it is now, to compare with later.</p>
        <form
          key={record.versions.length}
          className="versions-new"
          onSubmit={(event) => {
            event.preventDefault();
            void keepVersion(record.id, String(new FormData(event.currentTarget).get("name")).trim());
          }}
        >
          <NameField label="Name of the new version" suggestion={suggestedVersionName(record)} />
          <button type="submit" className="button primary">
            Save version
          </button>
        </form>
        {record.versions.length > 0 && (
          <ul className="versions-list">
            {record.versions.toReversed().map((version) => (
              <VersionRow key={version.id} record={record} version={version} />
            ))}
          </ul>
        )}
      </div>
    </Dialog>
  );
}

function VersionRow({ record, version }: Props & { readonly version: Version }): ReactNode {
  const { id, name, endpointCount, savedAt } = version;
  return (
    <li>
      <input
        className="input"
        aria-label={`Rename ${name}`}
        defaultValue={name}
        onKeyDown={({ key, currentTarget }) => key === "Enter" && currentTarget.blur()}
        onBlur={({ currentTarget }) => {
          const typed = (currentTarget.value = currentTarget.value.trim() || name);
          if (typed !== name) void renameVersion(record.id, id, typed);
        }}
      />
      <span className="muted">
        {counted(endpointCount, "endpoint")} · {whenSaved(savedAt)}
      </span>
      <Menu label={<Icon name="trash" />} name={`Delete ${name}`} className="button quiet square">
        <MenuItem hint="This cannot be undone" onSelect={() => deleteVersion(record.id, id)}>
          Delete this version
        </MenuItem>
      </Menu>
    </li>
  );
}
