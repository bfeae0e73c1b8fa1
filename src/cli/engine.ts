import { setFlagsFromString } from "node:v8";

const SHORT_RUN_FLAGS = [
  // Optimise later, and in smaller pieces.
  "--interrupt-budget=300000 --max-inlined-bytecode-size=100 --max-inlined-bytecode-size-cumulative=200",
  "--no-turbo-loop-peeling --no-use-osr",
  // Give short-lived objects room at once, and do not guess from one stage which objects the next will keep.
  "--semi-space-growth-factor=16 --no-allocation-site-pretenuring",
];

/** Node 20's own stores each item by a slow call, and takes up to ten times as long. */
export function flatMap<Item, Result>(
  this: readonly Item[],
  change: (item: Item, index: number, items: readonly Item[]) => Result | readonly Result[],
  self?: unknown,
): Result[] {
  const results: Result[] = [];
  this.forEach((item, index) => {
    const result = change.call(self, item, index, this);
    if (!Array.isArray(result)) results.push(result as Result);
    else for (let at = 0; at < result.length; at++) results.push(result[at]);
  });
  return results;
}

/**
 * An analysis runs much code a few thousand times each. By default, Node 20 spends nearly as long optimising that code
 * as running it, on cores that the analysis needs. Later versions have other compilers, and not these flags.
 */
export function tuneForShortRun(): void {
  if (!process.versions.node.startsWith("20.")) return;
  setFlagsFromString(SHORT_RUN_FLAGS.join(" "));
  Object.defineProperty(Array.prototype, "flatMap", { value: flatMap });
}
