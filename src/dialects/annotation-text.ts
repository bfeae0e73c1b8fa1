import type { AnnotationView } from "../java";
import type { Json, Prose } from "../model";
import { annotationProse } from "./prose";

export function proseIn(view: AnnotationView | undefined, ...names: readonly string[]): Prose | undefined {
  const text = view?.string(...names);
  return (text && annotationProse(text)) || undefined;
}

/** JSON where the text is JSON, and otherwise the text. */
export function jsonOrText(text: string): Json {
  try {
    return JSON.parse(text) as Json;
  } catch {
    return text;
  }
}
