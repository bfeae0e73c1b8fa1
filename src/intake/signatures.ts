const REPACK = "Unpack it and give the folder, or pack it as a zip";

/** Bytes as Latin-1 text, where they start, and what to say of such a file. */
const UNUSABLE: readonly (readonly [string, number, string])[] = [
  ["Rar!\x1a\x07", 0, `it is a RAR archive. ${REPACK}`],
  ["7z\xbc\xaf\x27\x1c", 0, `it is a 7z archive. ${REPACK}`],
  ["\x1f\x8b", 0, `it is a gzip file, such as a tar.gz archive. ${REPACK}`],
  ["BZh", 0, `it is a bzip2 file, such as a tar.bz2 archive. ${REPACK}`],
  ["\xfd7zXZ", 0, `it is an xz file, such as a tar.xz archive. ${REPACK}`],
  ["\x28\xb5\x2f\xfd", 0, `it is a Zstandard file, such as a tar.zst archive. ${REPACK}`],
  ["ustar", 257, `it is a tar archive. ${REPACK}`],
  ["\xca\xfe\xba\xbe", 0, "it is a compiled class. Give its .java source"],
  ["%PDF-", 0, "it is a PDF document. Give the Java sources"],
  ["{\\rtf", 0, "it is rich text (RTF). Save it as plain text"],
  ["version https://git-lfs", 0, "it is a Git LFS pointer, not the file itself. Run git lfs pull"],
];

function hasAt(bytes: Uint8Array, signature: string, offset: number): boolean {
  return String.fromCharCode(...bytes.subarray(offset, offset + signature.length)) === signature;
}

export function isZip(bytes: Uint8Array): boolean {
  return ["PK\x03\x04", "PK\x05\x06", "PK\x07\x08"].some((signature) => hasAt(bytes, signature, 0));
}

/** Names a well-known format that Restdrop does not read, worded to follow a colon. */
export function unusableFormat(bytes: Uint8Array): string | undefined {
  return UNUSABLE.find(([signature, offset]) => hasAt(bytes, signature, offset))?.[2];
}
