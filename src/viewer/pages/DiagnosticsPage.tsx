import type { ReactNode } from "react";
import { compareText, groupBy, type Diagnostic } from "../../model";
import { placed, Scroller, type Item } from "../layout/Scroller";
import { useFirst } from "../parts/choices";
import { Badge, codes } from "../parts/facts";
import { LEVEL_TONES } from "../parts/labels";
import { SourceLink } from "../parts/origins";
import { useAuthor, useSite } from "../state/site";
import { PageHead, Section } from "./PageHead";

const LEVELS = ["error", "warning", "info"] as const;
const FIRST_PACKAGES = 12;

export function DiagnosticsPage(): ReactNode {
  const { model, words } = useSite();
  const { diagnostics } = model;
  const missing = diagnostics.flatMap(({ code, subject }) => (code === "type-not-found" && subject ? [subject] : []));
  const head = placed(["diagnostics"], () => (
    <>
      <PageHead title={words.diagnostics}>
        <p className="lead">{diagnostics.length > 0 ? words.diagnosticsHelp : words.noDiagnostics}</p>
      </PageHead>
      {missing.length > 0 && <MissingTypes names={missing} />}
    </>
  ));
  const byCode = groupBy(
    LEVELS.flatMap((level) => diagnostics.filter((one) => one.level === level)),
    ({ code }) => code,
  );
  const rows = [...byCode].flatMap(([code, found]): readonly Item[] => [
    { key: code, render: () => <CodeHead code={code} found={found} /> },
    ...found.map(({ message, origin }, index) => ({
      key: `${code} ${index}`,
      render: () => (
        <div className="list-row">
          <p className="finding">{message}</p> <SourceLink origin={origin} />
        </div>
      ),
    })),
  ]);
  return <Scroller items={[head, ...rows]} />;
}

function CodeHead({ code, found }: { readonly code: string; readonly found: readonly Diagnostic[] }): ReactNode {
  const { words } = useSite();
  const level = found[0]?.level ?? "info";
  return (
    <h3 className="list-head section-title">
      <Badge tone={LEVEL_TONES[level]}>{words.levels[level]}</Badge> <code>{code}</code>{" "}
      <span className="count">{found.length}</span>
    </h3>
  );
}

function MissingTypes({ names }: { readonly names: readonly string[] }): ReactNode {
  const { words } = useSite();
  const { missingTypesAction } = useAuthor();
  // A package ends where the first capitalised name begins.
  const byPackage = groupBy(
    [...new Set(names)].sort(compareText),
    (name) => /^(?:[^A-Z.][^.]*\.)*/.exec(name)?.[0] ?? "",
  );
  const [packages, showAll] = useFirst([...byPackage], FIRST_PACKAGES);
  return (
    <Section title={words.missingTypes}>
      <p className="hint">{words.missingTypesHelp}</p>
      {missingTypesAction}
      <dl className="packages">
        {packages.map(([prefix, types]) => (
          <div key={prefix} className="list-row">
            <dt>{prefix ? <code>{prefix.slice(0, -1)}</code> : words.noPackage}</dt>
            <dd className="badges">{codes(types.map((name) => name.slice(prefix.length)))}</dd>
          </div>
        ))}
      </dl>
      {showAll}
    </Section>
  );
}
