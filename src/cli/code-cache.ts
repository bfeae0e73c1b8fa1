// The build compiles the program once, so that no run has to. Node 20 can do that only for a plain script.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { setFlagsFromString } from "node:v8";
import { Script } from "node:vm";

/** A CommonJS bundle of `program.ts`, between `PROGRAM_START` and `PROGRAM_END`. */
export const PROGRAM_FILE = "program.js";
export const PROGRAM_START = "(function (exports, require) {";
export const PROGRAM_END = "return exports; })";
/** A package may be built on one machine and run on another. */
const CACHE_FILE = `program-${process.version}-${process.platform}-${process.arch}.cache`;

interface Program {
  run(site: string): Promise<void>;
}

function scriptIn(folder: string, cachedData?: Buffer): Script {
  const filename = join(folder, PROGRAM_FILE);
  return new Script(readFileSync(filename, "utf8"), { filename, cachedData });
}

export function compileProgram(folder: string): void {
  setFlagsFromString("--no-lazy");
  const script = scriptIn(folder);
  // A cache is valid only under the flags that were set when it was made.
  setFlagsFromString("--lazy");
  writeFileSync(join(folder, CACHE_FILE), script.createCachedData());
}

/** Without a cache that fits this Node and its flags, the source is compiled as usual. */
export function loadProgram(folder: string): Program {
  const cache = join(folder, CACHE_FILE);
  const script = scriptIn(folder, existsSync(cache) ? readFileSync(cache) : undefined);
  return script.runInThisContext()({}, createRequire(join(folder, PROGRAM_FILE)));
}
