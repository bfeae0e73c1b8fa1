export * from "./library";
export * from "./records";
export * from "./source-set";
export * from "./storage-error";
