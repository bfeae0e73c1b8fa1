import { buf as crc32 } from "crc-32";
import { Inflate, inflateSync } from "fflate";
import JSZip from "jszip";
import { decodeEntryName } from "./encodings";
import { LIMITS, megabytes } from "./limits";
import { reasonOf, type RawInput } from "./raw-input";
import { isZip } from "./signatures";

/** How JSZip holds an entry that it has listed and not inflated. An empty file has none. */
interface Packed {
  readonly uncompressedSize: number;
  readonly crc32: number;
  readonly compression: { readonly magic: string };
  readonly compressedContent: Uint8Array;
}

const STORED = "\x00\x00";
const FILE_TYPE_BITS = 0o170000;
const SYMBOLIC_LINK = 0o120000;
/** Deflate expands a thousandfold at most, so one slice yields no more than 16 MB. */
const SLICE = 16_384;

/** Lists a zip or jar. Nothing is inflated until it is read. A failure's message is worded to follow a colon. */
export async function listArchive(bytes: Uint8Array): Promise<readonly RawInput[]> {
  if (directorySize(bytes) > LIMITS.archiveDirectory) {
    const limit = megabytes(LIMITS.archiveDirectory);
    throw new Error(`its list of files is larger than the limit of ${limit}. Pack it without node_modules and .git`);
  }
  const decodeFileName = (name: unknown): string => decodeEntryName(name as Uint8Array);
  const zip = await JSZip.loadAsync(bytes, { decodeFileName }).catch((error: unknown) => {
    throw new Error(explain(reasonOf(error), bytes));
  });
  return Object.values(zip.files).flatMap((entry) => {
    const packed = (entry as unknown as { _data: Packed | Promise<unknown> })._data;
    const isLink = (Number(entry.unixPermissions) & FILE_TYPE_BITS) === SYMBOLIC_LINK;
    if (entry.dir || isLink || !("compressedContent" in packed)) return [];
    if (entry.name.length > LIMITS.pathLength) return overlong(entry.name);
    return { path: safePath(entry.name), size: packed.uncompressedSize >>> 0, read: async () => unpack(packed) };
  });
}

function overlong(name: string): RawInput {
  const reason = `its path is longer than the limit of ${LIMITS.pathLength} characters`;
  const path = safePath(`${name.slice(0, 40)}…${name.slice(-40)}`);
  return { path, size: 0, read: () => Promise.reject(new Error(reason)) };
}

function explain(fault: string, bytes: Uint8Array): string {
  if (/encrypted/i.test(fault)) return "it is an encrypted zip. Unpack it with its password and give the folder";
  if (/multi-volumes/i.test(fault)) return "it is one part of a split zip. Unpack it and give the folder";
  if (/compression .* unknown/is.test(fault)) {
    return "it is compressed with a method other than Deflate. Unpack it and give the folder";
  }
  if (!isZip(bytes)) return bytes.length === 0 ? "it is empty" : "it is not a zip archive. Download or pack it again";
  return "it is a truncated or damaged zip. Download or pack it again";
}

/** From the end record, or zip64's, so that a list of millions is refused before JSZip builds it. */
function directorySize(bytes: Uint8Array): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  let size = 0;
  for (let at = bytes.length - 22; at >= Math.max(0, bytes.length - 0x10100); at--) {
    const signature = view.getUint32(at, true);
    if (signature === 0x06064b50 && at + 48 <= bytes.length) return Number(view.getBigUint64(at + 40, true));
    if (signature !== 0x06054b50) continue;
    size = view.getUint32(at + 12, true);
    if (size !== 0xffffffff) break;
  }
  return size;
}

function safePath(name: string): string {
  const segments = name.replace(/^[a-z]:/i, "").split(/[\\/]/);
  return segments.filter((segment) => !/^\.{0,2}$/.test(segment)).join("/");
}

/** Callers hold the stated size to the limits, and this holds the data to the stated size. */
function unpack({ compression, compressedContent, uncompressedSize, crc32: checksum }: Packed): Uint8Array {
  const statedSize = uncompressedSize >>> 0;
  const bytes = compression.magic === STORED ? compressedContent : inflate(compressedContent, statedSize + 1);
  if (bytes && bytes.length > statedSize) {
    const limit = megabytes(LIMITS.sourceFile);
    throw new Error(`it unpacks to more than the ${statedSize} bytes that the archive states (the limit is ${limit})`);
  }
  if (bytes?.length === statedSize && crc32(bytes) === (checksum | 0)) return bytes;
  throw new Error("its data in the archive is damaged");
}

/** Stops once `most` bytes are out. Undefined for data that is not Deflate. */
function inflate(packed: Uint8Array, most: number): Uint8Array | undefined {
  const out = new Uint8Array(most);
  try {
    // Nearly every source file is one slice, and a stream's own buffers would cost more than inflating it.
    if (packed.length <= SLICE) return inflateSync(packed, { out });
    let length = 0;
    const stream = new Inflate((chunk) => {
      const fitting = chunk.subarray(0, most - length);
      out.set(fitting, length);
      length += fitting.length;
    });
    for (let at = 0; at < packed.length && length < most; at += SLICE) {
      stream.push(packed.subarray(at, at + SLICE), at + SLICE >= packed.length);
    }
    return out.subarray(0, length);
  } catch {
    return undefined;
  }
}
