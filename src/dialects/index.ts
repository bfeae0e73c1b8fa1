export type * from "./facts";
