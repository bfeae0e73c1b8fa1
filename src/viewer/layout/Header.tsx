import type { MouseEvent, ReactNode } from "react";
import { Link } from "../parts/Link";
import { projectSize } from "../state/chapters";
import { OVERVIEW } from "../state/place";
import { useAuthor, useSite, useViewer } from "../state/site";
import { Icon, ThemeToggle } from "../ui";
import { SearchBox } from "./SearchBox";

export function Header(): ReactNode {
  const { model, words, quality, store, isEmbedded } = useSite();
  const { title, actions } = useAuthor();
  const isNavigationOpen = useViewer((state) => state.isNavigationOpen);
  const { info } = model;
  const Bar = isEmbedded ? "div" : "header";
  return (
    <Bar className="viewer-header">
      <button type="button" className="button skip" onClick={skipToContent}>
        {words.skip}
      </button>
      <button
        type="button"
        className="button quiet square navigation-toggle"
        aria-label={words.contents}
        aria-expanded={isNavigationOpen}
        onClick={() => store.setState({ isNavigationOpen: !isNavigationOpen })}
      >
        <Icon name={isNavigationOpen ? "close" : "menu"} />
      </button>
      <div className="brand">
        <Logo />
        <h1 className={title || isEmbedded ? "visually-hidden" : undefined}>
          {title || isEmbedded ? words.reference : <Link to={OVERVIEW}>{info.title}</Link>}
        </h1>
        {title}
        <span className="size">{words.size(projectSize(model))}</span>
      </div>
      <SearchBox />
      <div className="actions">
        {quality && (
          <Link className="button quiet roomy-only" to={["quality"]}>
            {words.quality} <strong>{Math.round(quality.score)}</strong>
          </Link>
        )}
        {actions}
        {!isEmbedded && <ThemeToggle labels={words.themes} />}
      </div>
    </Bar>
  );
}

function skipToContent(event: MouseEvent): void {
  event.currentTarget.closest(".viewer")?.querySelector<HTMLElement>(".scroller")?.focus();
}

/** Only an image that the model carries: an address would make a request. */
export function Logo(): ReactNode {
  const { logo } = useSite().model.info;
  return logo?.startsWith("data:image/") && <img className="logo" src={logo} alt="" />;
}
