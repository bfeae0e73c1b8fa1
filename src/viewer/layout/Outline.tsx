import { useEffect, useMemo, useRef, useState, type ReactElement, type ReactNode } from "react";
import { VList, type VListHandle } from "virtua";
import type { Operation } from "../../model";
import { Method } from "../parts/labels";
import { Link } from "../parts/Link";
import type { Chapter } from "../state/chapters";
import { keyOf, OVERVIEW, type Place } from "../state/place";
import { useSite, useViewer } from "../state/site";
import { Icon, type IconName } from "../ui";

/** Up to this many operations, every group starts open. */
const FEW_OPERATIONS = 40;
const ROW_HEIGHT = 32;

type Row = { readonly key: string } & (
  | { readonly kind: "page"; readonly place: Place; readonly title: string; readonly icon: IconName }
  | { readonly kind: "section"; readonly title: string }
  | { readonly kind: "chapter"; readonly chapter: Chapter; readonly isOpen: boolean }
  | { readonly kind: "operation"; readonly operation: Operation }
);

export function Outline({ chapters }: { readonly chapters: readonly Chapter[] }): ReactNode {
  const { model, words, news, isEmbedded } = useSite();
  const list = useRef<VListHandle>(null);
  const reading = useViewer((state) => state.reading);
  const [toggled, setToggled] = useState<ReadonlyMap<string, boolean>>(new Map());
  const current = useMemo(() => chapters.find((chapter) => holds(chapter, reading)), [chapters, reading]);

  const rows = useMemo((): readonly Row[] => {
    const isSmall = chapters.reduce((sum, { operations }) => sum + operations.length, 0) <= FEW_OPERATIONS;
    const page = (place: Place, title: string, icon: IconName): Row => ({
      kind: "page",
      key: keyOf(place),
      place,
      title,
      icon,
    });
    return [
      ...(isEmbedded ? [] : [page(OVERVIEW, words.overview, "home")]),
      ...[...new Set(model.info.pages?.map(({ title }) => title))].map((title) =>
        page(["pages", title], title, "book"),
      ),
      ...chapters.flatMap((chapter, index) => {
        const title = chapter.opensSection ?? (index === 0 ? words.endpoints : undefined);
        return chapterRows(chapter, title, toggled.get(chapter.id) ?? (isSmall || chapter === current));
      }),
    ];
  }, [chapters, current, toggled, model, words, isEmbedded]);

  // The outline follows the reading, but stays where it is when a group is opened by hand.
  const followed = useRef(keyOf(OVERVIEW));
  useEffect(() => {
    const index = followed.current === reading ? -1 : rows.findIndex(({ key }) => key === reading);
    followed.current = reading;
    if (index < 0 || !list.current) return;
    const top = list.current.getItemOffset(index) - list.current.scrollOffset;
    const isInView = top >= 0 && top + list.current.getItemSize(index) <= list.current.viewportSize;
    if (!isInView) list.current.scrollToIndex(index, { align: "center" });
  }, [reading, rows]);

  function renderRow(row: Row): ReactElement {
    const isCurrent = row.key === reading ? "location" : undefined;
    switch (row.kind) {
      case "page":
        return (
          <Link key={row.key} className="nav-row" to={row.place} aria-current={isCurrent}>
            <Icon name={row.icon} size={15} /> <span className="nav-label">{row.title}</span>
          </Link>
        );
      case "section":
        return (
          <div key={row.key} className="nav-section">
            {row.title}
          </div>
        );
      case "chapter": {
        const { id, group, operations } = row.chapter;
        return (
          <div key={row.key} className="nav-chapter">
            <button
              type="button"
              className="disclosure"
              aria-label={words.toggleGroup(group.name)}
              aria-expanded={row.isOpen}
              onClick={() => setToggled(new Map(toggled).set(id, !row.isOpen))}
            >
              <Icon name="chevron-right" size={12} />
            </button>
            <Link className="nav-row" to={["groups", id]} title={group.name} aria-current={isCurrent}>
              <span className="nav-label">{group.name}</span> <span className="count">{operations.length}</span>
            </Link>
          </div>
        );
      }
      case "operation": {
        const { id, method, path, name, summary = name, deprecated } = row.operation;
        return (
          <Link
            key={row.key}
            className="nav-row nav-operation"
            to={["endpoints", id]}
            title={path}
            aria-current={isCurrent}
            data-news={news.get(id)}
          >
            <Method method={method} />{" "}
            <span className={deprecated ? "nav-path struck" : "nav-path"}>
              <bdi dir="ltr">{path}</bdi>
            </span>{" "}
            <span className="nav-summary">{summary}</span>
          </Link>
        );
      }
    }
  }

  return (
    <VList
      ref={list}
      className="outline"
      data={rows}
      keepMounted={rows.length <= FEW_OPERATIONS * 2 ? [...rows.keys()] : undefined}
      itemSize={ROW_HEIGHT}
    >
      {renderRow}
    </VList>
  );
}

function holds({ id, operations }: Chapter, key: string): boolean {
  return key === keyOf(["groups", id]) || operations.some((operation) => key === keyOf(["endpoints", operation.id]));
}

function chapterRows(chapter: Chapter, title: string | undefined, isOpen: boolean): readonly Row[] {
  return [
    ...(title ? [{ kind: "section", key: keyOf(["sections", chapter.id]), title } as const] : []),
    { kind: "chapter", key: keyOf(["groups", chapter.id]), chapter, isOpen },
    ...(isOpen ? chapter.operations : []).map((operation): Row => ({
      kind: "operation",
      key: keyOf(["endpoints", operation.id]),
      operation,
    })),
  ];
}
