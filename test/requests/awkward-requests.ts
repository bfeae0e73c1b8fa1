// Requests whose every value would break a snippet that is not quoted with care.
import { buildRequest, exampleDraft, NO_CREDENTIALS } from "../../src/requests";
import { content, field, list, operation, petshop, ref, scalar } from "../viewer/petshop";

export const ASCII = `@a 'b' "c" \\d \`e\` $f \${g} $(h) ;type=i &j=k #l %m """ ''' <n!`;
export const TEXT = `${ASCII} 茶`;
export const JSON_BODY = JSON.stringify({ giftMessage: TEXT, lines: [] }, null, 2).replace("[]", "[9007199254740993]");
export const FILE = { name: "it's a;b,c.bin", bytes: Buffer.from([0, 255, 13, 10, 1]) };

const text = scalar("string");
const parts = (mediaType, ...properties) => ({
  required: true,
  contents: content({ kind: "object", properties }, mediaType),
});

export function awkwardRequests(baseUrl) {
  const build = (method, path, rest, parameters, body, credentials = NO_CREDENTIALS) => {
    const one = operation(method, path, "orders", "call", rest);
    const draft = exampleDraft(petshop, one);
    return buildRequest(one, { parameters, body: draft.body && { ...draft.body, ...body } }, { baseUrl, credentials });
  };
  const parameters = [
    field("name", text, { in: "path" }),
    field("q[]", text, { in: "query" }),
    field("tag", list(text), { in: "query" }),
    field("X-Note", text, { in: "header" }),
    field("session", text, { in: "cookie" }),
  ];
  const basic = { ...NO_CREDENTIALS, kind: "basic", name: "ada", secret: TEXT };
  const upload = parts(
    "multipart/form-data",
    field("photo", scalar("binary")),
    field("caption", text),
    field("order", ref("Order")),
  );
  return {
    parameters: build(
      "GET",
      "/find/{name}",
      { parameters },
      [`${TEXT}/x`, TEXT, "a, b", ASCII, "s 1"],
      undefined,
      basic,
    ),
    json: build("PATCH", "/json", { body: { required: true, contents: content(ref("Order")) } }, [], {
      text: JSON_BODY,
    }),
    text: build("PUT", "/text", { body: { required: true, contents: content(text, "text/plain") } }, [], {
      text: `${TEXT} \r\n\t\\`,
    }),
    form: build("POST", "/form", { body: parts("application/x-www-form-urlencoded", field("a=b", text)) }, [], {
      parts: [TEXT],
    }),
    multipart: build("POST", "/multipart", { body: upload }, [], { parts: [FILE.name, TEXT, JSON_BODY] }),
    file: build("PUT", "/file", { body: { required: true, contents: content(scalar("binary"), "image/png") } }, [], {
      text: FILE.name,
    }),
  };
}
