export { compareModels } from "./compare";
export { changesAsMarkdown, changesAsText } from "./report";
