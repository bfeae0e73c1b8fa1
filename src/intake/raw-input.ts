/** A file that has not been read yet. */
export interface RawInput {
  /** A file dropped on its own has a bare name. One in a dropped folder starts with that folder's name. */
  readonly path: string;
  readonly size: number;
  read(): Promise<Uint8Array>;
}

/** Why a read failed, worded to follow a colon. */
export function reasonOf(error: unknown): string {
  return (error instanceof Error ? error.message : String(error)).replace(/\.$/, "");
}
