import type { Origin } from "./source";
import type { Documented, Json, Prose } from "./values";

/** Unique and readable (`PageOfOrder`), of letters, digits and `_.-`. It is also the name shown. */
export type SchemaId = string;

export type ScalarName = "string" | "integer" | "number" | "boolean" | "binary";

/** A request shows what the service reads, and a response what it writes. */
export type Direction = "request" | "response";

/** The pattern of a text that is more than white space. */
export const NOT_BLANK = "\\S";

/** Named as in JSON Schema 2020-12. */
export interface Constraints {
  readonly minimum?: number;
  readonly maximum?: number;
  readonly exclusiveMinimum?: number;
  readonly exclusiveMaximum?: number;
  readonly multipleOf?: number;
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly pattern?: string;
  readonly minItems?: number;
  readonly maxItems?: number;
  readonly uniqueItems?: boolean;
  readonly minProperties?: number;
  readonly maxProperties?: number;
  readonly enum?: readonly Json[];
  /** Rules that JSON Schema cannot hold, in words: "in the past". */
  readonly notes?: readonly string[];
}

interface TypeBase {
  /** The Java type as a programmer writes it: `List<Order>`. */
  readonly javaName?: string;
  readonly constraints?: Constraints;
  readonly nullable?: boolean;
}

export type ApiType = TypeBase &
  (
    | {
        readonly kind: "scalar";
        readonly name: ScalarName;
        readonly format?: string;
        /** A date or number pattern that the serializer applies: `yyyy-MM-dd HH:mm`. */
        readonly layout?: string;
      }
    | { readonly kind: "list"; readonly item: ApiType }
    | { readonly kind: "map"; readonly value: ApiType; readonly key?: ApiType }
    | { readonly kind: "ref"; readonly id: SchemaId }
    /** An object with no name: a form, or a map built with literal keys. */
    | { readonly kind: "object"; readonly properties: readonly Property[] }
    | { readonly kind: "union"; readonly options: readonly ApiType[] }
    /** Any JSON value. `label` is the text of a literal type replacement. */
    | { readonly kind: "any"; readonly label?: string }
    /** No source was given for it. */
    | { readonly kind: "unknown"; readonly qualifiedName: string }
  );

/** What a property and a parameter share. */
export interface Field extends Documented {
  readonly name: string;
  readonly type: ApiType;
  readonly required: boolean;
  readonly default?: Json;
  /** Given in the source. Others are generated when shown. */
  readonly example?: Json;
  /** The name in Java, where it differs. */
  readonly javaName?: string;
  readonly dictionaryId?: string;
  /** Why this may not be what goes over the wire, such as a custom serializer. Plain text. */
  readonly caveat?: string;
  readonly evidence?: Evidence;
  readonly origin?: Origin;
}

export interface Property extends Field {
  /** Set when the property travels one way only. */
  readonly only?: Direction;
  readonly aliases?: readonly string[];
  readonly xml?: XmlName;
  /** Of a multipart part. */
  readonly mediaType?: string;
}

/** Marks a fact as inferred from a method body. */
export interface Evidence {
  readonly origin: Origin;
  /** From the handler to the method that holds `origin`, each as `Class.method`. */
  readonly calls: readonly { readonly name: string; readonly origin: Origin }[];
}

export interface XmlName {
  readonly name?: string;
  readonly namespace?: string;
  readonly as?: "attribute" | "text";
  /** The element around a list's items. */
  readonly wrapper?: string;
}

interface SchemaBase extends Documented {
  readonly id: SchemaId;
  /** With type arguments: `org.shop.Page<org.shop.Order>`. */
  readonly javaName: string;
  readonly title?: string;
  readonly example?: Json;
  readonly caveat?: string;
  readonly xml?: XmlName;
  readonly origin?: Origin;
}

export interface ObjectSchema extends SchemaBase {
  readonly kind: "object";
  /** Inherited ones too, and a subtype's discriminator, whose `enum` holds its one value. */
  readonly properties: readonly Property[];
  /** The type of properties with any other name. */
  readonly additional?: ApiType;
  /** Ancestors with no source, which may add properties. */
  readonly unknownParents?: readonly string[];
  readonly isEntity?: boolean;
}

export interface EnumValue {
  readonly value: Json;
  readonly javaName: string;
  readonly description?: Prose;
  readonly deprecated?: boolean;
}

export interface EnumSchema extends SchemaBase {
  readonly kind: "enum";
  readonly values: readonly EnumValue[];
}

export interface Variant {
  /** The discriminator's value, or the wrapper's key. */
  readonly tag?: string;
  /** Whole, as on the wire: with its wrapper object or array, if it has one. */
  readonly type: ApiType;
}

export interface UnionSchema extends SchemaBase {
  readonly kind: "union";
  readonly variants: readonly Variant[];
  /** The property that tells the variants apart. */
  readonly discriminator?: string;
  /** What the base type declares. Each variant repeats these. */
  readonly properties: readonly Property[];
}

/** A named type that is not an object on the wire, such as a list of itself. */
export interface AliasSchema extends SchemaBase {
  readonly kind: "alias";
  readonly type: ApiType;
}

export type Schema = ObjectSchema | EnumSchema | UnionSchema | AliasSchema;
