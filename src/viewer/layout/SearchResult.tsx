import { useEffect, useRef, type ReactNode } from "react";
import { plainText } from "../../prose";
import { highlight, type Entry } from "../../search";
import { Method } from "../parts/labels";
import { useSite } from "../state/site";

const EXCERPT = { before: 30, length: 140, searched: 2000 };

interface SearchResultProps {
  readonly id: string;
  readonly entry: Entry;
  readonly terms: readonly string[];
  readonly isActive: boolean;
  readonly onHover: () => void;
  readonly onOpen: () => void;
}

export function SearchResult({ id, entry, terms, isActive, onHover, onOpen }: SearchResultProps): ReactNode {
  const { model, words } = useSite();
  const row = useRef<HTMLDivElement>(null);
  const { kind, title, owner, operation } = entry;
  const endpoint = kind === "endpoint" ? operation : undefined;
  const service =
    model.services.length > 1 ? model.services.find((one) => one.id === operation?.serviceId)?.name : undefined;
  const context = endpoint ? model.groups.find((group) => group.id === endpoint.groupId)?.name : owner;
  useEffect(() => {
    if (isActive) row.current?.scrollIntoView({ block: "nearest" });
  }, [isActive, entry]);
  return (
    <div
      ref={row}
      id={id}
      className="search-result"
      role="option"
      aria-selected={isActive}
      onPointerMove={onHover}
      onClick={onOpen}
    >
      {endpoint ? <Method method={endpoint.method} /> : <span className="kind">{words.kinds[kind]}</span>}{" "}
      <span className={entry.isDeprecated ? "title struck" : "title"}>{marked(title, terms)}</span>{" "}
      <span className="context">{[context, service].filter(Boolean).join(" · ")}</span>{" "}
      <span className="excerpt">{marked(secondLine(entry, terms), terms)}</span>
    </div>
  );
}

function marked(text: string, terms: readonly string[]): ReactNode {
  return highlight(text, terms).map((stretch, index) =>
    stretch.isMatch ? <mark key={index}>{stretch.text}</mark> : stretch.text,
  );
}

/** The summary, unless it is only the prose that shows why the entry was found. */
function secondLine(
  { kind, title, names = "", summary, prose = "", operation }: Entry,
  terms: readonly string[],
): string {
  const usual = summary ?? (kind === "endpoint" ? operation?.name : undefined);
  const isExplained = highlight(`${operation?.method} ${title} ${names} ${usual}`, terms).some(
    ({ isMatch }) => isMatch,
  );
  return usual !== undefined && (isExplained || prose === "" || terms.length === 0) ? usual : excerptOf(prose, terms);
}

function excerptOf(prose: string, terms: readonly string[]): string {
  const text = plainText(prose.slice(0, EXCERPT.searched));
  const start = Math.max(0, text.toLowerCase().indexOf(terms[0] ?? "") - EXCERPT.before);
  return (start > 0 ? "…" : "") + text.slice(start, start + EXCERPT.length);
}
