// Compares types. Each pair of named types is compared once for each direction, whatever leads to it.
import { travelling, type ApiModel, type ApiType, type Direction, type Field, type Origin } from "../model";
import type { Property, SchemaId } from "../model";
import { compareConstraints, compareValues } from "./constraints";
import type { Difference } from "./kinds";
import { pairUp, type Pairing } from "./pairing";
import { compareOutlines, shapeOf, type Shape } from "./shape";

/** An operation or a pair of named types, with what changed in it and the scopes that use it. */
export interface Scope {
  readonly schemaId?: SchemaId;
  readonly notes: Note[];
  readonly users: Set<Scope>;
}

export interface Site {
  readonly scope: Scope;
  readonly direction: Direction;
  /** What is compared, within an operation: "The request body". Empty in a named type. */
  readonly holder: string;
  /** From the holder or the named type: `lines[].price`. */
  readonly path: string;
  /** Of the field, which subclasses and generic instances share. */
  readonly declared?: Origin;
  /** Pairs on the way here. Only a list or map that holds itself can bring one back. */
  readonly trail?: readonly (readonly [ApiType, ApiType])[];
}

type Ref = Extract<ApiType, { kind: "ref" }>;

export type Note = Difference & Omit<Site, "scope" | "trail">;

export function newScope(schemaId?: SchemaId): Scope {
  return { schemaId, notes: [], users: new Set() };
}

export function note({ scope, direction, holder, path, declared }: Site, ...differences: readonly Difference[]): void {
  for (const difference of differences) scope.notes.push({ ...difference, direction, holder, path, declared });
}

export class TypeComparer {
  private readonly pairs = new Map<string, { site: Site; before: ApiType; after: ApiType }>();

  constructor(
    private readonly before: ApiModel,
    private readonly after: ApiModel,
  ) {}

  /** Compares the named types that were met, and those that they lead to. A queue, so that no chain is too long. */
  finish(): readonly Scope[] {
    for (const { site, before, after } of this.pairs.values()) {
      this.compareShapes(site, shapeOf(this.before, before), shapeOf(this.after, after));
    }
    return Array.from(this.pairs.values(), ({ site }) => site.scope);
  }

  compareTypes(site: Site, before: ApiType, after: ApiType): void {
    if (!before.nullable && after.nullable) note(site, { kind: "constraint-looser", text: "can now be null" });
    if (before.nullable && !after.nullable) note(site, { kind: "constraint-tighter", text: "can no longer be null" });
    const [old, now] = [shapeOf(this.before, before), shapeOf(this.after, after)];
    if (before.kind === "ref" && after.kind === "ref" && !compareOutlines(old, now)) {
      if (before.constraints ?? after.constraints) {
        note(site, ...compareConstraints(before.constraints ?? {}, after.constraints ?? {}, false));
      }
      return this.enqueue(site, before, after);
    }
    if (site.trail?.some(([left, right]) => left === before && right === after)) return;
    const trail =
      before.kind === "ref" || after.kind === "ref" ? [...(site.trail ?? []), [before, after] as const] : site.trail;
    this.compareShapes({ ...site, trail }, constrained(old, before), constrained(now, after));
  }

  compareFields<One extends Field>(pairing: Pairing<One>, siteOf: (field: One) => Site): void {
    for (const field of pairing.removed) note(siteOf(field), { kind: "removed", text: "was removed" });
    for (const field of pairing.added) note(siteOf(field), addition(field.required));
    for (const [before, after] of pairing.pairs) {
      const site = siteOf(after);
      note(site, ...compareNeed(before.required, after.required));
      if (!before.deprecated && after.deprecated) note(site, { kind: "deprecated", text: "is now deprecated" });
      const [old = "none", now = "none"] = [before, after].map((field) => JSON.stringify(field.default));
      if (old !== now && before.required === after.required) {
        note(site, { kind: "default-changed", text: `changed its default from ${old} to ${now}` });
      }
      this.compareTypes(site, before.type, after.type);
    }
  }

