export type * from "./exporter";
export * from "./narrow";
export * from "./registry";
