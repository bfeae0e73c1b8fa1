import type { ReactNode } from "react";
import { Picker } from "../parts/choices";
import { Link } from "../parts/Link";
import type { Chapter } from "../state/chapters";
import { OVERVIEW } from "../state/place";
import { useAuthor, useSite, useViewer } from "../state/site";
import type { Scope } from "../state/store";
import { Icon, type IconName } from "../ui";
import { Outline } from "./Outline";

export function Navigation({
  chapters,
  scope,
}: {
  readonly chapters: readonly Chapter[];
  readonly scope?: Scope;
}): ReactNode {
  const { model, words, quality, changes, store } = useSite();
  const { changesControls } = useAuthor();
  const isOpen = useViewer((state) => state.isNavigationOpen);
  const page = useViewer((state) => state.place[0]);
  const close = (): void => store.setState({ isNavigationOpen: false });
  const link = (name: string, icon: IconName, title: string, count?: number): ReactNode => (
    <Link className="nav-row" to={[name]} aria-current={page === name ? "page" : undefined}>
      <Icon name={icon} size={15} /> <span className="nav-label">{title}</span> <span className="count">{count}</span>
    </Link>
  );
  return (
    <>
      <nav
        className="navigation"
        aria-label={words.contents}
        data-open={isOpen}
        onKeyDown={(event) => event.key === "Escape" && close()}
      >
        <ScopePicker scope={scope} />
        <Outline chapters={chapters} />
        <div className="navigation-foot">
          {model.schemas.length > 0 && link("types", "type", words.types, model.schemas.length)}
          {model.dictionaries.length > 0 && link("dictionaries", "table", words.codeTables, model.dictionaries.length)}
          {(changes || changesControls) && link("changes", "history", words.changes, changes?.changes.length)}
          {quality && link("quality", "gauge", words.quality)}
          {model.diagnostics.length > 0 && link("diagnostics", "warning", words.diagnostics, model.diagnostics.length)}
        </div>
      </nav>
      {isOpen && <div className="scrim" onClick={close} />}
    </>
  );
}

function ScopePicker({ scope }: { readonly scope?: Scope }): ReactNode {
  const { model, words, store } = useSite();
  const scopes: readonly (Scope & { readonly label: string })[] = [
    ...(model.services.length > 1 ? model.services : []).map(({ id, name }) => ({
      by: "serviceId" as const,
      id,
      label: name,
    })),
    ...model.apis.map(({ id, title = id, version }) => ({
      by: "apiId" as const,
      id,
      label: `${title} ${version ?? ""}`,
    })),
  ];
  if (scopes.length === 0) return null;
  function choose(index: number): void {
    store.getState().go(OVERVIEW);
    store.setState({ scope: scopes[index - 1] });
  }
  return (
    <div className="scope">
      <Picker
        name={model.apis.length > 0 ? words.apis : words.services}
        className="button"
        choices={[{ label: words.wholeProject }, ...scopes]}
        selected={scopes.findIndex(({ by, id }) => by === scope?.by && id === scope.id) + 1}
        onSelect={choose}
      />
    </div>
  );
}
