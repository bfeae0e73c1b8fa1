import type { Annotated, AnnotationView, JavaProject, Names } from "../../../java";
import type { Json, NamedValue, Prose } from "../../../model";
import { annotationProse } from "../../../dialects/prose";

const OPENAPI_3 = "io.swagger.v3.oas.annotations";
const MICROPROFILE = "org.eclipse.microprofile.openapi.annotations";

/** The same annotation in swagger-core 2 and in MicroProfile, where the second name may differ. */
export function openApi(name: string, microProfileName = name): readonly string[] {
  return [`${OPENAPI_3}.${name}`, `${MICROPROFILE}.${microProfileName}`];
}

export function microProfile(name: string): string {
  return `${MICROPROFILE}.${name}`;
}

export function swagger(name: string): string {
  return `io.swagger.annotations.${name}`;
}

export type Finder = (names: Names) => readonly AnnotationView[];

/** Finds annotations on the targets, in order, also those that the project's own annotations carry. */
export function finderOn(targets: readonly Annotated[], java: JavaProject): Finder {
  const carriers = new Set(targets.filter((target) => target.annotations.length > 0));
  for (const { annotations } of carriers) {
    for (const annotation of annotations) {
      const { declaration } = java.view(annotation).type;
      if (declaration) carriers.add(declaration);
    }
  }
  const all = { annotations: [...carriers].flatMap((carrier) => carrier.annotations) };
  return (names) => java.annotations(all, names);
}

export function proseIn(view: AnnotationView | undefined, ...names: readonly string[]): Prose | undefined {
  const text = view?.string(...names);
  return (text && annotationProse(text)) || undefined;
}

export function listed<Item>(items: readonly Item[]): readonly Item[] | undefined {
  return items.length > 0 ? items : undefined;
}

/** JSON where the text is JSON, and otherwise the text. */
export function jsonOrText(text: string): Json {
  try {
    return JSON.parse(text) as Json;
  } catch {
    return text;
  }
}

export function extensionsOf(views: readonly AnnotationView[]): readonly NamedValue<Json>[] | undefined {
  const valueOf = (view: AnnotationView): Json => {
    const text = view.string("value") ?? "";
    return view.boolean("parseValue") ? jsonOrText(text) : text;
  };
  const extensions = views.flatMap((view): readonly NamedValue<Json>[] => {
    const name = view.string("name");
    const properties = view
      .children("properties")
      .map((one) => ({ name: one.string("name") ?? "", value: valueOf(one) }));
    if (!name) return properties;
    const members = Object.fromEntries(properties.map((one) => [one.name, one.value]));
    return [{ name, value: properties.length > 0 ? members : valueOf(view) }];
  });
  return listed(extensions.map(({ name, value }) => ({ name: name.startsWith("x-") ? name : `x-${name}`, value })));
}
