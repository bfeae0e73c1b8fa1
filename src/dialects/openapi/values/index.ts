// Swagger 1.5, OpenAPI 3 and MicroProfile annotations on types, properties and enum constants.
import type { Annotated, AnnotationView } from "../../../java";
import type { CreateDialect, DialectContext, TypeFacts, ValueFacts } from "../../facts";
import { mergeValues } from "../../merge";
import { ARRAY_SCHEMA, readSchemaAnnotation, readTypeSchema, SCHEMA } from "./schema";
import { API_MODEL, API_MODEL_PROPERTY, readApiModel, readApiModelProperty } from "./swagger";

export { readSchemaAnnotation } from "./schema";
export { readAllowableValues } from "./swagger";

const HIDDEN = "io.swagger.v3.oas.annotations.Hidden";

export const openApiValues: CreateDialect = (context) => {
  const read = <Facts>(
    target: Annotated,
    names: string | readonly string[],
    reader: (view: AnnotationView, context: DialectContext) => Facts,
  ) => {
    const view = context.java.annotationPath(target, names)?.at(-1);
    return view && reader(view, context);
  };
  const hidden = (target: Annotated): ValueFacts | undefined =>
    context.java.annotation(target, HIDDEN) && { hidden: true };
  return {
    ofType(type) {
      if (type.annotations.length === 0) return undefined;
      return mergeValues<TypeFacts>([
        read(type, API_MODEL, readApiModel),
        read(type, SCHEMA, readTypeSchema),
        read(type, ARRAY_SCHEMA, readSchemaAnnotation),
        hidden(type),
      ]);
    },
    ofValue(value) {
      if (value.annotations.length === 0) return undefined;
      return mergeValues([
        read(value, API_MODEL_PROPERTY, readApiModelProperty),
        read(value, SCHEMA, readSchemaAnnotation),
        read(value, ARRAY_SCHEMA, readSchemaAnnotation),
        hidden(value),
      ]);
    },
  };
};
