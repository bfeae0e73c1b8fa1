import type { TypeDeclaration } from "../declarations";
import type { JavaProject, Members } from "../java-project";
import { lombokMembers, usesLombok } from "./lombok";
import { recordMembers } from "./records";

/** A type's own members, with those that the compiler and Lombok add. A default constructor is left implicit. */
export function effectiveMembers(type: TypeDeclaration, java: JavaProject): Members {
  if (type.kind === "record") return recordMembers(type);
  return usesLombok(type) ? lombokMembers(type, java) : type;
}
