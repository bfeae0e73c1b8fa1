import { useMemo, type ReactNode } from "react";
import { Card } from "../cards/Card";
import { placed, Scroller, type Item } from "../layout/Scroller";
import { Prose } from "../parts/Prose";
import type { Chapter } from "../state/chapters";
import { OVERVIEW } from "../state/place";
import { useSite } from "../state/site";
import { Overview } from "./Overview";
import { PageHead } from "./PageHead";

/** Without an estimate the list takes items for single lines, and first draws a window's worth of lines as cards. */
const CARD_HEIGHT = 700;

/** The overview and every card, as one document. Beside an editor the cards come first. */
export function Reference({ chapters }: { readonly chapters: readonly Chapter[] }): ReactNode {
  const { isEmbedded } = useSite();
  const items = useMemo(() => {
    const overview = placed(OVERVIEW, () => <Overview chapters={chapters} />);
    return [...(isEmbedded && chapters.length > 0 ? [] : [overview]), ...chapters.flatMap(chapterItems)];
  }, [chapters, isEmbedded]);
  return <Scroller items={items} itemSize={CARD_HEIGHT} />;
}

export function chapterItems({ id, group, opensSection, operations }: Chapter): readonly Item[] {
  return [
    placed(["groups", id], () => (
      <div className="chapter">
        <PageHead title={group.name} eyebrow={opensSection ?? group.section}>
          <Prose className="lead" level={3} text={group.description} />
        </PageHead>
      </div>
    )),
    ...operations.map((operation) => placed(["endpoints", operation.id], () => <Card operation={operation} />)),
  ];
}
