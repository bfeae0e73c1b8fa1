export { SyntaxCache, syntaxDiagnostics } from "../java";
export { resolveSettings, withoutSecrets } from "../project/tools";
export { analyze, type AnalyzeOptions } from "./analyze";
