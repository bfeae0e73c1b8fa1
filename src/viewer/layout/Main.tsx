import type { ReactNode } from "react";
import { findSchema } from "../../model";
import { ChangesPage } from "../pages/ChangesPage";
import { DiagnosticsPage } from "../pages/DiagnosticsPage";
import { DictionaryView } from "../pages/DictionaryView";
import { PageHead } from "../pages/PageHead";
import { QualityPage } from "../pages/QualityPage";
import { Reference } from "../pages/Reference";
import { TypePage } from "../pages/TypePage";
import { TypesPage } from "../pages/TypesPage";
import { Link } from "../parts/Link";
import { Prose } from "../parts/Prose";
import type { Chapter } from "../state/chapters";
import { OVERVIEW, type Place } from "../state/place";
import { useSite, useViewer, type Site } from "../state/site";
import { placed, Scroller } from "./Scroller";
import { useIsSettled } from "./use-settled";

export function Main({ chapters }: { readonly chapters: readonly Chapter[] }): ReactNode {
  const site = useSite();
  const place = useViewer((state) => state.place);
  // Laying out the frame and the first cards at once would stall the page.
  const isSettled = useIsSettled();
  const Region = site.isEmbedded ? "div" : "main";
  // Beside an editor, what was being read may be renamed at any keystroke.
  const missing = site.isEmbedded ? <Reference chapters={chapters} /> : single(place, <NotFound />);
  return <Region className="viewer-main">{isSettled && (pageAt(place, site, chapters) || missing)}</Region>;
}

function pageAt(place: Place, site: Site, chapters: readonly Chapter[]): ReactNode {
  const { model, words, quality, operations } = site;
  const [page, id] = place;
  switch (page) {
    case "overview":
      return <Reference chapters={chapters} />;
    case "endpoints":
      return operations.has(id ?? "") && <Reference chapters={chapters} />;
    case "groups":
      return chapters.some((chapter) => chapter.id === id) && <Reference chapters={chapters} />;
    case "types": {
      const schema = findSchema(model, id ?? "");
      return id === undefined ? <TypesPage /> : schema && single(place, <TypePage schema={schema} />);
    }
    case "pages": {
      const texts = (model.info.pages ?? []).filter(({ title }) => title === id).map(({ text }) => text);
      return (
        texts.length > 0 &&
        single(
          place,
          <>
            <PageHead title={id} />
            <Prose className="article" level={3} text={texts.join("\n\n")} />
          </>,
        )
      );
    }
    case "dictionaries": {
      const tables = model.dictionaries.map((one) => placed([page, one.id], () => <DictionaryView dictionary={one} />));
      return <Scroller key={page} items={[placed([page], () => <PageHead title={words.codeTables} />), ...tables]} />;
    }
    case "quality":
      return quality && <QualityPage quality={quality} />;
    case "changes":
      return <ChangesPage />;
    case "diagnostics":
      return <DiagnosticsPage />;
    default:
      return undefined;
  }
}

function single(place: Place, content: ReactNode): ReactNode {
  const item = placed(place.slice(0, 2), () => content);
  return <Scroller key={item.key} items={[item]} />;
}

function NotFound(): ReactNode {
  const { words } = useSite();
  return (
    <div className="empty">
      <h2>{words.notFound}</h2>
      <p>{words.notFoundHelp}</p>
      <Link className="button" to={OVERVIEW}>
        {words.overview}
      </Link>
    </div>
  );
}
