export type * from "./code";
export type * from "./declarations";
export type * from "./java-project";
export * from "./name-table";
export * from "./types";
