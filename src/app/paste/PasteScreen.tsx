import { useEffect, useMemo, useState, type ReactNode } from "react";
import type { Origin } from "../../model";
import { Viewer } from "../../viewer";
import { Icon, ThemeToggle } from "../../viewer/ui";
import { CodeEditor, markersOf } from "../editor";
import { ExportMenu } from "../export/ExportMenu";
import { choiceOfFiles } from "../files/choice";
import { HomeLink } from "../shell/PlaceLink";
import { importAsNew } from "../state/importing";
import { loadDraft, setDraft, useDraft } from "./draft";
import { EXAMPLE } from "./example";
import "./paste.css";

export function PasteScreen(): ReactNode {
  const [reveal, setReveal] = useState<Origin>();
  const [examplesShown, setExamplesShown] = useState(0);
  useEffect(() => {
    document.title = "Pasted code · Restdrop";
    void loadDraft();
  }, []);

  function showExample(): void {
    setDraft(EXAMPLE);
    setExamplesShown(examplesShown + 1);
  }

  return (
    <div className="paste">
      <section className="paste-code" aria-label="Code">
        <header className="app-header">
          <HomeLink />
          <h2>Pasted code</h2>
          <KeepButton />
          <ThemeToggle />
        </header>
        <DraftEditor key={examplesShown} reveal={reveal} />
      </section>
      <main className="paste-docs">
        <LiveDocs onReveal={setReveal} onExample={showExample} />
      </main>
    </div>
  );
}

function KeepButton(): ReactNode {
  const hasDocs = useDraft(({ latest }) => Boolean(latest?.model.operations.length));
  const keep = (): void => {
    const file = new File([useDraft.getState().latest?.source ?? ""], "Pasted.java");
    void importAsNew(choiceOfFiles([file]), true);
  };
  return (
    <button type="button" className="button" disabled={!hasDocs} onClick={keep}>
      Keep as a project
    </button>
  );
}

function DraftEditor({ reveal }: { readonly reveal?: Origin }): ReactNode {
  const { text, latest, shown } = useDraft();
  const markers = useMemo(() => {
    if (!latest) return [];
    return markersOf(
      latest.syntax.length > 0 ? latest.syntax : [...latest.model.diagnostics, ...latest.quality.findings],
    );
  }, [latest]);
  if (text === undefined) return null;
  const problem = latest?.syntax[0];
  return (
    <>
      <CodeEditor
        label="Java code"
        language="java"
        initialText={text}
        placeholder="Paste a controller, a few classes or a single method"
        markers={markers}
        reveal={reveal}
        onChange={setDraft}
      />
      <p className="app-footnote" role="status" data-tone={problem && "warning"}>
        {problem
          ? `Line ${problem.origin?.line ?? 1}: ${problem.message}${shown === latest ? "" : " The last good result is shown."}`
          : "The documentation follows as you type."}
      </p>
    </>
  );
}

function LiveDocs({ onReveal, onExample }: { onReveal(origin: Origin): void; onExample(): void }): ReactNode {
  const shown = useDraft((draft) => draft.shown);
  const isBlank = useDraft(({ text }) => !text?.trim());
  if (shown?.model.operations.length) {
    const actions = <ExportMenu model={shown.model} />;
    const author = { actions, openSource: (origin: Origin) => onReveal({ ...origin }) };
    return <Viewer embedded model={shown.model} quality={shown.quality} author={author} />;
  }
  return (
    <div className="app-placeholder">
      <Icon name="book" size={32} />
      <h1>{isBlank ? "Your documentation appears here" : "No endpoints yet"}</h1>
      <p>Add a method with a mapping, such as @GetMapping or @GET. Imports can be left out.</p>
      {isBlank && (
        <button type="button" className="button" onClick={onExample}>
          Start from an example
        </button>
      )}
    </div>
  );
}
