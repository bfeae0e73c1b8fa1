const MEGABYTE = 1024 * 1024;

/** Sizes are in bytes. docs/input.md states these. */
export const LIMITS = {
  sourceFile: 16 * MEGABYTE,
  /** A page or an image that settings name. */
  namedFile: 2 * MEGABYTE,
  project: 300 * MEGABYTE,
  fileCount: 100_000,
  archive: 1024 * MEGABYTE,
  /** An archive's table of contents, which is held in memory whole. */
  archiveDirectory: 32 * MEGABYTE,
  /** All archives within archives, together. */
  nestedArchives: 256 * MEGABYTE,
  archiveDepth: 3,
  pathLength: 4096,
  unreadableFiles: 100,
  exportedModel: 128 * MEGABYTE,
  modelDepth: 256,
} as const;

export function megabytes(bytes: number): string {
  return `${Math.round(bytes / MEGABYTE)} MB`;
}
