export { baseUrls } from "./base-url";
export { bodyChoices, bodyText, isFile, isJson, isXml, preferredMediaType, type BodyChoice } from "./bodies";
export {
  buildRequest,
  conditionValues,
  defaultConnection,
  exampleRequest,
  takesSlashes,
  type Connection,
} from "./build-request";
export { checkJsonText, checkTypedText, type Problem } from "./check-value";
export { isBlank, NO_CREDENTIALS, withoutSecret, type Credentials } from "./credentials";
export {
  exampleBodyDraft,
  exampleDraft,
  exampleText,
  parseJson,
  typedText,
  type BodyDraft,
  type RequestDraft,
} from "./draft";
export { encodeComponent, encodePairs, type HttpRequest, type Part, type Payload } from "./http-request";
export { curl, snippets, type Snippet } from "./snippets";
