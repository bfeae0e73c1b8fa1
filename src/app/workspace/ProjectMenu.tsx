import { useRef, type ReactNode } from "react";
import type { ProjectRecord } from "../../storage";
import { Icon, Menu, MenuItem } from "../../viewer/ui";
import type { Choice } from "../files/choice";
import { ManageItems } from "../home/ProjectDialogs";
import { FileInput } from "../shell/FileInput";
import { HomeLink } from "../shell/PlaceLink";
import { canFollow, canRefresh, followFolder, refreshFromFolder, stopFollowing } from "../state/following";
import { addSources } from "../state/importing";
import { goTo, saveAgain } from "../state/projects";
import { showDialog, showPanel, useApp } from "../state/store";

interface Props {
  readonly record: ProjectRecord;
}

export function ProjectMenu({ record }: Props): ReactNode {
  const files = useRef<HTMLInputElement>(null);
  const folder = useRef<HTMLInputElement>(null);
  const hasSources = record.sourcesId !== undefined;
  const add = (choice: Choice): void => void addSources(record.id, choice);
  const label = (
    <>
      <strong>{record.name}</strong>
      <Icon name="chevron-down" />
    </>
  );
  return (
    <div className="project-title">
      <HomeLink />
      <Menu label={label} name={`Project: ${record.name}`} className="button quiet" align="start">
        {hasSources && (
          <>
            <MenuItem icon="file" hint="Such as the jar that holds its DTOs" onSelect={() => files.current?.click()}>
              Add files…
            </MenuItem>
            <MenuItem icon="folder" onSelect={() => folder.current?.click()}>
              Add folder…
            </MenuItem>
            <FolderItems record={record} />
            <hr />
            <MenuItem icon="settings" onSelect={() => showPanel({ kind: "settings" })}>
              Settings
            </MenuItem>
          </>
        )}
        <MenuItem icon="history" onSelect={() => showDialog({ kind: "versions" })}>
          Versions…
        </MenuItem>
        <ManageItems record={record} />
        <hr />
        <MenuItem icon="home" onSelect={() => goTo({ kind: "home" })}>
          All projects
        </MenuItem>
      </Menu>
      <Status record={record} />
      {hasSources && (
        <>
          <FileInput ref={files} hidden takes="files" aria-label="Add files" onChoose={add} />
          <FileInput ref={folder} hidden takes="folder" aria-label="Add folder" onChoose={add} />
        </>
      )}
    </div>
  );
}

function FolderItems({ record: { id, folderName } }: Props): ReactNode {
  const isFollowing = useApp((state) => state.isFollowing);
  return (
    <>
      {canRefresh() && (
        <MenuItem icon="refresh" hint={folderName ?? "Asks once where it is"} onSelect={() => refreshFromFolder(id)}>
          Refresh from its folder
        </MenuItem>
      )}
      {canFollow() && (
        <MenuItem icon="play" onSelect={() => (isFollowing ? stopFollowing() : followFolder(id))}>
          {isFollowing ? "Stop following its folder" : "Follow its folder as it changes"}
        </MenuItem>
      )}
    </>
  );
}

function Status({ record: { id, folderName } }: Props): ReactNode {
  const isUnsaved = useApp((state) => state.unsaved.has(id));
  const isFollowing = useApp((state) => state.isFollowing);
  const refresh = `Refresh from ${folderName}`;
  return (
    <>
      {isFollowing && (
        <span className="badge" data-tone="success">
          Following
        </span>
      )}
      {!isFollowing && folderName !== undefined && canRefresh() && (
        <button
          type="button"
          className="button quiet square"
          aria-label={refresh}
          title={refresh}
          onClick={() => refreshFromFolder(id)}
        >
          <Icon name="refresh" />
        </button>
      )}
      {isUnsaved && (
        <button type="button" className="badge" data-tone="warning" title="Try again" onClick={() => saveAgain(id)}>
          Not saved
        </button>
      )}
    </>
  );
}
