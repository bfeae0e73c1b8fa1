import { remembered } from "../../java";
import { type SchemaContext, type Site } from "../context";
import { jackson } from "./jackson";
import { optionsOf } from "./options";
import type { Serializer } from "./serializer";

export function createSerializers(context: SchemaContext): (path: string, medium: Site["medium"]) => Serializer {
  const serializers = new Map<string, Serializer>();
  return () => remembered(serializers, "", () => jackson(optionsOf(), context.java));
}
