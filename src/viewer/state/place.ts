import { encodeComponent } from "../../requests";

/** A page and the way down into it: `["endpoints", "get-orders-id", "200", "lines"]`. */
export type Place = readonly string[];

export const OVERVIEW: Place = ["overview"];

export function hashOf(place: Place): string {
  if (place[0] === OVERVIEW[0]) return "#/";
  return `#/${place.map((segment) => encodeComponent(segment)).join("/")}`;
}

export function placeOf(hash: string): Place {
  return /^#\/./.test(hash) ? hash.slice(2).split("/").map(decoded) : OVERVIEW;
}

function decoded(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

/** Names the card, heading or page that holds a place. */
export function keyOf(place: Place): string {
  return place.slice(0, 2).join("/");
}

export function isWithin(place: Place | undefined, outer: Place): boolean {
  return place !== undefined && outer.every((segment, index) => place[index] === segment);
}
