import { useApp, type Place } from "./store";

/** The app keeps its place in the query. The fragment belongs to the viewer. */
export function placeInAddress(): Place {
  const query = new URLSearchParams(location.search);
  const id = query.get("project");
  if (id) return { kind: "project", id };
  return { kind: query.has("paste") ? "paste" : "home" };
}

export function addressOf(place: Place): string {
  if (place.kind === "project") return `${location.pathname}?project=${encodeURIComponent(place.id)}`;
  return place.kind === "paste" ? `${location.pathname}?paste` : location.pathname;
}

export function isAt(place: Place): boolean {
  return addressOf(useApp.getState().place) === addressOf(place);
}

/** Shows a place, leaving behind all that belonged to the last one. */
export function enter(place: Place, entry: "push" | "replace" | "keep" = "push"): void {
  if (entry === "push") history.pushState(null, "", addressOf(place));
  if (entry === "replace") history.replaceState(null, "", addressOf(place));
  useApp.setState(({ notices }) => ({
    place,
    open: undefined,
    dialog: undefined,
    panel: undefined,
    comparison: undefined,
    isFollowing: false,
    notices: notices.filter(({ topic }) => topic === "storage" || topic === "interrupted"),
  }));
}
