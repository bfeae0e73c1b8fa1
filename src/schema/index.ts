export { createSchemas } from "./create-schemas";
export type * from "./schemas";
