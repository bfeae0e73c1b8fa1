import { useEffect, useEffectEvent, useRef, type ReactNode } from "react";
import { Virtualizer, type VirtualizerHandle } from "virtua";
import { Guard } from "../parts/Guard";
import { keyOf, type Place } from "../state/place";
import { useSite, useViewer } from "../state/site";
import { useIsSettled } from "./use-settled";

/** A list this short is kept whole in the page, so that the browser's own find works. */
const FEW_ITEMS = 40;
/** The first items hold the headings that the rest stand under. */
const ALWAYS_KEPT = 3;
const READING_LINE = 80;
const ABOVE_TARGET = 160;
/** The line above a card would double the header's. */
const BORDER = 1;

export interface Item {
  /** The key of its place, if it has one. */
  readonly key: string;
  readonly place?: Place;
  render(): ReactNode;
}

export function placed(place: Place, render: () => ReactNode): Item {
  return { key: keyOf(place), place, render };
}

/** A page as a windowed list. It goes to the reader's place, and keeps the address in step with the scrolling. */
export function Scroller({
  items,
  itemSize,
}: {
  readonly items: readonly Item[];
  readonly itemSize?: number;
}): ReactNode {
  const { model, words, store } = useSite();
  const box = useRef<HTMLDivElement>(null);
  const list = useRef<VirtualizerHandle>(null);
  const visit = useViewer((state) => state.visit);
  const targetKey = useViewer((state) => keyOf(state.place));
  const target = items.findIndex(({ key }) => key === targetKey);
  // The first paint should wait for nothing that is out of view.
  const isSettled = useIsSettled();
  const keptCount = !isSettled ? 0 : items.length <= FEW_ITEMS ? items.length : ALWAYS_KEPT;
  const kept = [...new Set([...Array(keptCount).keys(), ...(target < 0 ? [] : [target])])];
  /** Scrolling that the reader did not start must not replace the link that they followed. */
  const isReaderScrolling = useRef(false);
  const takeOver = (): void => void (isReaderScrolling.current = true);

  const arrive = useEffectEvent((takesFocus: boolean): (() => void) => {
    isReaderScrolling.current = false;
    const index = Math.max(0, target);
    const holder = box.current?.querySelector<HTMLElement>(`[data-index="${index}"]`);
    const member = holder?.querySelector<HTMLElement>("[data-target]");
    const depth = member && holder ? member.getBoundingClientRect().top - holder.getBoundingClientRect().top : 0;
    list.current?.scrollToIndex(index, { offset: Math.max(index > 0 ? BORDER : 0, depth - ABOVE_TARGET) });
    // An item is hidden until it has been measured, and what is hidden cannot take the focus.
    let frame = requestAnimationFrame(() => {
      frame = requestAnimationFrame(() => {
        const isTyping = document.activeElement?.matches("input:focus, textarea:focus") ?? false;
        if (takesFocus && !isTyping)
          (member ?? holder?.querySelector("article") ?? holder)?.focus({ preventScroll: true });
      });
    });
    return () => cancelAnimationFrame(frame);
  });
  useEffect(() => arrive(visit > 0), [visit]);

  function onScroll(offset: number): void {
    const item = items[list.current?.findItemIndex(offset + READING_LINE) ?? -1];
    if (isReaderScrolling.current && item?.place) store.setState({ reading: item.key });
  }

  function onScrollEnd(): void {
    const { reading, place, mark } = store.getState();
    const item = items.find(({ key }) => key === reading);
    if (isReaderScrolling.current && item?.place) mark(reading === keyOf(place) ? place : item.place);
  }

  return (
    <div ref={box} className="scroller" tabIndex={0} onWheel={takeOver} onPointerDown={takeOver} onKeyDown={takeOver}>
      <Virtualizer
        ref={list}
        data={items}
        keepMounted={kept}
        bufferSize={isSettled ? 600 : 0}
        itemSize={itemSize}
        onScroll={onScroll}
        onScrollEnd={onScrollEnd}
      >
        {(item, index) => (
          <div
            key={item.key}
            className="item"
            data-index={index}
            data-last={index === items.length - 1 || undefined}
            tabIndex={-1}
          >
            <Guard subject={model} message={`${words.cannotShow} (${item.key})`}>
              {item.render()}
            </Guard>
          </div>
        )}
      </Virtualizer>
    </div>
  );
}
