import { useEffect, useId, useMemo, useRef, useState, type KeyboardEvent, type ReactNode } from "react";
import type { ApiModel } from "../../model";
import { parseQuery, queryText, Search, type Entry } from "../../search";
import { Filter } from "../parts/choices";
import { useSite } from "../state/site";
import { Icon } from "../ui";
import { SearchResult } from "./SearchResult";

const ENTRIES_AT_ONCE = 400;
const searches = new WeakMap<ApiModel, Search>();

function searchOf(model: ApiModel): Search {
  const search = searches.get(model) ?? new Search(model);
  searches.set(model, search);
  return search;
}

export function SearchBox(): ReactNode {
  const { model, words, store } = useSite();
  const id = useId();
  const input = useRef<HTMLInputElement>(null);
  const [isOpen, setOpen] = useState(false);
  const [typed, setTyped] = useState("");
  const [active, setActive] = useState(0);
  const search = isOpen ? searchOf(model) : undefined;
  const results = useMemo(() => (typed.trim() ? search?.find(typed) : undefined), [search, typed]);
  const entries = results?.entries ?? [];

  useEffect(() => {
    function onShortcut(event: globalThis.KeyboardEvent): void {
      const isTyping =
        event.target instanceof Element && event.target.closest("input, textarea, [role=textbox], dialog");
      const isShortcut =
        event.ctrlKey || event.metaKey ? event.key.toLowerCase() === "k" : event.key === "/" && !isTyping;
      if (!isShortcut) return;
      event.preventDefault();
      input.current?.focus();
      input.current?.select();
      setOpen(true);
    }
    addEventListener("keydown", onShortcut);
    return () => removeEventListener("keydown", onShortcut);
  }, []);

  // The index is built in short turns from the moment that the field has the focus.
  useEffect(() => {
    let timer = setTimeout(function step() {
      if (search?.prepare(ENTRIES_AT_ONCE)) timer = setTimeout(step);
    });
    return () => clearTimeout(timer);
  }, [search]);

  function type(text: string): void {
    setTyped(text);
    setActive(0);
    setOpen(true);
  }

  function open(entry: Entry): void {
    type("");
    setOpen(false);
    input.current?.blur();
    store.getState().go(entry.target);
  }

  function onKeyDown(event: KeyboardEvent): void {
    // While an input method composes Chinese, the arrows and Enter are its own.
    if (event.nativeEvent.isComposing) return;
    const step = event.key === "ArrowDown" ? 1 : event.key === "ArrowUp" ? -1 : 0;
    const entry = entries[active];
    if (step !== 0 || event.key === "Enter") event.preventDefault();
    if (step !== 0 && entries.length > 0) setActive((active + step + entries.length) % entries.length);
    else if (event.key === "Enter" && entry) open(entry);
    else if (step !== 0) setOpen(true);
  }

  function onEscape(event: KeyboardEvent): void {
    if (event.key !== "Escape" || (event.target instanceof Element && event.target.closest(".menu"))) return;
    input.current?.focus();
    setOpen(false);
  }

  return (
    <div
      className="search"
      role="search"
      onKeyDown={onEscape}
      onBlur={(event) => !event.currentTarget.contains(event.relatedTarget) && setOpen(false)}
    >
      <Icon name="search" size={15} />
      <input
        ref={input}
        type="text"
        role="combobox"
        aria-label={words.search}
        aria-expanded={entries.length > 0}
        aria-controls={entries.length > 0 ? id : undefined}
        aria-activedescendant={entries[active] && `${id}-${active}`}
        aria-autocomplete="list"
        aria-keyshortcuts="Control+K Meta+K"
        placeholder={words.search}
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
        value={typed}
        onChange={(event) => type(event.target.value)}
        onFocus={() => setOpen(true)}
        onClick={() => setOpen(true)}
        onKeyDown={onKeyDown}
      />
      <kbd aria-hidden="true">{navigator.userAgent.includes("Mac") ? "⌘ K" : "Ctrl K"}</kbd>
      {search && (
        <div className="search-popup" tabIndex={-1}>
          <SearchFilters
            search={search}
            typed={typed}
            onChange={(text) => {
              type(text);
              input.current?.focus();
            }}
          />
          {entries.length > 0 && (
            <div id={id} className="search-results" role="listbox" aria-label={words.results}>
              {entries.map((entry, index) => (
                <SearchResult
                  key={index}
                  id={`${id}-${index}`}
                  entry={entry}
                  terms={results?.terms ?? []}
                  isActive={index === active}
                  onHover={() => setActive(index)}
                  onOpen={() => open(entry)}
                />
              ))}
            </div>
          )}
          <div className={entries.length > 0 ? "search-foot" : "search-foot alone"}>
            <span role="status">
              {!results ? words.searchHint : results.total ? words.resultCount(results.total) : words.searchNothing}
            </span>
            {entries.length > 0 && <span className="wide-only">{words.searchKeys}</span>}
          </div>
        </div>
      )}
    </div>
  );
}

interface SearchFiltersProps {
  readonly search: Search;
  readonly typed: string;
  readonly onChange: (typed: string) => void;
}

/** The menus write `method:POST` into the field, so that there is one state and the reader learns the short way. */
function SearchFilters({ search: { facets }, typed, onChange }: SearchFiltersProps): ReactNode {
  const { words } = useSite();
  const { text, filters } = parseQuery(typed, facets);
  const titles = new Map(Object.entries(words.facets));
  return (
    <div className="search-filters">
      {facets.map(({ name, values }, index) => {
        const chosen = filters.find((filter) => filter.name === name)?.value.toLowerCase();
        const others = filters.filter((filter) => filter.name !== name);
        return (
          values.length > 0 && (
            <Filter
              key={index}
              name={titles.get(name) ?? name}
              values={values}
              value={values.find((value) => value.toLowerCase() === chosen)}
              labelOf={String}
              onChange={(value) =>
                onChange(queryText({ text, filters: value === undefined ? others : [...others, { name, value }] }))
              }
            />
          )
        );
      })}
    </div>
  );
}
