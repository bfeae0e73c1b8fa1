import type { FrameworkContext } from "../../frameworks";
import { isNamed, upperBound, type JavaType } from "../../java";

const MAX_DEPTH = 8;

/** Whether a type leaves open what is sent, as `Object`, `Map<String, Object>`, `Result<?>` and a raw `List` do. */
export function isVague(declared: JavaType | undefined, context: FrameworkContext, depth = 0): boolean {
  const type = upperBound(declared);
  if (!type || isNamed(type, "java.lang.Object")) return true;
  if (type.kind === "array") return isVague(type.element, context, depth);
  if (type.kind !== "class" || depth > MAX_DEPTH) return false;
  if (type.arguments.length > 0) return type.arguments.some((argument) => isVague(argument, context, depth + 1));
  const kind = context.schemas.classify(type);
  if (kind === "list" || kind === "map") return isVague(context.schemas.elementOf(type), context, depth + 1);
  return kind === "any" || (type.declaration?.typeParameters.length ?? 0) > 0;
}
