import type { Names } from "../../../java";

/** What an argument of a factory gives to the response. */
export type Role = "status" | "body" | "mediaType" | "location" | "bodyOrLocation";

/** A static method that starts a response: its status, unless an argument gives it, and its arguments' roles. */
export type Factory = readonly [status: number | undefined, ...roles: Role[]];

export interface LibraryException {
  readonly parent: string;
  /** `given` when a constructor takes it. */
  readonly status?: number | "given";
}

/** How one framework answers, and how it turns exceptions into answers. */
export interface Knowledge {
  /** As in `Handler.framework`. */
  readonly id: string;
  readonly responses: readonly (readonly [Names, Readonly<Record<string, Factory>>])[];
  readonly exceptions: readonly (readonly [Names, LibraryException])[];
  /** Gives a status to an exception class, or to a method that handles one. */
  readonly statusAnnotation?: Names;
  /** Marks a method that handles exceptions. `attributes` name them, where its parameter does not. */
  readonly handlerAnnotation: { readonly names: Names; readonly attributes: readonly string[] };
  /** Which of those methods serve other classes too. */
  readonly sharedHandlers: "in-advice" | "outside-resources" | "marked-global";
  /** A class handles the exception that is this interface's first type argument. */
  readonly handlerInterface?: { readonly names: Names; readonly method: string };
  /** Exceptions that the framework handles itself, unless the project handles that very class or a nearer one. */
  readonly builtInHandlers: readonly string[];
  /** Whether an exception that carries a body is sent without asking any handler. */
  readonly prefersOwnBody?: boolean;
  /** The status when an exception handler returns a plain value. */
  readonly handledStatus?: number;
  /** The status when a method returns null. */
  readonly nullStatus?: number;
}
