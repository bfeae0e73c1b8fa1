// Examples follow from the model alone, so they never change between runs.
import type { ApiType, Content, Direction, Field, Json } from "../model";
import { type ExampleModel, Sampler } from "./sampler";

export { xmlExampleOf } from "./xml";

/** `name` is that of the field or parameter, which says what a real value would look like. */
export function exampleOf(model: ExampleModel, type: ApiType, direction: Direction, name = ""): Json {
  return new Sampler(model, direction).ofType(type, { name });
}

export function exampleOfField(model: ExampleModel, field: Field, direction: Direction): Json {
  return new Sampler(model, direction).ofField(field);
}

export function exampleOfContent(model: ExampleModel, content: Content, direction: Direction): Json {
  const [given] = content.examples ?? [];
  return given ? given.value : exampleOf(model, content.type, direction);
}
