import type { DialectContext, Docs, ValueFacts } from "../dialects";
import type { Annotation, BoundMethod, ClassType, JavaType, TypeDeclaration } from "../java";
import type { Access, Cause, Evidence, HttpOperation, Module, Operation, Origin, ParameterPlace } from "../model";
import type { Schemas } from "../schema";

export interface FrameworkContext extends DialectContext {
  readonly docs: Docs;
  readonly schemas: Schemas;
}

/** Something that is deployed on its own, with the module whose `application.*` configures it. */
export interface Application {
  readonly name: string;
  readonly module: Module;
  /** Its main class, if it has one. */
  readonly declaration?: TypeDeclaration;
  /** False for a module that only stands in for one, since no application in the sources uses it. */
  readonly isDeployed: boolean;
}

export interface RouteContext extends FrameworkContext {
  /** The applications that a class is part of. Never empty. */
  applicationsOf(type: TypeDeclaration): readonly Application[];
}

/** Something that a client sends, still in Java's terms. */
export interface Input {
  readonly in: ParameterPlace | "form" | "part" | "body";
  readonly name: string;
  readonly type: JavaType;
  /** Whether the framework itself refuses a request without it. */
  readonly required: boolean;
  readonly defaultValue?: string;
  /** The handler's parameter that it comes from, itself or as one of a bean's properties. */
  readonly index?: number;
  readonly annotations: readonly Annotation[];
  /** Of the bean property that it comes from. */
  readonly facts?: ValueFacts;
  /** Bound by convention, with no annotation that says where from. */
  readonly isImplied?: boolean;
  /** Of a part. */
  readonly mediaType?: string;
  readonly evidence?: Evidence;
  readonly origin: Origin;
}

/** One method on one route, as its framework sees it, before documentation and settings are applied. */
export interface Handler {
  readonly framework: string;
  readonly verb: string;
  /** Mapped to every verb. `verb` is then the one that its arguments suggest. */
  readonly isAnyMethod?: boolean;
  /** As mapped, with its patterns, and without the service's base path. */
  readonly template: string;
  /** The concrete class that serves it. */
  readonly owner: ClassType;
  readonly method: BoundMethod;
  /** The sub-resource locators that lead to it, outermost first. */
  readonly locators?: readonly BoundMethod[];
  readonly inputs: readonly Input[];
  readonly consumes: readonly string[];
  readonly produces: readonly string[];
  /** The body that the signature promises, out of its async and response wrappers. Absent when it shows none. */
  readonly result?: JavaType;
  /** Whether the method chooses its own status, as with `Response` and `ResponseEntity`. */
  readonly choosesStatus: boolean;
  /** The status of a plain return. */
  readonly successStatus: string;
  readonly conditions?: HttpOperation["conditions"];
  readonly access?: Access;
  readonly isCalled?: boolean;
  /** Whether even a string is JSON where no media type is declared. */
  readonly defaultsToJson?: boolean;
  readonly application?: Application;
  /** Context, servlet and application path. */
  readonly basePath?: string;
}

export interface Framework {
  readonly id: string;
  findHandlers(context: RouteContext): readonly Handler[];
}

/** An operation before it has its id, service and group. */
export type OperationDraft = Operation extends infer Kind
  ? Kind extends Operation
    ? Omit<Kind, "id" | "serviceId" | "groupId">
    : never
  : never;

/** One way in which a handler can answer, read from method bodies. */
export interface Outcome {
  readonly status: string;
  /** Absent when there is no body, or when its type is not known. */
  readonly body?: JavaType;
  /** Whether it is certain that there is no body. */
  readonly isEmpty?: boolean;
  readonly mediaType?: string;
  readonly headers?: readonly string[];
  /** Set when it comes from an exception or from validation. */
  readonly cause?: Cause;
  readonly evidence: Evidence;
}

export interface Inference {
  readonly outcomes: readonly Outcome[];
  /** Whether every return was understood, so that `successStatus` occurs only if an outcome has it. */
  readonly isComplete: boolean;
  /** Read servlet-style, as by `request.getParameter("x")`. */
  readonly inputs: readonly Input[];
}

export interface Inferrer {
  infer(handler: Handler): Inference;
  /** The status that the handler's framework gives to an exception, if the sources show one. */
  statusOf(exception: ClassType, handler: Handler): string | undefined;
  /** False when it is sure that no exception handler in the sources takes it. */
  isHandled(exception: ClassType, handler: Handler): boolean;
  /** The result as the project's `ResponseBodyAdvice` wraps it. Undefined when none does. */
  envelope(result: JavaType | undefined, handler: Handler): JavaType | undefined;
}
