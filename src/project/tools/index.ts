export { resolveSettings, type ResolvedSettings, type SettingsImport } from "./resolve";
export { withoutSecrets } from "./secrets";
