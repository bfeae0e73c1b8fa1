import type { ReactNode } from "react";
import { counted } from "../../model";
import type { ProjectRecord } from "../../storage";
import { MenuItem } from "../../viewer/ui";
import { FormDialog, NameField } from "../shell/FormDialog";
import { deleteProject, renameProject } from "../state/projects";
import { showDialog } from "../state/store";

export function ManageItems({ record }: { readonly record: ProjectRecord }): ReactNode {
  return (
    <>
      <MenuItem icon="edit" onSelect={() => showDialog({ kind: "rename", record })}>
        Rename…
      </MenuItem>
      <MenuItem icon="trash" onSelect={() => showDialog({ kind: "delete", record })}>
        Delete…
      </MenuItem>
    </>
  );
}

export function RenameDialog({ record }: { readonly record: ProjectRecord }): ReactNode {
  return (
    <FormDialog title="Rename project" action="Rename" onSubmit={(value) => renameProject(record.id, value("name"))}>
      <NameField label="Name" suggestion={record.name} />
    </FormDialog>
  );
}

export function DeleteDialog({ record }: { readonly record: ProjectRecord }): ReactNode {
  const { id, name, versions } = record;
  return (
    <FormDialog title={`Delete “${name}”?`} action="Delete" isDestructive onSubmit={() => deleteProject(id)}>
      <p>
        Its documentation{versions.length > 0 && `, its ${counted(versions.length, "saved version")}`} and any edits
        that you made here are removed from this browser. Your files on disk stay as they are.
      </p>
    </FormDialog>
  );
}
