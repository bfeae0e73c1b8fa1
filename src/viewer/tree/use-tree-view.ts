import { useState } from "react";
import { isWithin, type Place } from "../state/place";
import { useSite, useViewer } from "../state/site";
import type { TreeView } from "./shape";

/** The view of all the trees in a card or on a page, and a way to open or close them all. */
export function useTreeView(place: Place): readonly [TreeView, () => void] {
  const { isPrint } = useSite();
  const [toggles, setToggles] = useState(0);
  const target = useViewer((state) =>
    state.place.length > place.length && isWithin(state.place, place) ? state.place : undefined,
  );
  const visit = useViewer((state) => (state.place === target ? state.visit : -1));
  const expansion = isPrint || toggles % 2 === 1 ? "all" : toggles === 0 ? "usual" : "none";
  return [
    { expansion, target: isPrint ? undefined : target, stamp: `${toggles} ${visit}` },
    () => setToggles(toggles + 1),
  ];
}
