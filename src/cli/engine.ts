import { setFlagsFromString } from "node:v8";

const SHORT_RUN_FLAGS = [
  // Optimise later, and in smaller pieces.
  "--interrupt-budget=300000 --max-inlined-bytecode-size=100 --max-inlined-bytecode-size-cumulative=200",
  "--no-turbo-loop-peeling --no-use-osr",
  // Give short-lived objects room at once, and do not guess from one stage which objects the next will keep.
  "--semi-space-growth-factor=16 --no-allocation-site-pretenuring",
];

/**
 * An analysis runs much code a few thousand times each. By default, Node 20 spends nearly as long optimising that code
 * as running it, on cores that the analysis needs. Later versions have other compilers, and not these flags.
 */
export function tuneForShortRun(): void {
  if (process.versions.node.startsWith("20.")) setFlagsFromString(SHORT_RUN_FLAGS.join(" "));
}
