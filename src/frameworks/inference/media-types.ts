import { looseMediaType } from "../../java/semantics/library-constants";
import { resolve, soleConstant, type Value } from "../../java/flow";

/** From a string, or from a constant such as `MediaType.APPLICATION_PDF` or `TEXT_PLAIN_TYPE`. */
export function mediaTypeOf(value: Value | undefined): string | undefined {
  const constant = value && soleConstant(resolve(value));
  const named = constant?.kind === "symbol" ? looseMediaType(constant.name.replace(/_TYPE$/, "")) : undefined;
  const text = constant?.kind === "string" ? constant.value : named;
  return typeof text === "string" && /^\w+\/[\w.+-]+/.test(text) ? text.replace(/\s*;.*/, "") : undefined;
}
