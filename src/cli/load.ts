// From the command's arguments to a model.
import { existsSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { analyze, type SyntaxCache } from "../analysis";
import { explainNoEndpoints, readInputs, readSettingsFile, SETTINGS_FILE, type Intake } from "../intake";
import { InputError, type ApiModel, type Language, type Progress, type SourceFile } from "../model";
import { parseSettings } from "../settings";
import { fileInput, listInputs, statOrRefuse } from "./disk";
import { located, showStatus, tell, type Locate } from "./terminal";

export interface SourceOptions {
  readonly config?: string;
  readonly encoding?: string;
  readonly profile?: readonly string[];
  readonly language?: Language;
  readonly interfaces?: boolean;
  readonly quiet?: boolean;
}

export interface Project extends Intake {
  readonly folders: readonly string[];
  readonly locate: Locate;
}

interface Config {
  readonly files: readonly SourceFile[];
  readonly encoding?: string;
}

export async function readProject(locations: readonly string[], options: SourceOptions): Promise<Project> {
  const config = options.config === undefined ? undefined : await readConfig(options.config);
  const { inputs, folders, warnings, locate } = listInputs(locations);
  if (!options.quiet) tell(warnings.map((warning) => `restdrop: warning: ${warning}`));
  const encoding = options.encoding ?? config?.encoding;
  const intake = await readInputs(inputs, { encoding, onProgress: showProgress }).finally(() => showStatus(""));
  if (!options.config || !config) return { ...intake, folders, locate };
  const [configPath, replaced] = [options.config, new Set(config.files.map(({ path }) => path))];
  const kept = intake.files.filter(({ path }) => basename(path) !== SETTINGS_FILE && !replaced.has(path));
  return {
    ...intake,
    files: [...config.files, ...kept],
    folders: [...folders, dirname(configPath)],
    locate: (path) => (path === SETTINGS_FILE ? configPath : locate(path)),
  };
}

async function readConfig(location: string): Promise<Config> {
  if (!statOrRefuse(location).isFile()) throw new InputError(`--config needs a file, and ${location} is not one.`);
  const files = await readSettingsFile(fileInput(location, location), (path) => {
    const beside = resolve(dirname(location), path);
    return existsSync(beside) ? fileInput(path, beside) : undefined;
  });
  return { files, encoding: parseSettings(files[0].text, SETTINGS_FILE).settings?.encoding };
}

export function modelOf(project: Project, options: SourceOptions, cache?: SyntaxCache): ApiModel {
  const { language, profile, interfaces } = options;
  const { model, files, diagnostics } = project;
  if (model) return language ? { ...model, info: { ...model.info, language } } : model;
  const settings = { ...(language && { language }), ...(profile && { profiles: profile }) };
  const analysed = analyze(files, settings, showProgress, { cache, diagnostics, offerInterfaces: interfaces });
  showStatus("");
  refuseWrongSettings(analysed, project);
  if (analysed.operations.length === 0) throw new InputError(explainNoEndpoints(analysed));
  return analysed;
}

/** Nobody watches a build, and an `exclude` that was passed over would publish what it was meant to hide. */
function refuseWrongSettings({ diagnostics }: ApiModel, { files, locate }: Project): void {
  const settingsWith = (text: string): SourceFile | undefined =>
    files.find((file) => basename(file.path) === SETTINGS_FILE && file.text.includes(JSON.stringify(text)));
  for (const { code, origin, message, subject = "" } of diagnostics) {
    const holder = code === "pattern-invalid" ? settingsWith(subject) : undefined;
    if (holder) throw new InputError(`${locate(holder.path)}: ${message}`);
    if (code === "setting-invalid" && origin && basename(origin.file) === SETTINGS_FILE) {
      throw new InputError(`${locate(origin.file)}:${origin.line}: ${message}`);
    }
  }
}

export function tellDiagnostics(model: ApiModel, { locate }: Project, { quiet }: SourceOptions): void {
  const shown = model.diagnostics.filter(({ level }) => !quiet || level === "error");
  tell(shown.map((one) => located(one, locate)));
}

function showProgress({ stage, done, total }: Progress): void {
  showStatus(`${stage} ${done}/${total}`);
}
