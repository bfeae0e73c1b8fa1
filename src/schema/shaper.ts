import { type ClassType, type JavaType, isVoid, typeText } from "../java";
import { type ApiType, diagnostic, type Property, type Schema, type SchemaId } from "../model";
import { classShape } from "./class-shapes";
import { constrained } from "./constraints";
import { defined, type SchemaContext, type Site } from "./context";
import { exceededLimit, MAX_EXPANSIONS, MAX_TYPE_DEPTH, normalized, typeKey } from "./generics";
import { libraryBean } from "./library/beans";
import { type Container, containerOf } from "./library/containers";
import { scalarOf } from "./library/scalars";
import { Registry } from "./registry";
import { createReplacements, type Replace } from "./replacements";
import { scalarShape } from "./scalar-shapes";
import { aboutType, registered } from "./schema-parts";
import type { Form } from "./serializers/serializer";
import { validated } from "./validation";

const ANY: ApiType = { kind: "any" };
const MAX_INLINE_DEPTH = 4 * MAX_TYPE_DEPTH;

/** Turns Java types into shapes on the wire, and registers a schema for each class that it meets. */
export class Shaper {
  readonly registry = new Registry((type, id, build) => this.#guarded(type, id, build));
  /** Properties that are nothing but a constructor's unannotated parameter. They matter only if a request is read. */
  readonly constructorOnly = new WeakSet<Property>();
  readonly #replace: Replace;
  readonly #reported = new Set<string>();
  /** The classes being written in place, such as a subclass of a list, from the outside in. */
  #inlined: string[] = [];
  #depth = 0;

  constructor(readonly context: SchemaContext) {
    this.#replace = createReplacements(context);
  }

  /** `form` is what annotations at the place of use ask for. */
  shape(type: JavaType, site: Site, form?: Form): ApiType {
    const limit = this.#depth > MAX_INLINE_DEPTH ? `${MAX_TYPE_DEPTH} levels` : exceededLimit(type);
    if (limit) return this.#pastLimit(type, limit, site);
    this.#depth++;
    const shape = this.#formed(type, site, form);
    this.#depth--;
    const named = { ...shape, javaName: typeText(type) };
    return type.annotations?.length ? validated(named, type.annotations, site.groups, this.context.java).type : named;
  }

  /** The type that stands for this one after the settings' replacements, or the text to show. */
  replaced(type: JavaType): JavaType | string {
    const replaced = this.#replace(type);
    return typeof replaced === "string" || replaced.kind !== "class"
      ? replaced
      : (this.#generatedFrom(replaced) ?? replaced);
  }

  /** Writes a class in place. One that turns out to contain itself needs a name after all. */
  inline(type: ClassType, site: Site, write: () => ApiType): ApiType {
    if (!type.declaration) return write();
    const key = typeKey(type);
    if (this.#inlined.includes(key)) {
      return registered(this, type, site, { kind: "alias" }, (id) => {
        const outer = this.#inlined;
        this.#inlined = [key];
        const shape = write();
        this.#inlined = outer;
        const isItself = shape.kind === "ref" && shape.id === id;
        return { ...aboutType(this, id, type), kind: "alias", type: isItself ? ANY : shape };
      });
    }
    this.#inlined.push(key);
    const shape = write();
    this.#inlined.pop();
    return shape;
  }

  reportOnce(...[code, values, origin]: Parameters<typeof diagnostic>): void {
    const key = `${code} ${values["name"]}`;
    if (!this.#reported.has(key)) this.context.report(diagnostic(code, values, origin));
    this.#reported.add(key);
  }

  /** A failure costs that schema alone. */
  #guarded(type: ClassType, id: SchemaId, build: (id: SchemaId) => Schema): Schema {
    const [depth, inlined] = [this.#depth, this.#inlined.length];
    try {
      return build(id);
    } catch (error) {
      this.#depth = depth;
      this.#inlined = this.#inlined.slice(0, inlined);
      const reason = error instanceof Error ? error.message : String(error);
      const origin = type.declaration && this.context.java.origin(type.declaration);
      this.context.report(diagnostic("handler-failed", { name: type.name, reason }, origin));
      return { id, kind: "alias", javaName: type.name, type: { kind: "unknown", qualifiedName: type.name } };
    }
  }

  #formed(declared: JavaType, site: Site, own: Form | undefined): ApiType {
    const type = this.replaced(declared);
    if (typeof type === "string") return { kind: "any", label: type };
    const isOwn = own?.wire || own?.as || own?.shape || own?.pattern || site.medium === "text";
    const form = isOwn || !("name" in type) ? own : (site.serializer.options.forms.get(type.name) ?? own);
    if (form?.wire) return form.wire;
    if (form?.as && typeKey(form.as) !== typeKey(type)) return this.shape(form.as, site, { ...form, as: undefined });
    if (type.kind === "wildcard" || type.kind === "variable") {
      const bound = type.kind === "wildcard" ? type.upper : type.bound;
      return bound ? this.shape(bound, site, form) : ANY;
    }
    if (type.kind === "keyed")
      return { kind: "object", properties: type.entries.map((entry) => this.#entry(entry, site)) };
    if (isVoid(type)) return { kind: "any", nullable: true };
    const scalar = scalarOf(type);
    if (scalar) return scalarShape(type, scalar, site, form);
    const container = containerOf(type, this.context.java);
    if (type.kind !== "class") return container ? this.contained(container, site, form) : ANY;
    if (type.declaration || libraryBean(type)) return this.#expanded(normalized(type), site, form);
    if (container) return this.contained(container, site, form);
    if (form?.shape === "string") return { kind: "scalar", name: "string" };
    this.reportOnce("type-not-found", { name: type.name }, site.origin);
    return { kind: "unknown", qualifiedName: type.name };
  }

  contained(container: Container, site: Site, form: Form | undefined): ApiType {
    if (container.kind === "any") return form?.shape === "string" ? { kind: "scalar", name: "string" } : ANY;
    if (form?.shape === "string") return { kind: "scalar", name: "string" };
    const element = this.shape(container.element, site, form?.content);
    if (container.kind === "wrapper") return element;
    if (container.kind === "list")
      return constrained({ kind: "list", item: element }, { uniqueItems: container.isUnique });
    const key =
      container.key.kind === "class" && (container.key.declaration?.kind === "enum" || scalarOf(container.key)?.format)
        ? this.shape(container.key, site)
        : undefined;
    return defined({ kind: "map", value: element, key });
  }

  #entry({ key, type, origin }: Extract<JavaType, { kind: "keyed" }>["entries"][number], site: Site): Property {
    const shape = type ? this.shape(type, { ...site, origin }) : ANY;
    return { name: key, type: shape, required: false, evidence: { origin, calls: [] }, origin };
  }

  /** A generic class whose properties keep making new types, as `Nest<T>` with a `Nest<List<T>>`, would never end. */
  #expanded(type: ClassType, site: Site, form: Form | undefined): ApiType {
    if (type.arguments.length === 0)
      return classShape(this, type, site.expansion ? { ...site, expansion: undefined } : site, form);
    const expansion = site.expansion ?? { count: 0 };
    if (!this.registry.has(type) && ++expansion.count > MAX_EXPANSIONS)
      return this.#pastLimit(type, `${MAX_EXPANSIONS} types`, site);
    return classShape(this, type, { ...site, expansion }, form);
  }

  #pastLimit(type: JavaType, limit: string, site: Site): ApiType {
    this.reportOnce("generic-limit", { name: "name" in type ? type.name : "an array", limit }, site.origin);
    return ANY;
  }

  /** `ImmutableOrder` is generated from `Order`, which has the source. */
  #generatedFrom(type: ClassType): ClassType | undefined {
    if (type.declaration || !/^(Immutable|Modifiable)[A-Z]/.test(type.simpleName)) return undefined;
    const names = type.candidates.map((name) => name.replace(/(Immutable|Modifiable)(?=[A-Z])/, ""));
    return names.map((name) => this.context.java.typeNamed(name, type.arguments)).find((one) => one.declaration);
  }
}
