import { createStore, type StoreApi } from "zustand";
import type { Evidence, HttpOperation } from "../../model";
import { snippets, type Credentials, type RequestDraft } from "../../requests";
import { recall } from "../ui/preferences";
import { hashOf, keyOf, OVERVIEW, placeOf, type Place } from "./place";

export interface Scope {
  readonly by: "serviceId" | "apiId";
  readonly id: string;
}

export interface ViewerState {
  /** Where the reader last went. Scrolling does not change it. */
  readonly place: Place;
  /** Counts the times that the reader went somewhere, as the place may be the same twice. */
  readonly visit: number;
  /** The key of what is at the top of the window. */
  readonly reading: string;
  readonly scope?: Scope;
  readonly isNavigationOpen: boolean;
  readonly notice?: { readonly text: string };
  readonly explaining?: Evidence;

  readonly snippetId: string;
  readonly trying?: HttpOperation;
  readonly drafts: ReadonlyMap<HttpOperation, RequestDraft>;
  /** What the reader typed, by the base URL that it replaces. */
  readonly baseUrls: ReadonlyMap<string, string>;
  /** Here and nowhere else: never in storage, a link or an export. */
  readonly credentials?: Credentials;

  go(place: Place): void;
  /** Puts a place in the address bar without going there. */
  mark(place: Place): void;
}

export type ViewerStore = StoreApi<ViewerState>;

export function createViewerStore(ownsAddress: boolean): ViewerStore {
  const start = ownsAddress ? placeOf(location.hash) : OVERVIEW;
  return createStore<ViewerState>((set) => ({
    place: start,
    visit: 0,
    reading: keyOf(start),
    isNavigationOpen: false,
    snippetId: recall("snippet") ?? snippets[0].id,
    drafts: new Map(),
    baseUrls: new Map(),
    go(place) {
      const isElsewhere = hashOf(place) !== hashOf(placeOf(location.hash));
      if (ownsAddress && isElsewhere) history.pushState(history.state, "", hashOf(place));
      set(({ visit }) => ({
        place,
        visit: visit + 1,
        reading: keyOf(place),
        isNavigationOpen: false,
        trying: undefined,
        explaining: undefined,
      }));
    },
    mark(place) {
      if (ownsAddress) history.replaceState(history.state, "", hashOf(place));
    },
  }));
}
