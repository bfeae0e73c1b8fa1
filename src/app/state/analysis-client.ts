import { wrap, type Remote } from "comlink";
import type { Analysis } from "../../../workers/analysis";

export class Cancelled extends Error {}

interface Running {
  readonly remote: Remote<Analysis>;
  /** Rejects the calls that wait for an answer. */
  readonly waiting: Set<(reason: Error) => void>;
  stop(reason: Error): void;
}

let running: Running | undefined;

function start(): Running {
  const worker = new Worker(new URL("../../../workers/analysis.ts", import.meta.url), { type: "module" });
  const started: Running = {
    remote: wrap(worker),
    waiting: new Set(),
    stop(reason) {
      worker.terminate();
      if (running === started) running = undefined;
      for (const reject of started.waiting) reject(reason);
    },
  };
  worker.addEventListener("error", (event) => {
    const cause = event.message || "it could not be loaded";
    started.stop(new Error(`The analysis stopped (${cause}). Your projects are as they were. Try again.`));
  });
  return started;
}

export function startAnalysis(): Running {
  return (running ??= start());
}

/** Calls the worker, starting a new one if the last was cancelled or crashed. */
export function withAnalysis<Result>(call: (analysis: Remote<Analysis>) => Promise<Result>): Promise<Result> {
  const { remote, waiting } = startAnalysis();
  return new Promise((resolve, reject) => {
    waiting.add(reject);
    void call(remote)
      .then(resolve, reject)
      .finally(() => waiting.delete(reject));
  });
}

/** Analysis is synchronous, so ending the worker is the only way to interrupt it. */
export function cancelAnalysis(): void {
  running?.stop(new Cancelled());
  startAnalysis();
}
