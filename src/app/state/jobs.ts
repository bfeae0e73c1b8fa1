import type { OnProgress } from "../../model";
import { cancelAnalysis, Cancelled } from "./analysis-client";
import { marked } from "./library";
import { dismiss, notify, notifyFailure, useApp } from "./store";

let queue: Promise<void> = Promise.resolve();

/** Changes run one after another, so that each starts from what the last one left. It never rejects. */
export function enqueue(description: string, work: () => Promise<void>): Promise<void> {
  return (queue = queue
    .then(() => marked(description, work))
    .catch((error: unknown) => {
      if (error instanceof Cancelled) notify({ topic: "work", tone: "info", title: "Cancelled. Nothing was changed." });
      else notifyFailure(`${description} failed`, error);
    }));
}

export interface JobControl {
  readonly onProgress: OnProgress;
  /** Runs a step that Cancel interrupts. */
  cancellable<Result>(step: () => Promise<Result>): Promise<Result>;
}

/** For work that nobody waits for. */
export const IN_BACKGROUND: JobControl = { onProgress: () => undefined, cancellable: (step) => step() };

/** A change that shows its progress, and a Cancel button. */
export function runJob(title: string, work: (control: JobControl) => Promise<void>): Promise<void> {
  let isOver = false;
  const show = (change: object): void => useApp.setState(({ job }) => ({ job: { ...job, ...change, title } }));
  const control: JobControl = {
    onProgress: (progress) => isOver || show({ progress }),
    cancellable: (step) =>
      new Promise((resolve, reject) => {
        show({
          cancel() {
            reject(new Cancelled());
            cancelAnalysis();
          },
        });
        void step()
          .finally(() => isOver || show({ cancel: undefined }))
          .then(resolve, reject);
      }),
  };
  return enqueue(title, async () => {
    dismiss("work");
    show({});
    await work(control).finally(() => {
      isOver = true;
      useApp.setState({ job: undefined });
    });
  });
}
