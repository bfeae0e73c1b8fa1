import { words } from "../context";
import type { Options } from "./serializer";

export function optionsOf(): Options {
  const features = new Set(words("INFER_PROPERTY_MUTATORS ALLOW_FINAL_FIELDS_AS_MUTATORS USE_GETTERS_AS_SETTERS"));
  return { id: "", library: "jackson", features, forms: new Map(), mixIns: new Map(), subtypes: [] };
}
