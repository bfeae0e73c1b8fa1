import { custom } from "./custom";
import { feign } from "./feign";
import type { Framework } from "./framework";
import { jaxrs } from "./jaxrs";
import { micronaut } from "./micronaut";
import { spring } from "./spring";

export type * from "./framework";
export { findApplications } from "./shared/applications";
export { guarded } from "./shared/guard";
export { argumentsOf, declarationsOf, returnTypeOf } from "./shared/methods";
export { joinPaths, parseTemplate, type ParsedTemplate } from "./shared/paths";
export { isBytes, OBJECT, STRING, unwrapResult } from "./shared/results";

export const frameworks: readonly Framework[] = [spring, jaxrs, micronaut, feign, custom];
