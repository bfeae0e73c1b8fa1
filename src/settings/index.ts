export { lineAt, parseJson } from "./json";
export { mergeSettings } from "./merge";
export { parseSettings, type ParsedSettings, type SettingsProblem } from "./parse";
export { settingsJsonSchema } from "./schema";
