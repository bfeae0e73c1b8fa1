// Reads method bodies: what they may return, throw and call. Classes with no source are modelled by a `Library`.
export { callOn } from "./calls";
export { SINGULAR, STREAMING } from "./chain-operators";
export { itemOf } from "./chains";
export { fromTruth, truthOf } from "./conditions";
export { fingerprintOf } from "./fingerprints";
export * from "./frame";
export { run } from "./invocation";
export { blankObject, fieldOf } from "./objects";
export { isCheck, mayHaveEffects } from "./relevance";
export { isSameClass, isSpecific, isSubclass, lineageOf, raiseDeclared, type Lineage } from "./throwables";
export { classOf, distinctTypes, exactType, isAnything, isVague, staticType } from "./typing";
export * from "./values";
