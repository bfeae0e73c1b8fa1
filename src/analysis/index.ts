export { SyntaxCache, syntaxDiagnostics } from "../java";
export { resolveSettings, withoutSecrets } from "../project/tools";
export { analyze, type AnalyzeOptions } from "./analyze";
export { warmUp } from "./warm-up";
