import { useEffect, type ReactNode } from "react";
import { Viewer, type AuthorSlots } from "../../viewer";
import { Icon } from "../../viewer/ui";
import { ExportMenu } from "../export/ExportMenu";
import { FileInput } from "../shell/FileInput";
import { lazily } from "../shell/lazily";
import { addSources } from "../state/importing";
import { showPanel, useApp, type OpenProject } from "../state/store";
import { ChangesControls } from "../versions/ChangesControls";
import { QualityTrend } from "../versions/QualityTrend";
import { useChanges } from "../versions/use-changes";
import { EarlierDialog, VersionsDialog } from "../versions/VersionDialogs";
import { DropDialog } from "./DropDialog";
import "./workspace.css";
import { ProjectMenu } from "./ProjectMenu";
import { SourcePanel } from "./SourcePanel";

const SettingsPanel = lazily(async () => (await import("../settings/SettingsPanel")).SettingsPanel);

export function ProjectScreen({ project, docs }: OpenProject): ReactNode {
  const { record } = project;
  const { changes, baseline } = useChanges(project);
  useEffect(() => void (document.title = `${record.name} · Restdrop`), [record.name]);

  const author: AuthorSlots = {
    title: <ProjectMenu record={record} />,
    actions: <ExportMenu model={docs.model} baseline={baseline} />,
    qualityTrend: <QualityTrend record={record} />,
    changesControls: <ChangesControls record={record} />,
    ...(record.sourcesId && {
      missingTypesAction: <MissingSourcesTarget id={record.id} />,
      openSource: (origin) => showPanel({ kind: "source", origin: { ...origin } }),
    }),
  };
  return (
    <div className="project">
      <Viewer model={docs.model} quality={docs.quality} changes={changes} author={author} />
      <SidePanel project={project} docs={docs} />
      <ProjectDialog project={project} />
    </div>
  );
}

function SidePanel({ project, docs }: OpenProject): ReactNode {
  const panel = useApp((state) => state.panel);
  if (!panel || !project.record.sourcesId) return null;
  return (
    <aside className="project-panel" aria-label={panel.kind === "source" ? "Source" : "Settings"}>
      {panel.kind === "source" ? (
        <SourcePanel key={panel.origin.file} project={project} docs={docs} origin={panel.origin} />
      ) : (
        <SettingsPanel record={project.record} docs={docs} />
      )}
    </aside>
  );
}

function ProjectDialog({ project: { record } }: Pick<OpenProject, "project">): ReactNode {
  const dialog = useApp((state) => state.dialog);
  if (dialog?.kind === "drop") return <DropDialog record={record} choice={dialog.choice} />;
  if (dialog?.kind === "earlier") return <EarlierDialog record={record} earlier={dialog.earlier} />;
  return dialog?.kind === "versions" && <VersionsDialog record={record} />;
}

/** What is dropped on `.app-add-target` is added without a question. See DropTarget. */
function MissingSourcesTarget({ id }: { readonly id: string }): ReactNode {
  return (
    <div className="app-add-target">
      <Icon name="upload" size={18} />
      <p>Drop the sources of these types here: a sources jar, a zip, a folder or .java files.</p>
      <label className="button">
        Choose their sources
        <FileInput takes="files" onChoose={(choice) => addSources(id, choice)} />
      </label>
    </div>
  );
}
