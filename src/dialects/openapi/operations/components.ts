import type { AnnotationView } from "../../../java";
import type { DialectContext } from "../../facts";
import { openApi } from "./annotations";

export const DEFINITION = openApi("OpenAPIDefinition");

/** The annotation that a `ref` leads to among MicroProfile's `@Components`; without one, the annotation itself. */
export function dereferenced(
  view: AnnotationView,
  section: "parameters" | "responses" | "requestBodies" | "headers",
  { java }: DialectContext,
): AnnotationView {
  const name = view.string("ref")?.split("/").at(-1);
  if (!name) return view;
  const components = java
    .typesAnnotated(DEFINITION)
    .flatMap((type) => java.annotation(type, DEFINITION)?.child("components")?.children(section) ?? []);
  return components.find((component) => component.string("name") === name) ?? view;
}
