import type { ShapeFacts, ValueFacts } from "../dialects";
import type { Annotation, ClassType, JavaType } from "../java";
import type { ApiType, Direction, Field, Origin, Schema, SchemaId } from "../model";

/** Where a Java type is used, which decides its shape. */
export interface Use {
  /** `text` is a path, query, header or form value, which a converter reads and no serializer. */
  readonly medium?: "json" | "xml" | "text";
  /** Given for a body. A class that is only ever written is not described by its constructor. */
  readonly direction?: Direction;
  /** Those on the parameter or method: constraints, formats and the like. */
  readonly annotations?: readonly Annotation[];
  readonly facts?: ShapeFacts;
  /** Set where the framework matches text against constants' names, and never calls an enum's own factory. */
  readonly ignoresEnumFactories?: boolean;
  /** A `@JsonView`. */
  readonly view?: JavaType;
  /** Validation groups. */
  readonly groups?: readonly JavaType[];
  readonly origin: Origin;
}

/** A property as a framework's data binder sees it: by its Java name, whatever the serializer says. */
export interface BindableProperty {
  readonly name: string;
  readonly type: JavaType;
  /** Of its field, accessors and constructor parameter. */
  readonly annotations: readonly Annotation[];
  readonly facts: ValueFacts;
  /** Absent for a library's. */
  readonly origin?: Origin;
}

/** The one owner of generics, cycles and schema names. */
export interface Schemas {
  /** Registers the schemas that it needs, and reports types with no source. */
  typeOf(type: JavaType, use: Use): ApiType;
  /** A parameter, part or header, with text, constraints, default and example. `required` is what validation or docs demand. */
  fieldOf(name: string, type: JavaType, use: Use & { readonly facts?: ValueFacts }): Field;
  /** How a type looks to a framework that binds it from text. It registers and reports nothing. */
  classify(type: JavaType): "scalar" | "file" | "list" | "map" | "bean" | "any" | "unknown";
  /** Whether JAXB, and not the JSON serializer, writes the type as XML. */
  isBoundByJaxb(type: JavaType, use: Use): boolean;
  /** The items of an array or collection, the values of a map, or the content of an `Optional`. */
  elementOf(type: JavaType): JavaType | undefined;
  /** What setters or the one constructor accept; of library types such as MyBatis-Plus's `Page` too. */
  bindableProperties(type: ClassType): readonly BindableProperty[];
  /**
   * Ids are provisional until every type is known, since two classes may share a simple name.
   * The schemas returned have final ids; `finalId` gives them for the types that were handed out.
   */
  finish(): { readonly schemas: readonly Schema[]; readonly finalId: (id: SchemaId) => SchemaId };
}
