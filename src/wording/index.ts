export * from "./document";
export * from "./types";
