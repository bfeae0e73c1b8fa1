import { lazily } from "../shell/lazily";

// Monaco is loaded when one of these is first shown.
export const CodeEditor = lazily(async () => (await import("./CodeEditor")).CodeEditor);
export const SettingsEditor = lazily(async () => (await import("./SettingsEditor")).SettingsEditor);
export { markersOf, type Marker } from "./markers";
