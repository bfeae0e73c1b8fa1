export * from "./library";
export * from "./parts";
export * from "./records";
export * from "./source-set";
export * from "./storage-error";
