export type * from "./facts";
export { commentOf, methodComment, namedParameters, proseOf, tagNamed, typesOfHandler } from "./comments";
export { createDocs } from "./docs";
export { annotationProse, htmlProse, paragraphs, splitSummary, textProse, wordsOf } from "./prose";
export * from "./selectors";
export { mergeValues, overlay } from "./merge";
