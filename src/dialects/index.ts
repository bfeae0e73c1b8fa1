export type * from "./facts";
export { commentOf, methodComment, namedParameters, proseOf, tagNamed, typesOfHandler } from "./comments";
export { createDocs } from "./docs";
export { annotationProse, htmlProse, paragraphs, textProse, wordsOf } from "./prose";
