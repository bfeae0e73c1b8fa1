import { type ClassType, declaredType, type JavaProject } from "../../../java";
import type { NamingStrategy, Visibility } from "../../../model";
import { type Creator, creatorsOf, type Member, membersOf } from "../../members";
import { strategyNamed } from "../../naming";
import type { Options } from "../serializer";
import { classMarks, type Marks, marksOf } from "./marks";

export interface MarkedMember extends Member {
  readonly marks: Marks;
}

export interface MarkedCreator extends Creator {
  readonly marks: Marks;
  readonly parameters: readonly MarkedMember[];
}

type AccessorKind = keyof NonNullable<Options["visibility"]>;

const DEFAULT_VISIBILITY: Readonly<Record<AccessorKind, Visibility>> = {
  field: "public-only",
  getter: "public-only",
  isGetter: "public-only",
  setter: "any",
  creator: "any",
};

const NO_METHODS = { getter: "none", isGetter: "none", setter: "none" } as const;
const JAXB_VISIBILITY = new Map<string | undefined, Options["visibility"]>([
  ["FIELD", { ...NO_METHODS, field: "any" }],
  ["NONE", { ...NO_METHODS, field: "none" }],
  ["PROPERTY", { field: "none" }],
]);

/** `PUBLIC_ONLY` as the settings spell it. Undefined for `DEFAULT`. */
export function visibilityNamed(constant: string | undefined): Visibility | undefined {
  const name = constant?.toLowerCase().replaceAll("_", "-");
  return (["any", "non-private", "protected-and-public", "public-only", "none"] as const).find((one) => one === name);
}

/** A class with its annotations resolved as Jackson does before it looks for properties. */
export class JacksonClass {
  readonly marks: Marks;
  readonly members: readonly MarkedMember[];
  /** Those that have any of Jackson's annotations. */
  readonly markedMembers: readonly MarkedMember[];
  readonly #visibilities: Partial<Record<AccessorKind, Visibility>> = {};
  #creators?: readonly MarkedCreator[];

  constructor(
    readonly type: ClassType,
    readonly options: Options,
    readonly java: JavaProject,
  ) {
    this.marks = classMarks(type, options, java);
    const mixedIn =
      options.mixIns.size === 0
        ? []
        : java
            .ancestry(type)
            .flatMap(({ name }) => options.mixIns.get(name) ?? [])
            .flatMap((mixIn) => membersOf(declaredType(mixIn), java));
    this.members = membersOf(type, java).map((member) => {
      if (mixedIn.length === 0) return this.#marked(member, mixedIn);
      // A library's boolean getter is known here by its property, not by whether it starts with `is`.
      const twins = mixedIn.filter(
        ({ role, name }) =>
          role === member.role &&
          (name === member.name || (member.library && name.replace(/^is/, "get") === member.name)),
      );
      return this.#marked(member, twins);
    });
    this.markedMembers = this.members.filter(({ marks }) => marks.size > 0);
  }

  creators(): readonly MarkedCreator[] {
    return (this.#creators ??= this.#markedCreators());
  }

  #markedCreators(): readonly MarkedCreator[] {
    const mixIn = this.options.mixIns.get(this.type.name);
    const mixedIn = mixIn ? creatorsOf(declaredType(mixIn), this.java) : [];
    return creatorsOf(this.type, this.java).map(({ method, parameters }) => {
      const twin = mixedIn.find(
        (one) => one.method.kind === method.kind && one.parameters.length === parameters.length,
      );
      return {
        method,
        marks: marksOf([...(twin?.method.annotations ?? []), ...method.annotations], this.java),
        parameters: parameters.map((one, index) => this.#marked(one, twin?.parameters.slice(index, index + 1) ?? [])),
      };
    });
  }

  has(feature: string): boolean {
    return this.options.features.has(feature);
  }

  isVisible(kind: AccessorKind, modifiers: ReadonlySet<string>): boolean {
    switch ((this.#visibilities[kind] ??= this.#visibilityOf(kind))) {
      case "any":
        return true;
      case "non-private":
        return !modifiers.has("private");
      case "protected-and-public":
        return modifiers.has("public") || modifiers.has("protected");
      case "public-only":
        return modifiers.has("public");
      case "none":
        return false;
    }
  }

  #visibilityOf(kind: AccessorKind): Visibility {
    const declared = this.marks.get("JsonAutoDetect")?.symbol(`${kind}Visibility`);
    const access = this.has("JAXB_ANNOTATIONS") ? this.marks.get("XmlAccessorType")?.symbol("value") : undefined;
    return (
      (declared === undefined ? undefined : visibilityNamed(declared)) ??
      JAXB_VISIBILITY.get(access)?.[kind] ??
      this.options.visibility?.[kind] ??
      DEFAULT_VISIBILITY[kind]
    );
  }

  /** `custom` is a strategy of the project's own, whose names cannot be known. */
  naming(): NamingStrategy | "custom" | undefined {
    const declared = this.marks.get("JsonNaming");
    const strategy = declared?.class("value") ?? this.marks.get("Serdeable")?.class("naming");
    if (strategy?.kind === "class") {
      const stock = this.java.ancestry(strategy).find((ancestor) => !ancestor.declaration);
      const known = strategyNamed(stock?.simpleName);
      return strategy.declaration && known === "camelCase" ? "custom" : (known ?? "custom");
    }
    if (declared) return undefined;
    return this.marks.has("JsonSnakeCase") ? "snake_case" : this.options.naming;
  }

  #marked(member: Member, twins: readonly Member[]): MarkedMember {
    const { role, name, modifiers, type, declarations, propertyName, library } = member;
    const annotations =
      twins.length > 0 ? [...twins.flatMap((twin) => twin.annotations), ...member.annotations] : member.annotations;
    // Spelled out, since spreading objects of several shapes was the costliest step of a large project.
    return {
      role,
      name,
      modifiers,
      type,
      declarations,
      propertyName,
      library,
      annotations,
      marks: marksOf(annotations, this.java),
    };
  }
}
