export { readProject } from "./read-project";
