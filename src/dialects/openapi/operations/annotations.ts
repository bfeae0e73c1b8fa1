import {
  isNamed,
  type Annotated,
  type Annotation,
  type AnnotationView,
  type Expression,
  type JavaProject,
  type Names,
  type TypeDeclaration,
} from "../../../java";
import type { Json, NamedValue } from "../../../model";
import { jsonOrText } from "../../annotation-text";

const ALIAS_FOR = "org.springframework.core.annotation.AliasFor";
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
  const annotations = targets.flatMap((target) => target.annotations);
  const opened = new Set<TypeDeclaration>();
  // The list grows as it is read, so that carried annotations are opened in their turn.
  for (const use of annotations) {
    const declaration = java.declarationOf(use);
    if (!declaration || opened.has(declaration)) continue;
    opened.add(declaration);
    annotations.push(...declaration.annotations.map((carried) => withAliases(carried, use, declaration, java)));
  }
  const target = { annotations };
  return (names) => java.annotations(target, names);
}

/** A carried annotation, with the values that its carrier passes on through Spring's `@AliasFor` or under the same name. */
function withAliases(carried: Annotation, use: Annotation, carrier: TypeDeclaration, java: JavaProject): Annotation {
  const passed = carrier.methods.flatMap((element) => {
    const alias = java.annotation(element, ALIAS_FOR);
    const value = use.arguments.get(element.name) ?? element.defaultValue;
    const isPassed = alias
      ? isNamed(alias.class("annotation"), java.view(carried).type.candidates)
      : element.name !== "value";
    if (!isPassed || !value || isBlank(value)) return [];
    return [[alias?.string("attribute", "value") ?? element.name, value] as const];
  });
  return passed.length > 0 ? { ...carried, arguments: new Map([...carried.arguments, ...passed]) } : carried;
}

function isBlank(value: Expression): boolean {
  if (value.kind === "annotation") return value.annotation.arguments.size === 0;
  return value.kind === "literal" ? !value.value : value.kind === "array" && value.items.length === 0;
}

export function listed<Item>(items: readonly Item[]): readonly Item[] | undefined {
  return items.length > 0 ? items : undefined;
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
