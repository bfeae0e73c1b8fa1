// What comments, tags and documentation annotations say, in terms that name no tool.
import type { BoundMethod, ClassType, Declaration, JavaProject, JavaType, TypeDeclaration } from "../java";
import type {
  Access,
  ApiInfo,
  Constraints,
  Direction,
  Documented,
  Example,
  Json,
  Origin,
  ParameterPlace,
  ProjectFacts,
  Prose,
  Report,
  ScalarName,
  SecurityScheme,
  Settings,
} from "../model";

export interface CommonFacts extends Documented {
  readonly hidden?: boolean;
  readonly order?: number;
}

/** Corrections to the shape that a Java type would have. */
export interface ShapeFacts {
  /** Document this type instead. `void` means that there is no value. */
  readonly javaType?: JavaType;
  readonly wireType?: ScalarName | "object" | "list";
  readonly format?: string;
  /** Makes it a list, if it is not one. */
  readonly item?: ValueFacts;
  /** Makes it a map. */
  readonly mapValue?: ValueFacts;
  readonly oneOf?: readonly JavaType[];
  readonly properties?: readonly ValueFacts[];
  readonly constraints?: Constraints;
  /** An enum that gives the allowed values. */
  readonly valuesFrom?: JavaType;
  readonly nullable?: boolean;
}

/** Of a field, accessor, record component, enum constant or parameter. */
export interface ValueFacts extends CommonFacts, ShapeFacts {
  readonly name?: string;
  readonly required?: boolean;
  readonly only?: Direction;
  /** As written: the schema stage converts text to the value's type. */
  readonly example?: Json;
  readonly default?: Json;
}

/** Of a type as a payload. */
export interface TypeFacts extends CommonFacts, ShapeFacts {
  readonly name?: string;
  readonly title?: string;
  readonly example?: Json;
  readonly requiredProperties?: readonly string[];
  readonly discriminator?: { readonly property: string; readonly mapping: readonly (readonly [string, JavaType])[] };
}

export interface ContentFacts extends ShapeFacts {
  readonly mediaTypes?: readonly string[];
  readonly examples?: readonly Example[];
}

export interface ParameterFacts extends ValueFacts {
  /** The Java parameter that these facts are about. Otherwise `name` and `in` find it, or add it. */
  readonly index?: number;
  readonly in?: ParameterPlace | "form";
  readonly explode?: boolean;
  /** Its shape, should no Java parameter give one. */
  readonly fallback?: ShapeFacts;
}

export interface ResponseFacts {
  /** Absent for the success response, whatever its status. */
  readonly status?: string;
  readonly description?: Prose;
  readonly contents?: readonly ContentFacts[];
  readonly headers?: readonly ValueFacts[];
  readonly origin?: Origin;
}

export interface GroupFacts {
  readonly name?: string;
  readonly description?: Prose;
  readonly section?: string;
  readonly order?: number;
}

/** Of a handler method, with what its class says for all its methods. */
export interface OperationFacts extends CommonFacts {
  readonly summary?: string;
  readonly operationId?: string;
  readonly group?: GroupFacts;
  readonly labels?: readonly string[];
  readonly audiences?: readonly string[];
  readonly traits?: readonly string[];
  readonly authors?: readonly string[];
  readonly access?: Access;
  readonly api?: {
    readonly id: string;
    readonly title?: string;
    readonly version?: string;
    readonly description?: Prose;
  };
  /** Stands before the path. */
  readonly mount?: string;
  /** A client interface that stands for an API which the project serves. */
  readonly isServed?: boolean;
  /** The verb of a method that has a path, no verb, and no sub-resource to lead to. */
  readonly defaultVerb?: string;
  readonly parameters?: readonly ParameterFacts[];
  /** What the project documents on all of its served operations. */
  readonly commonParameters?: readonly ParameterFacts[];
  readonly body?: {
    /** The Java parameter that it was declared on. */
    readonly index?: number;
    readonly description?: Prose;
    readonly required?: boolean;
    readonly contents?: readonly ContentFacts[];
  };
  /** One status may come several times, with different texts. */
  readonly responses?: readonly ResponseFacts[];
  readonly exceptions?: readonly { readonly type: ClassType; readonly description?: Prose }[];
  readonly strayParamTags?: readonly string[];
  readonly skipsEnvelope?: readonly Direction[];
}

export interface ApiFacts extends Partial<ApiInfo> {
  readonly securitySchemes?: readonly SecurityScheme[];
  readonly access?: Access;
  readonly groups?: readonly GroupFacts[];
}

export interface DialectContext {
  readonly java: JavaProject;
  readonly project: ProjectFacts;
  readonly settings: Settings;
  readonly report: Report;
}

/** One vocabulary's reader. Readers are merged in the registry's order. */
export interface Dialect {
  ofApi?(): ApiFacts | undefined;
  /** `owner` is the concrete class that serves the method. */
  ofOperation?(method: BoundMethod, owner: ClassType): OperationFacts | undefined;
  ofType?(type: TypeDeclaration): TypeFacts | undefined;
  ofValue?(declaration: Declaration): ValueFacts | undefined;
}

export type CreateDialect = (context: DialectContext) => Dialect;

/** All vocabularies as one. In `ofOperation`, `parameters` has at most one entry per `index`. */
export interface Docs {
  ofApi(): ApiFacts;
  ofOperation(method: BoundMethod, owner: ClassType): OperationFacts;
  ofType(type: TypeDeclaration): TypeFacts;
  ofValue(declaration: Declaration): ValueFacts;
}
