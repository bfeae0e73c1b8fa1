import { lazily } from "./shell/lazily";

export const ProjectScreen = lazily(async () => (await import("./workspace/ProjectScreen")).ProjectScreen);
export const PasteScreen = lazily(async () => (await import("./paste/PasteScreen")).PasteScreen);
