// Files on disk as intake's inputs. Reads are synchronous: for thousands of small files that is several times sooner.
import {
  closeSync,
  existsSync,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  realpathSync,
  statSync,
  type Stats,
} from "node:fs";
import { basename, dirname, join, resolve, sep } from "node:path";
import { isWorthEntering, isWorthReading, uniqueNames, type RawInput } from "../intake";
import { compareText, InputError } from "../model";
import { systemReason } from "./failure";
import type { Locate } from "./terminal";

export interface DiskInputs {
  readonly inputs: readonly RawInput[];
  /** Every folder in which a change could matter. */
  readonly folders: readonly string[];
  /** Folders and links that could not be followed, a line each. */
  readonly warnings: readonly string[];
  readonly locate: Locate;
}

export function statOrRefuse(location: string): Stats {
  try {
    return statSync(location);
  } catch (error) {
    throw new InputError(`${location} cannot be read: ${systemReason(error)}.`);
  }
}

export function fileInput(path: string, location: string): RawInput {
  let size: number | undefined;
  // Most of the listed files are never wanted, and need no system call.
  const sizeOf = (): number => (size ??= statSync(location, { throwIfNoEntry: false })?.size ?? 0);
  return {
    path,
    get size(): number {
      return sizeOf();
    },
    async read(): Promise<Uint8Array> {
      try {
        return readWhole(location, sizeOf());
      } catch (error) {
        throw new Error(systemReason(error), { cause: error });
      }
    },
  };
}

/** As `readFileSync`, without asking for the size a second time. */
function readWhole(location: string, size: number): Uint8Array {
  const file = openSync(location, "r");
  try {
    const bytes = Buffer.allocUnsafe(size + 1);
    const length = readSync(file, bytes, 0, bytes.length, 0);
    return length === size ? bytes.subarray(0, size) : readFileSync(file);
  } finally {
    closeSync(file);
  }
}

export function listInputs(locations: readonly string[]): DiskInputs {
  const given = [...new Map(locations.map((location) => [resolve(location), location])).values()];
  const roots = given.filter((location) => statOrRefuse(location).isDirectory());
  const files = given.filter((location) => !roots.includes(location));
  const device = files.find((location) => !statOrRefuse(location).isFile());
  if (device) throw new InputError(`${device} is neither a file nor a folder.`);
  const names = uniqueNames(roots.map((root) => basename(resolve(root)) || "root"));
  const walk = new Walk();
  walk.all(roots.map((location, index) => ({ location, path: names[index] ?? "" })));
  const loose = files.filter((location) => !walk.holds(location));
  return {
    inputs: [...walk.inputs, ...loose.map((location) => fileInput(basename(location), location))],
    folders: [...walk.folders, ...files.map((location) => dirname(location))],
    warnings: walk.warnings,
    locate(path) {
      const [first, ...rest] = path.split("/");
      const candidates = [
        ...files.filter((location) => basename(location) === path),
        ...roots.filter((_, index) => names[index] === first).map((root) => join(root, ...rest)),
        ...roots.map((root) => join(root, path)),
      ];
      return candidates.find((candidate) => existsSync(candidate)) ?? path;
    },
  };
}

interface Spot {
  /** On disk. */
  readonly location: string;
  /** As intake sees it. */
  readonly path: string;
}

class Walk {
  readonly inputs: RawInput[] = [];
  readonly folders: string[] = [];
  readonly warnings: string[] = [];
  /** Real paths of the folders entered, which ends loops and reads nothing twice. */
  private readonly entered = new Set<string>();
  private readonly links: Spot[] = [];

  /** Links come last, so that a file which is also reached directly keeps its own path. */
  all(roots: readonly Spot[]): void {
    for (const root of roots) this.enter(root, realpathSync(root.location));
    for (const link of this.links) this.follow(link);
  }

  holds(location: string): boolean {
    const real = realpathSync(location);
    return this.entered.has(dirname(real)) && isWorthReading(`folder/${basename(real)}`) && !/\.zip$/i.test(real);
  }

  private enter({ location, path }: Spot, real: string): void {
    if (this.entered.has(real)) return;
    this.entered.add(real);
    try {
      const entries = readdirSync(real, { withFileTypes: true });
      this.folders.push(real);
      for (const entry of entries.sort((left, right) => compareText(left.name, right.name))) {
        const inner = { location: location + sep + entry.name, path: `${path}/${entry.name}` };
        if (entry.isFile()) this.inputs.push(fileInput(inner.path, inner.location));
        else if (entry.isSymbolicLink()) this.links.push(inner);
        else if (entry.isDirectory() && isWorthEntering(inner.path)) this.enter(inner, join(real, entry.name));
      }
    } catch (error) {
      this.warnings.push(`${location} was left out: ${systemReason(error)}.`);
    }
  }

  private follow(link: Spot): void {
    try {
      const [real, target] = [realpathSync(link.location), statSync(link.location)];
      if (target.isFile() && !this.holds(real)) this.inputs.push(fileInput(link.path, real));
      // A link to a folder above the project would bring in all of its neighbours.
      const isAbove = realpathSync(dirname(link.location)).startsWith(join(real, sep));
      if (target.isDirectory() && !isAbove && isWorthEntering(link.path)) this.enter(link, real);
    } catch (error) {
      if (isWorthReading(link.path)) this.warnings.push(`${link.location} was left out: ${systemReason(error)}.`);
    }
  }
}
