import { setFlagsFromString } from "node:v8";

/**
 * An analysis runs much code a few thousand times each. By default, Node 20 spends nearly as long optimising that code
 * as running it, on cores that the analysis needs. Later versions have other compilers, and not these flags.
 */
export function tuneForShortRun(): void {
  if (!process.versions.node.startsWith("20.")) return;
  setFlagsFromString(
    "--max-inlined-bytecode-size-cumulative=200 --max-inlined-bytecode-size=100 --interrupt-budget=300000 --no-use-osr --no-turbo-loop-peeling --no-allocation-site-pretenuring",
  );
  setFlagsFromString("--semi-space-growth-factor=16");
}
