import { useEffect, useMemo, useState, type ReactNode } from "react";
import { flushSync } from "react-dom";
import { Logo } from "../layout/Header";
import { placed, type Item } from "../layout/Scroller";
import { OperationLink } from "../parts/labels";
import { Link } from "../parts/Link";
import { Prose } from "../parts/Prose";
import type { TreeView } from "../tree/shape";
import type { Chapter } from "../state/chapters";
import { hashOf, OVERVIEW } from "../state/place";
import { AuthorContext, SiteContext, useSite, type Site } from "../state/site";
import { changeItems } from "./ChangesPage";
import { DictionaryView } from "./DictionaryView";
import { Overview } from "./Overview";
import { PageHead, Section } from "./PageHead";
import { chapterItems } from "./Reference";
import { TypeView } from "./TypeView";

/** Each type has its own entry, so there the types inside it stay closed. */
const FLAT: TreeView = { expansion: "none", stamp: "" };

/**
 * The page must be whole by the time that `beforeprint` returns, hence the synchronous render. The media query
 * alone will not do: Chromium turns it off and on again while it prints. Tools that emulate print send no events.
 */
export function useIsPrinting(): boolean {
  const [isBetweenEvents, setBetweenEvents] = useState(false);
  const [isPrintMedia, setPrintMedia] = useState(() => matchMedia("print").matches);
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    addEventListener("beforeprint", () => flushSync(() => setBetweenEvents(true)), { signal });
    addEventListener("afterprint", () => setBetweenEvents(false), { signal });
    matchMedia("print").addEventListener("change", ({ matches }) => setPrintMedia(matches), { signal });
    return () => listening.abort();
  }, []);
  return isBetweenEvents || isPrintMedia;
}

/** Everything, unwindowed and expanded. The ids make the links work inside a PDF. */
export function PrintedDocument({ chapters }: { readonly chapters: readonly Chapter[] }): ReactNode {
  const screenSite = useSite();
  const site = useMemo(() => ({ ...screenSite, isPrint: true }), [screenSite]);
  return (
    <SiteContext value={site}>
      <AuthorContext value={undefined}>
        <main className="printed">
          <Logo />
          {printedItems(site, chapters).map(({ key, place, render }, index) => (
            <div key={`${index} ${key}`} id={place && hashOf(place).slice(1)}>
              {render()}
            </div>
          ))}
        </main>
      </AuthorContext>
    </SiteContext>
  );
}

function printedItems(site: Site, chapters: readonly Chapter[]): readonly Item[] {
  const { model, words, changes } = site;
  const part = (page: string, title: string, items: readonly Item[]): readonly Item[] =>
    items.length > 0
      ? [
          placed([page], () => (
            <div className="chapter">
              <PageHead title={title} />
            </div>
          )),
          ...items,
        ]
      : [];
  return [
    placed(OVERVIEW, () => <Overview chapters={chapters} />),
    ...part(
      "contents",
      words.contents,
      chapters.map((chapter) => ({ key: chapter.id, render: () => <ChapterContents chapter={chapter} /> })),
    ),
    ...(model.info.pages ?? []).flatMap(({ title, text }) =>
      part(`pages/${title}`, title, [
        { key: title, render: () => <Prose className="article" level={3} text={text} /> },
      ]),
    ),
    ...chapters.flatMap(chapterItems),
    ...part(
      "types",
      words.types,
      model.schemas.map((schema) =>
        placed(["types", schema.id], () => (
          <Section title={schema.id}>
            <TypeView schema={schema} view={FLAT} />
          </Section>
        )),
      ),
    ),
    ...part(
      "dictionaries",
      words.codeTables,
      model.dictionaries.map((one) => placed(["dictionaries", one.id], () => <DictionaryView dictionary={one} />)),
    ),
    ...(changes ? changeItems(site) : []),
  ];
}

function ChapterContents({ chapter: { id, group, operations } }: { readonly chapter: Chapter }): ReactNode {
  return (
    <div className="printed-contents">
      <Link to={["groups", id]}>
        <strong>{group.name}</strong>
      </Link>
      {operations.map((operation) => (
        <OperationLink key={operation.id} operation={operation} />
      ))}
    </div>
  );
}
