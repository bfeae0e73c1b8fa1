import { libraryType } from "../../java";
import { blankObject, trailTo, UNKNOWN, withField, type Call, type Library, type Value } from "../../java/flow";
import { callOnHttpException, callOnProblem } from "./http-exceptions";
import { libraryException } from "./knowledge";
import { callOnReflection } from "./reflection";
import { callOnReply, callOnStatus, createReply, reply, startReply } from "./replies";
import { callOnExchange, touchesExchange } from "./servlet";

/** The field of a string that holds the value which was serialized into it. */
export const SERIALIZED = "#serialized";

/** What the flow layer is told about HTTP. */
export const httpLibrary: Library = {
  call(call) {
    const { receiver } = call;
    if (receiver.kind !== "model") {
      const made = receiver.kind === "type" ? (startReply(call) ?? callOnProblem(call)) : undefined;
      return (
        made ??
        callOnStatus(call) ??
        callOnExchange(call) ??
        callOnHttpException(call) ??
        callOnReflection(call) ??
        callOnHelper(call)
      );
    }
    if (receiver.name === "reply" || receiver.name === "headers") return callOnReply(receiver, call);
    return callOnProblem(call) ?? callOnReflection(call) ?? UNKNOWN;
  },
  create: createReply,
  isMentionedIn: touchesExchange,
  modelsType: (typeName) =>
    /(^|\.)(Response|ResponseEntity|(Mutable)?HttpResponse|RestResponse|\w*(Response|Body|Headers)Builder)$/.test(
      typeName,
    ),
  superclassOf: (exception) => libraryException(exception)?.parent,
};

function callOnHelper(call: Call): Value | undefined {
  const { at, name, arguments: given } = call;
  const first = given[0];
  if (name === "handleExceptionInternal" && at.scope.type?.methods.every((method) => method.name !== name)) {
    const [, body, , status] = given;
    return reply({ body, status }, trailTo(call));
  }
  if (!first || !/^(writeValueAsString|toJSONString|toJsonString|toJsonStr|toJson)$/.test(name)) return undefined;
  const text = blankObject({ at, typeName: "String" }, () => libraryType("java.lang.String"), []);
  return withField(text, SERIALIZED, first);
}
