import { diagnostic, InputError, type OnProgress, type Report } from "../model";
import type { Entry } from "./collect";
import { LIMITS, megabytes } from "./limits";
import { reasonOf } from "./raw-input";

/** A browser reads files far sooner when it is asked for many at once. */
const BATCH_SIZE = 64;

/** Reads a project's entries within its limits. What is past a limit, or unreadable, is reported and left out. */
export class EntryReader {
  private bytesLeft: number = LIMITS.project;
  private filesLeft: number = LIMITS.fileCount;
  private failures = 0;

  constructor(private readonly report: Report) {}

  async each(
    entries: readonly Entry[],
    take: (entry: Entry, bytes: Uint8Array) => void,
    onProgress?: OnProgress,
  ): Promise<void> {
    const admitted = this.admit(entries.filter((entry) => this.isSmallEnough(entry)));
    for (let done = 0; done < admitted.length; done += BATCH_SIZE) {
      onProgress?.({ stage: "reading", done, total: admitted.length });
      const batch = admitted.slice(done, done + BATCH_SIZE);
      const results = await Promise.allSettled(batch.map(({ input }) => input.read()));
      for (const [index, entry] of batch.entries()) {
        const result = results[index];
        if (result?.status === "fulfilled") take(entry, result.value);
        else this.fail(entry, reasonOf(result?.reason));
      }
    }
  }

  private isSmallEnough({ path, role, input }: Entry): boolean {
    const limit = role === "nameable" ? LIMITS.namedFile : LIMITS.sourceFile;
    if (input.size <= limit) return true;
    this.report(diagnostic("file-too-large", { name: path, limit: megabytes(limit) }, { file: path, line: 1 }));
    return false;
  }

  /** When not all fit, the largest go: those are generated code or padding, and seldom the API. */
  private admit(entries: readonly Entry[]): readonly Entry[] {
    const size = entries.reduce((sum, { input }) => sum + input.size, 0);
    if (entries.length <= this.filesLeft && size <= this.bytesLeft) {
      this.filesLeft -= entries.length;
      this.bytesLeft -= size;
      return entries;
    }
    const bySize = entries.toSorted((left, right) => left.input.size - right.input.size);
    for (const [index, { path, input }] of bySize.entries()) {
      if (this.filesLeft === 0 || input.size > this.bytesLeft) {
        const limit = this.filesLeft === 0 ? `${LIMITS.fileCount} files` : `${megabytes(LIMITS.project)} of sources`;
        const others = bySize.length - index - 1;
        this.report(diagnostic("project-too-large", { name: path, others, limit }, { file: path, line: 1 }));
        const fitting = new Set(bySize.slice(0, index));
        return entries.filter((entry) => fitting.has(entry));
      }
      this.filesLeft--;
      this.bytesLeft -= input.size;
    }
    return entries;
  }

  private fail({ path }: Entry, reason: string): void {
    if (++this.failures > LIMITS.unreadableFiles) {
      throw new InputError(`More than ${LIMITS.unreadableFiles} files cannot be read, such as ${path}: ${reason}.`);
    }
    this.report(diagnostic("file-unreadable", { name: path, reason }, { file: path, line: 1 }));
  }
}
