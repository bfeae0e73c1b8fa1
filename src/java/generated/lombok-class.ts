import type { Annotated, Annotation, Field, TypeDeclaration, TypeName } from "../declarations";
import type { AnnotationView, JavaProject } from "../java-project";
import { simpleNameOf } from "../name-table";
import { remembered } from "../semantics/memo";
import { type LombokConfig, lombokConfig } from "./lombok-config";
import { ownTypeName } from "./synthetic";

/** Lombok's annotations that add or change members, and `NonNull`, which chooses a constructor's. */
export const LOMBOK_NAMES: ReadonlySet<string> = new Set(
  `Data Value Getter Setter Builder NonNull NoArgsConstructor AllArgsConstructor RequiredArgsConstructor Accessors
  FieldDefaults UtilityClass SuperBuilder Delegate`.split(/\s+/),
);

const NONE: readonly never[] = [];
const qualifiedNames = new Map<string, readonly string[]>();

/** Some have moved between the two packages. */
function inLombok(simpleName: string): readonly string[] {
  return remembered(qualifiedNames, simpleName, () => [`lombok.${simpleName}`, `lombok.experimental.${simpleName}`]);
}

/** A class as Lombok sees it: its annotations and the configuration of its folder. */
export class LombokClass {
  readonly config: LombokConfig;
  readonly ownTypeName: TypeName;
  readonly #classAccessors: AnnotationView[] = [];

  constructor(
    readonly type: TypeDeclaration,
    readonly java: JavaProject,
  ) {
    this.config = lombokConfig(java.files, type.scope.unit.path);
    this.ownTypeName = ownTypeName(type);
    for (let around: TypeDeclaration | undefined = type; around; around = around.outer) {
      const view = this.on(around, "Accessors");
      if (view) this.#classAccessors.push(view);
    }
  }

  on(target: Annotated, simpleName: string): AnnotationView | undefined {
    return this.java.annotation(target, inLombok(simpleName));
  }

  /** The field's own `@Accessors`, then those of the classes around it. */
  accessorsOf(field: Field): readonly AnnotationView[] {
    const own = this.on(field, "Accessors");
    return own ? [own, ...this.#classAccessors] : this.#classAccessors;
  }

  /** The field's name without its prefix. Undefined when it has none of the prefixes, and so no accessors. */
  baseName(field: Field): string | undefined {
    const prefixes =
      this.accessorsOf(field)
        .find((view) => view.has("prefix"))
        ?.strings("prefix") ?? this.config.list("lombok.accessors.prefix");
    if (!prefixes?.length) return field.name;
    for (const prefix of prefixes) {
      const rest = field.name.slice(prefix.length);
      if (!prefix) return field.name;
      if (!field.name.startsWith(prefix) || !rest || (/\p{L}$/u.test(prefix) && /^\p{Ll}/u.test(rest))) continue;
      return rest.charAt(0).toLowerCase() + rest.slice(1);
    }
    return undefined;
  }

  /** The annotations of `onMethod_ = @A` or `onMethod = @__(@A)`. */
  forwarded(view: AnnotationView | undefined, attribute: string): readonly Annotation[] {
    if (!view?.has(attribute) && !view?.has(`${attribute}_`)) return NONE;
    return view
      .children(attribute, `${attribute}_`)
      .flatMap((child) => (/^[_X]+$/.test(child.annotation.name) ? child.children("value") : child))
      .map((child) => child.annotation);
  }

  /** Those of the field's annotations that are listed here or in `lombok.copyableAnnotations`. */
  copied(field: Field, simpleNames?: ReadonlySet<string>): readonly Annotation[] {
    const listed = this.config.list("lombok.copyableAnnotations")?.map(simpleNameOf);
    const isCopied = ({ simpleName }: Annotation): boolean =>
      !!(simpleNames?.has(simpleName) || listed?.includes(simpleName));
    return listed || simpleNames ? field.annotations.filter(isCopied) : NONE;
  }
}

/** An `AccessLevel` as modifiers. Undefined for `NONE`. */
export function accessModifiers(level = "PUBLIC"): readonly string[] | undefined {
  if (level === "NONE") return undefined;
  return level === "PACKAGE" || level === "MODULE" ? [] : [level.toLowerCase()];
}
