// Where Bean Validation refuses a request before the handler runs.
import {
  bothNamespaces,
  isNamed,
  libraryType,
  type Annotated,
  type ClassType,
  type JavaType,
  type Located,
} from "../../java";
import type { Handler } from "../framework";
import { declarationsOf, lineageOf } from "../shared/methods";

import { placeIn, type InferenceContext } from "./context";
import { DROPWIZARD_VIOLATION } from "./knowledge/jaxrs";
import { INVALID_ARGUMENT, INVALID_PARAMETER } from "./knowledge/spring";

export interface Refusal {
  readonly exception: ClassType;
  /** Unless a handler of the project says otherwise. Absent where the framework has no answer of its own. */
  readonly status?: number;
  readonly at: Located;
}

const VALIDATED = "org.springframework.validation.annotation.Validated";
const VALID = [...bothNamespaces("validation.Valid"), VALIDATED];
const CONSTRAINT = bothNamespaces("validation.Constraint");
const CONSTRAINT_PACKAGE = /^(javax|jakarta)\.validation\.constraints\.|^org\.hibernate\.validator\.constraints\./;
const COMMON_CONSTRAINT = /^(NotNull|NotBlank|NotEmpty|Size|Min|Max|Pattern|Email|Positive\w*|Decimal(Min|Max))$/;

export function refusalsOf(handler: Handler, context: InferenceContext): readonly Refusal[] {
  const { java } = context;
  const { member, bindings } = handler.method;
  return member.parameters.flatMap((parameter, index): readonly Refusal[] => {
    const annotations = declarationsOf(handler.method).flatMap((one) => one.parameters[index]?.annotations ?? []);
    const inputs = handler.inputs.filter((input) => input.index === index);
    if (annotations.length === 0 || inputs.length === 0) return [];
    const valid = java.annotation({ annotations }, VALID);
    const isCascaded = valid !== undefined && mayBeInvalid(java.resolve(parameter.type, bindings), context);
    const isBody = inputs.some((input) => input.in === "body");
    const constraint = constraintOn({ annotations }, context);
    if (!isCascaded && !constraint) return [];
    const root = (constraint ?? valid?.type.name)?.startsWith("javax.") ? "javax" : "jakarta";
    const violation = libraryType(`${root}.validation.ConstraintViolationException`);
    const at = placeIn(member, parameter.offset);
    if (handler.framework !== "spring") {
      const isDropwizard = handler.application?.module.dependencies.some(({ group }) => group === "io.dropwizard");
      if (!isDropwizard) return [{ exception: violation, status: 400, at }];
      return [{ exception: libraryType(DROPWIZARD_VIOLATION), status: isBody ? 422 : 400, at }];
    }
    const next = member.parameters[index + 1]?.type;
    if (next?.kind === "named" && /^(BindingResult|Errors)$/.test(next.name)) return [];
    if (isCascaded) return [{ exception: libraryType(INVALID_ARGUMENT), status: 400, at }];
    // Under `@Validated` a proxy checks parameters, and its exception is a 500 unless the project handles it.
    if (lineageOf(handler.owner, java).some((type) => java.annotation(type, VALIDATED)))
      return [{ exception: violation, at }];
    return root === "jakarta" ? [{ exception: libraryType(INVALID_PARAMETER), status: 400, at }] : [];
  });
}

/** The qualified name of a constraint that stands there. */
function constraintOn({ annotations }: Annotated, { java }: InferenceContext): string | undefined {
  for (const annotation of annotations) {
    const { type } = java.view(annotation);
    const isCommon = COMMON_CONSTRAINT.test(type.simpleName);
    const name = type.candidates.find(
      (one) => CONSTRAINT_PACKAGE.test(one) && (isCommon || type.candidates.length === 1),
    );
    const own = java.annotation(type.declaration, CONSTRAINT)?.type.name;
    if (name ?? own ?? (type.isLoose && isCommon)) return name ?? own ?? type.name;
  }
  return undefined;
}

/** False for a class that is seen to have no constraints. */
function mayBeInvalid(type: JavaType, context: InferenceContext): boolean {
  if (type.kind !== "class") return type.kind === "array" && mayBeInvalid(type.element, context);
  if (!type.declaration) {
    return type.arguments.length > 0
      ? type.arguments.some((one) => mayBeInvalid(one, context))
      : !type.name.startsWith("java.");
  }
  return lineageOf(type, context.java).some((one) =>
    [one, ...one.fields, ...one.components, ...one.methods].some(
      (member) =>
        member.annotations.length > 0 &&
        (constraintOn(member, context) ||
          member.annotations.some((use) => isNamed(context.java.view(use).type, VALID))),
    ),
  );
}
