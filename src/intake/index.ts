export { uniqueNames } from "./collect";
export { explainNoEndpoints } from "./explain";

export { isWorthEntering, isWorthReading } from "./paths";
export type { RawInput } from "./raw-input";
export { readInputs, type Intake } from "./read-inputs";
export type { ReadOptions } from "./read-sources";
export { readSettingsFile, SETTINGS_FILE } from "./settings-file";
