import { createFlow, exactly } from "../../java/flow";
import type { Inferrer, RouteContext } from "../framework";
import { envelopeOf } from "./envelope";
import { Failures } from "./failures";
import { httpLibrary } from "./library";
import { infer } from "./outcomes";

export function createInferrer(routes: RouteContext): Inferrer {
  const context = { ...routes, flow: createFlow(routes.java, httpLibrary) };
  const failures = new Failures(context);
  return {
    infer: (handler) => infer(handler, failures, context),
    statusOf(exception, handler) {
      const [failure] = failures.of(exactly(exception), handler);
      return failure && failure.status >= 300 ? String(failure.status) : undefined;
    },
    isHandled: (exception, handler) => failures.isHandled(exception, handler),
    envelope: (result, handler) => envelopeOf(result, handler, context),
  };
}
