import type { Annotation, ClassType, EnumConstant, JavaType, TypeDeclaration } from "../../java";
import type { ApiType, Direction, Json, NamingStrategy, Settings } from "../../model";
import type { Member } from "../members";

/** What one serializer makes of Java types. It names Java types, and leaves their shapes to its caller. */
export interface Serializer {
  readonly options: Options;
  /** The properties of a class that is an object on the wire. */
  beanOf(type: ClassType, view?: ClassType): Bean;
  /** Set when the class is not written by its properties or constants. */
  formOf?(type: ClassType): Form | undefined;
  /** What the annotations of a property or parameter make of its value. */
  formAt(annotations: readonly Annotation[], type: JavaType): Form | undefined;
  enumStyle(type: ClassType): EnumStyle;
  /** The one key under which a whole JSON body stands, if it has one. */
  rootNameOf?(type: ClassType, direction: Direction): string | undefined;
  /** `annotations` are those of a property, which may declare a hierarchy of its own. */
  hierarchyOf?(type: ClassType, annotations?: readonly Annotation[]): Hierarchy | undefined;
}

/** Project-wide choices, from the framework's defaults, `application.*`, configuration code and settings. */
export interface Options {
  /** Tells one set of options from another. */
  readonly id: string;
  readonly library: NonNullable<Settings["serializer"]> | "jaxb";
  readonly naming?: NamingStrategy;
  readonly visibility?: Settings["visibility"];
  /** Jackson's features that are on, by their constants' names. */
  readonly features: ReadonlySet<string>;
  /** The pattern for `java.util.Date`. */
  readonly dateFormat?: string;
  /** Serializers registered for a class or primitive, by its qualified name. */
  readonly forms: ReadonlyMap<string, Form>;
  readonly mixIns: ReadonlyMap<string, TypeDeclaration>;
  readonly subtypes: readonly { readonly type: TypeDeclaration; readonly name?: string }[];
}

export interface Bean {
  readonly properties: readonly WireProperty[];
  /** The type of properties with any other name. */
  readonly additional?: JavaType;
  readonly caveat?: string;
}

export interface WireProperty {
  readonly name: string;
  readonly javaName: string;
  readonly type: JavaType;
  /** What a request is read into, where that is another member than the one written. */
  readonly readType?: JavaType;
  readonly only?: Direction;
  /** All that make up the property. They carry its documentation and constraints. */
  readonly members: readonly Member[];
  /** Those that count for the serializer, the strongest first. */
  readonly annotations: readonly Annotation[];
  readonly required?: boolean;
  readonly aliases?: readonly string[];
  readonly description?: string;
  readonly default?: string;
  readonly unwrap?: { readonly prefix: string; readonly suffix: string };
}

export interface Form {
  /** Written as this type instead. */
  readonly as?: JavaType;
  readonly wire?: ApiType;
  readonly shape?: "string" | "number" | "integer" | "boolean";
  readonly pattern?: string;
  /** Of a collection's items or a map's values. */
  readonly content?: Form;
  /** Properties that are left out here; or, with `keepsOnly`, the only ones kept. */
  readonly filter?: { readonly names: readonly string[]; readonly keepsOnly: boolean };
  readonly caveat?: string;
}

export type EnumStyle =
  | { readonly kind: "name"; readonly renamed?: (constant: EnumConstant) => Json | undefined }
  /** The value of a field (`code`) or a method (`getCode()`, `ordinal()`). */
  | {
      readonly kind: "member";
      readonly name: string;
      readonly type: JavaType;
      readonly renamed?: (constant: EnumConstant) => Json | undefined;
    }
  | { readonly kind: "object" };

export interface Hierarchy {
  readonly inclusion: "property" | "existing" | "external" | "wrapper-object" | "wrapper-array" | "none";
  readonly property: string;
  /** The concrete classes that the type stands for, itself among them if it is one. No tags means that they are not known. */
  readonly subtypes: readonly { readonly type: ClassType; readonly tags: readonly string[] }[];
}
