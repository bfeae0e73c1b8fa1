import type { ApiModel, QualityReport, Settings, SourceFile } from "../model";

/** The version of all that this folder writes, and so of the database. */
export const STORAGE_VERSION = 1;

/** Names a blob. A blob never changes: new content gets a new id. */
export type PartId = string;

/** A configuration file that settings were read from. */
export interface SettingsImport {
  readonly file: string;
  readonly tool: string;
  readonly ignoredKeys: readonly string[];
}

/** All that showing a project takes. */
export interface Docs {
  readonly model: ApiModel;
  readonly quality: QualityReport;
  /** What the project's own files say, before any edit. */
  readonly fileSettings: Settings;
  readonly imports: readonly SettingsImport[];
}

/** Stored docs, with what lists show of them. */
export interface Snapshot {
  readonly docsId: PartId;
  readonly savedAt: number;
  readonly endpointCount: number;
  readonly score: number;
  readonly groupIds: readonly string[];
  readonly apiVersion?: string;
}

export interface Version extends Snapshot {
  readonly id: string;
  readonly name: string;
}

export interface ProjectRecord {
  readonly id: string;
  /** Counts saves, so that a tab cannot write over what another one saved. 0 until the first. */
  readonly revision: number;
  readonly name: string;
  /** The name of what was dropped. */
  readonly inputName: string;
  readonly current: Snapshot;
  /** Oldest first. */
  readonly versions: readonly Version[];
  /** Absent when the project came from an export. */
  readonly sourcesId?: PartId;
  /** Files changed in the page, laid over the sources. */
  readonly edits: readonly SourceFile[];
  /** Settings changed in the page, laid over those of the files. */
  readonly settings: Settings;
  readonly offerInterfaces: boolean;
  /** The name of the folder on disk that the project can be refreshed from. */
  readonly folderName?: string;
}

/**
 * The big pieces are blobs: a worker makes them and the browser moves their bytes, so saving or opening a project
 * gives the main thread nothing to copy.
 */
export interface Project {
  readonly record: ProjectRecord;
  readonly parts: ReadonlyMap<PartId, Blob>;
}

export interface Part {
  readonly id: PartId;
  readonly blob: Blob;
}

/** `crypto.randomUUID` is missing from pages served over plain HTTP. */
export function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(8)), (byte) => byte.toString(16).padStart(2, "0")).join("");
}

export function partIds({ current, versions, sourcesId }: ProjectRecord): ReadonlySet<PartId> {
  return new Set([...[current, ...versions].map(({ docsId }) => docsId), ...(sourcesId ? [sourcesId] : [])]);
}

export function partOf({ record, parts }: Project, id: PartId): Part {
  const blob = parts.get(id);
  if (!blob) throw new Error(`The browser has lost a part of “${record.name}”. Drop its sources again.`);
  return { id, blob };
}

/** The project with some fields changed, holding only the parts that it still refers to. */
export function revised(project: Project, change: Partial<ProjectRecord>, newParts: readonly Part[] = []): Project {
  const record = { ...project.record, ...change };
  const needed = partIds(record);
  const parts = [...project.parts, ...newParts.map(({ id, blob }) => [id, blob] as const)];
  return { record, parts: new Map(parts.filter(([id]) => needed.has(id))) };
}
