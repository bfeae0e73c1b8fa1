import { compareText, diagnostic, type Report, type Settings, type SourceFile } from "../../model";
import { mergeSettings, parseSettings } from "../../settings";
import { enunciate } from "./enunciate";
import { miredot } from "./miredot";
import { isCredential, withoutUrlSecrets } from "./secrets";
import { apiator, apidocGenerator, docgenerator, jaxrsAnalyzer, lazydoc, wsdoc } from "./small-tools";
import { smartDoc } from "./smart-doc";
import { filesNamed, pathFrom, type Tool, type ToolContext } from "./tool";

const TOOLS: readonly Tool[] = [
  docgenerator,
  apiator,
  apidocGenerator,
  jaxrsAnalyzer,
  wsdoc,
  lazydoc,
  enunciate,
  smartDoc,
  miredot,
];

export interface SettingsImport {
  readonly file: string;
  readonly tool: string;
  readonly ignoredKeys: readonly string[];
}

export interface ResolvedSettings {
  readonly settings: Settings;
  readonly imports: readonly SettingsImport[];
}

interface Layer extends SettingsImport {
  readonly settings: Settings;
}

/** Modules each configure their own part, so their lists add up. Of two single values, the first stays. */
function unite(left: unknown, right: unknown): unknown {
  if (Array.isArray(left) && Array.isArray(right)) {
    return [...new Map([...left, ...right].map((item) => [JSON.stringify(item), item])).values()];
  }
  if (!left || !right || typeof left !== "object" || typeof right !== "object") return left ?? right;
  const entries = new Map(Object.entries(left));
  for (const [key, value] of Object.entries(right)) entries.set(key, unite(entries.get(key), value));
  return Object.fromEntries(entries);
}

/** The `restdrop.json` nearest to the top. Its file names start at its folder. */
function ownFile(context: ToolContext): readonly Layer[] {
  const depth = ({ path }: SourceFile): number => path.split("/").length;
  const [file] = filesNamed(context, "restdrop.json").toSorted((left, right) => depth(left) - depth(right));
  if (!file) return [];
  const { settings = {}, problems } = parseSettings(file.text, file.path);
  for (const { key, line, message } of problems) {
    context.report(diagnostic("setting-invalid", { name: key, reason: message }, { file: file.path, line }));
  }
  const locate = (name: string | undefined): string | undefined =>
    name && (name.startsWith("data:") ? name : pathFrom(file.path, name));
  const located = {
    introductionFile: locate(settings.introductionFile),
    logo: locate(settings.logo),
    pages: settings.pages?.map((page) => ({ ...page, file: locate(page.file) })),
  };
  const ignoredKeys = problems.flatMap(({ key }) => key || []);
  return [{ file: file.path, tool: "Restdrop", ignoredKeys, settings: { ...settings, ...located } }];
}

function withoutCredentials(settings: Settings): Settings {
  return mergeSettings(settings, {
    servers: settings.servers?.map((server) => ({ ...server, url: withoutUrlSecrets(server.url) })),
    globalParameters: settings.globalParameters?.map(({ example, ...parameter }) =>
      example && !isCredential(parameter.name, example) ? { ...parameter, example } : parameter,
    ),
  });
}

/** The older tools' configuration, then `restdrop.json`, then the edits. */
export function resolveSettings(files: readonly SourceFile[], edits: Settings, report: Report): ResolvedSettings {
  const context = { files: files.toSorted((left, right) => compareText(left.path, right.path)), report };
  const imported = TOOLS.flatMap((tool) =>
    tool.find(context).map((config): Layer => {
      const settings = tool.read(config, context);
      return { file: config.origin.file, tool: tool.name, ignoredKeys: config.unusedKeys(), settings };
    }),
  );
  for (const { file, tool, ignoredKeys } of imported) {
    const ignored = ignoredKeys.length > 0 ? ` These keys had no effect: ${ignoredKeys.join(", ")}.` : "";
    report(diagnostic("settings-imported", { name: file, tool, ignored }, { file, line: 1 }));
  }
  const own = ownFile(context);
  const fromTools = imported.map((layer) => layer.settings).reduce(unite, {}) as Settings;
  return {
    settings: withoutCredentials(mergeSettings(fromTools, own[0]?.settings, edits)),
    imports: [...imported, ...own].map(({ file, tool, ignoredKeys }) => ({ file, tool, ignoredKeys })),
  };
}
