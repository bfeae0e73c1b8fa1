export { baseUrls } from "./base-url";
export { bodyChoices, bodyText, isFile, isJson, isXml, preferredMediaType, type BodyChoice } from "./bodies";
export { buildRequest, defaultConnection, exampleRequest, type Connection } from "./build-request";
export { checkJsonText, checkTypedText, type Problem } from "./check-value";
export { isBlank, NO_CREDENTIALS, type Credentials } from "./credentials";
export {
  exampleBodyDraft,
  exampleDraft,
  exampleText,
  parseJson,
  typedText,
  type BodyDraft,
  type RequestDraft,
} from "./draft";
export { encodePairs, type HttpRequest, type Part, type Payload } from "./http-request";
export { curl, snippets, type Snippet } from "./snippets";
