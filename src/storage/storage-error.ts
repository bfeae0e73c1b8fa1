const messages = {
  unavailable: "This browser does not let the page store data, so nothing is kept once you close the tab.",
  newer:
    "The projects stored here were saved by a newer release of Restdrop, and are left untouched. " +
    "Use that release to open them. Until then nothing is kept.",
  quota: "The browser's storage is full. Delete a project that you no longer need, then save again.",
  conflict: "The project was changed or deleted in another tab.",
  failed: "The browser could not store it.",
} as const;

export type StorageFault = keyof typeof messages;

export class StorageError extends Error {
  override readonly name = "StorageError";

  constructor(
    readonly fault: StorageFault,
    cause?: unknown,
  ) {
    super(fault === "failed" && cause instanceof Error ? `${messages.failed} ${cause.message}` : messages[fault]);
  }
}

export function asStorageError(error: unknown, otherwise: StorageFault = "failed"): StorageError {
  if (error instanceof StorageError) return error;
  const name = error instanceof Error ? error.name : "";
  if (name === "QuotaExceededError") return new StorageError("quota", error);
  return new StorageError(name === "VersionError" ? "newer" : otherwise, error);
}