  private enqueue({ scope: user, direction }: Site, before: Ref, after: Ref): void {
    const key = `${direction} ${before.id} ${after.id}`;
    const pair = this.pairs.get(key) ?? {
      site: { scope: newScope(after.id), direction, holder: "", path: "" },
      before,
      after,
    };
    this.pairs.set(key, pair);
    pair.site.scope.users.add(user);
  }

  private compareShapes(site: Site, before: Shape, after: Shape): void {
    const outline = compareOutlines(before, after);
    if (outline) note(site, outline);
    if (outline && (outline.kind === "type-changed" || before.kind !== after.kind)) return;
    if (before.constraints ?? after.constraints) {
      const isInteger = after.kind === "scalar" && after.name === "integer";
      note(site, ...compareConstraints(before.constraints ?? {}, after.constraints ?? {}, isInteger));
    }
    if (before.kind === "list" && after.kind === "list") {
      this.compareTypes({ ...site, path: `${site.path}[]` }, before.item, after.item);
    } else if (before.kind === "object" && after.kind === "object") {
      this.compareObjects(site, before, after);
    } else if (before.kind === "union" && after.kind === "union") {
      this.compareUnions(site, before, after);
    }
  }

  private compareObjects(site: Site, before: Shape & { kind: "object" }, after: Shape & { kind: "object" }): void {
    const inner = (name: string, declared = site.declared): Site => {
      return { ...site, path: site.path ? `${site.path}.${name}` : name, declared };
    };
    const [old, now] = [travelling(before.properties, site.direction), travelling(after.properties, site.direction)];
    this.compareFields(pairProperties(old, now, site.direction), ({ name, origin }) => inner(name, origin));
    if (before.rest && after.rest) this.compareTypes(inner("*"), before.rest, after.rest);
    else if (before.rest) note(inner("*"), { kind: "removed", text: "was removed" });
    else if (after.rest) note(inner("*"), addition(false));
  }

  private compareUnions(site: Site, before: Shape & { kind: "union" }, after: Shape & { kind: "union" }): void {
    if (before.discriminator !== after.discriminator) {
      const [old, now] = [before, after].map(({ discriminator }) => discriminator ?? "no property");
      note(site, { kind: "type-changed", text: `is now told apart by ${now}, not by ${old}` });
    }
    const nameOf = ({ tag, type }: (typeof before.variants)[number]): string =>
      tag ?? (type.kind === "ref" ? type.id : type.kind === "scalar" ? type.name : type.kind);
    // Variants with no tag have no name on the wire, so those left over pair up in order.
    const { pairs, removed, added } = pairUp(
      before.variants,
      after.variants,
      nameOf,
      ({ tag, type }) => tag ?? type.kind,
    );
    note(site, ...compareValues(removed.map(nameOf), added.map(nameOf)));
    for (const [old, now] of pairs) this.compareTypes(site, old.type, now.type);
  }
}

function constrained(shape: Shape, { kind, constraints }: ApiType): Shape {
  return kind === "ref" && constraints ? { ...shape, constraints: { ...shape.constraints, ...constraints } } : shape;
}

/** A request may still use an old name that is now an alias. */
function pairProperties(
  before: readonly Property[],
  after: readonly Property[],
  direction: Direction,
): Pairing<Property> {
  const oldNames = new Set(before.map(({ name }) => name));
  const byAlias = ({ name, aliases }: Property): string =>
    (direction === "request" && !oldNames.has(name) && aliases?.find((alias) => oldNames.has(alias))) || name;
  return pairUp(before, after, ({ name }) => name, byAlias);
}

export function addition(isRequired: boolean): Difference {
  return isRequired
    ? { kind: "required-added", text: "is new and required" }
    : { kind: "optional-added", text: "is new" };
}

export function compareNeed(wasRequired: boolean, isRequired: boolean): readonly Difference[] {
  if (wasRequired === isRequired) return [];
  return [
    isRequired
      ? { kind: "became-required", text: "is now required" }
      : { kind: "became-optional", text: "is now optional" },
  ];
}
