import { useEffect, useEffectEvent, useMemo, useState, type ReactNode } from "react";
import type { Diagnostic, Origin } from "../../model";
import { Icon } from "../../viewer/ui";
import { CodeEditor, markersOf } from "../editor";
import { latestOnly } from "../editor/latest-only";
import { download } from "../files/download";
import { withAnalysis } from "../state/analysis-client";
import { editSource } from "../state/editing";
import { basisOf } from "../state/importing";
import { notifyFailure, showPanel, type OpenProject } from "../state/store";
import { PanelHeader } from "./PanelHeader";

interface Source {
  /** As it was given. */
  readonly original: string;
  readonly text: string;
  /** Counts the times that the text was set from outside the editor. */
  readonly loads: number;
}

export function SourcePanel({ project, docs, origin }: OpenProject & { readonly origin: Origin }): ReactNode {
  const path = origin.file;
  const name = path.slice(path.lastIndexOf("/") + 1);
  const [source, setSource] = useSource(project, path);
  const syntax = useSyntax(path, source?.text);
  const markers = useMemo(
    () => markersOf(syntax.length > 0 ? syntax : [...docs.model.diagnostics, ...docs.quality.findings], path),
    [syntax, docs, path],
  );
  if (!source) return <p className="app-placeholder">Loading…</p>;

  const change = (text: string, loads = source.loads): void => {
    setSource({ ...source, text, loads });
    editSource(project.record.id, path, text === source.original ? undefined : text);
  };
  return (
    <>
      <PanelHeader title={name}>
        {source.text !== source.original && (
          <button type="button" className="button" onClick={() => change(source.original, source.loads + 1)}>
            Discard edits
          </button>
        )}
        <button type="button" className="button" onClick={() => download(name, source.text)}>
          <Icon name="download" />
          Download
        </button>
      </PanelHeader>
      <CodeEditor
        key={source.loads}
        label={`Source of ${name}`}
        language={/\.java$/i.test(name) ? "java" : "plaintext"}
        initialText={source.text}
        markers={markers}
        reveal={origin}
        onChange={change}
      />
      <p className="app-footnote" title={path}>
        Edits update the documentation. The file on your disk is not changed.
      </p>
    </>
  );
}

/** Loads the file, and again whenever the project gets new sources. */
function useSource(project: OpenProject["project"], path: string): [Source | undefined, (source: Source) => void] {
  const [source, setSource] = useState<Source>();
  const read = useEffectEvent(() => withAnalysis((analysis) => analysis.readSource(basisOf(project), path)));
  const show = useEffectEvent((original: string | undefined) => {
    if (original === undefined) throw new Error(`${path} is not among this project's sources.`);
    if (original === source?.original) return;
    const text = project.record.edits.find((edit) => edit.path === path)?.text ?? original;
    setSource({ original, text, loads: (source?.loads ?? 0) + 1 });
  });
  useEffect(() => {
    read()
      .then((original) => show(original))
      .catch((error: unknown) => {
        showPanel(undefined);
        notifyFailure("The file could not be opened", error);
      });
  }, [project.record.sourcesId]);
  return [source, setSource];
}

function useSyntax(path: string, text: string | undefined): readonly Diagnostic[] {
  const [syntax, setSyntax] = useState<readonly Diagnostic[]>([]);
  const [check] = useState(() =>
    latestOnly((checked: string) =>
      // A failure of the worker is reported by the analysis of the same edit.
      withAnalysis((analysis) => analysis.checkSyntax({ path, text: checked })).then(setSyntax, () => undefined),
    ),
  );
  useEffect(() => (text === undefined ? undefined : check(text)), [check, text]);
  return syntax;
}
