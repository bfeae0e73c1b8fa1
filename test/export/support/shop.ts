// A model that uses every feature that an exporter has to handle.

export const AWKWARD =
  "a|b <i>c</i> &amp; & \"d\" 'e' `f` </script> ${x} {{x}} include::g.adoc[] */ \\n *h* _i_ #j# +k+ ]]> -- 订单\ninclude::l.adoc[]\n### m";

export const string = { kind: "scalar", name: "string" };
export const integer = { kind: "scalar", name: "integer", format: "int64" };
export const binary = { kind: "scalar", name: "binary" };
export const ref = (id) => ({ kind: "ref", id });
export const list = (item) => ({ kind: "list", item });
export const field = (name, type, rest = {}) => ({ name, type, required: false, ...rest });
export const json = (type, rest = {}) => [{ mediaTypes: ["application/json"], type, ...rest }];
export const answer = (status, contents = [], rest = {}) => ({ status, basis: "declared", contents, ...rest });

export function operation(route, name, rest = {}) {
  const [method, path] = route.split(" ");
  return {
    kind: "http",
    id: `${method}-${name}-${rest.serviceId ?? "shop"}`.toLowerCase(),
    name,
    method,
    path,
    serviceId: "shop",
    groupId: "orders",
    parameters: [],
    responses: [answer("200")],
    handler: { framework: "spring", className: "shop.OrderController", methodName: name, returnType: "void" },
    origin: { file: "OrderController.java", line: 1 },
    ...rest,
  };
}

export function modelOf(parts) {
  return {
    format: "restdrop-model",
    version: 1,
    info: { title: "Shop", language: "en", servers: [] },
    services: [{ id: "shop", name: "Shop", basePath: "/api" }],
    apis: [],
    groups: [{ id: "orders", name: "Orders" }],
    operations: [],
    schemas: [],
    securitySchemes: [],
    dictionaries: [],
    diagnostics: [],
    checkLevels: [],
    javaFileCount: 1,
    ...parts,
  };
}

/** `extra` is added to every name and every comment. */
export function shopModel(extra = "") {
  const say = (text) => (extra ? `${text} ${extra}` : text);
  const prose = (text) => (extra ? `${text} ${extra.replace(/[!-/:-@[-`{-~]/g, "\\$&")}` : text);
  const flow = {
    kind: "authorizationCode",
    authorizationUrl: "https://id.shop.test/a",
    tokenUrl: "https://id.shop.test/t",
  };
  const guide = [
    `${prose("Read")} **this** and *that*, ~~not~~ [the site](https://shop.test/a?b=c&d=(e)).`,
    "1. One\n   - inner\n2. Two",
    `> ${prose("Quoted")}`,
    `\`\`\`\`text\n${say("code <1>")}\n----\n\`\`\`\n\`\`\`\``,
    "| Alone |\n|---|\n| x |",
    "| A | B |\n|---|---|\n| `x \\| y` | z |",
  ];
  return modelOf({
    info: {
      title: say("Shop"),
      version: "2.1",
      language: "en",
      description: `${prose("Sells things.")} See [Order](java:shop.Order) and [find](java:shop.OrderController#find).`,
      servers: [],
      pages: [{ title: say("Guide"), text: guide.join("\n\n") }],
      revisions: [{ version: "2.1", date: "2025-03-01", author: say("Shop team"), remarks: say("Adds payments") }],
      contact: { name: say("Support"), email: "help@shop.test" },
      license: { name: "MIT" },
    },
    apis: [{ id: "storefront", title: say("Storefront"), version: "3" }],
    groups: [
      { id: "orders", name: say("Orders"), description: prose("All about orders.") },
      { id: "files", name: say("Files"), section: say("Tools") },
      { id: "inside", name: say("Inside") },
    ],
    operations: [...orderOperations(say, prose), ...fileOperations(say), ...otherOperations(say, prose)],
    schemas: schemas(say, prose),
    securitySchemes: [
      {
        id: say("oauth"),
        kind: "oauth2",
        flows: [{ ...flow, scopes: [{ name: "orders:write", value: say("Change orders") }] }],
      },
      { id: "key", kind: "apiKey", in: "header", name: "X-Key", description: prose("From the portal.") },
    ],
    dictionaries: [
      {
        id: "regions",
        kind: "data",
        title: say("Regions"),
        entries: [{ code: 1, text: say("North"), constant: "NORTH" }],
      },
      { id: "faults", kind: "errors", title: say("Faults"), entries: [{ code: 40401, text: say("No such order") }] },
    ],
  });
}

function orderOperations(say, prose) {
  const id = field("id", { ...integer, constraints: { minimum: 1 } }, { in: "path", required: true, example: 7 });
  const missing = {
    basis: "inferred",
    message: say("No such order"),
    errorCode: { code: 40401, constant: "NO_ORDER" },
  };
  const report = (type, mediaType) =>
    operation("GET /orders/report", `${type}Report`, {
      conditions: [{ in: "query", text: `type=${type}` }],
      parameters: [field("type", { ...string, constraints: { enum: [type] } }, { in: "query", required: true })],
      responses: [answer("200", [{ mediaTypes: [mediaType], type: type === "csv" ? string : binary }])],
    });
  return [
    operation("GET /orders/{id}", "find", {
      summary: say("Find one order"),
      description: prose("With its lines."),
      apiId: "storefront",
      audiences: ["public"],
      traits: [say("stable")],
      access: { level: "public" },
      parameters: [
        id,
        field(say("view"), string, { in: "query", description: prose("How much to show."), example: say("full") }),
        field("tags", list(string), { in: "query", explode: false }),
        field("X-Trace", string, { in: "header", required: true, example: "t-1" }),
        field("session", string, { in: "cookie" }),
      ],
      responses: [
        answer("200", json(ref("Order")), { description: prose("The order."), headers: [field("ETag", string)] }),
        answer("404", [], { basis: "inferred", causes: [missing] }),
        answer("5XX"),
      ],
    }),
    operation("POST /orders", "create", {
      summary: say("Place an order"),
      access: { roles: [say("CLERK")], scopes: ["orders:write"] },
      body: { required: true, description: prose("What to order."), contents: json(ref("Order")) },
      responses: [answer("201", json(ref("Order")))],
    }),
    operation("DELETE /orders/{id}", "cancel", {
      deprecated: { reason: prose("Orders expire by themselves.") },
      access: { requirements: [[{ scheme: "key", scopes: [] }]] },
      parameters: [id],
      responses: [answer("204")],
    }),
    report("csv", "text/csv"),
    report("pdf", "application/pdf"),
  ];
}

function fileOperations(say) {
  const form = (mediaType, properties) => ({
    required: true,
    contents: [{ mediaTypes: [mediaType], type: { kind: "object", properties } }],
  });
  const note = field("note", string, { example: say("hello").replaceAll("\n", " ") });
  return [
    operation("POST /files", "upload", {
      groupId: "files",
      body: form("multipart/form-data", [field("file", binary, { required: true }), note]),
      responses: [answer("200", json({ kind: "unknown", qualifiedName: "lib.Receipt" }))],
    }),
    operation("POST /files/search", "search", {
      groupId: "files",
      body: form("application/x-www-form-urlencoded", [field(say("words"), string, { example: say("a b") })]),
      responses: [answer("200", json({ kind: "map", value: ref("Tree") }))],
    }),
  ];
}

function otherOperations(say, prose) {
  const inside = (className, rest) => ({
    groupId: "inside",
    handler: { framework: "other", className, methodName: "run", returnType: "void" },
    responses: [answer("result", [{ mediaTypes: [], type: integer }])],
    ...rest,
  });
  const oven = { kind: "management", topic: say("Oven"), proxy: "shop.OvenProxy", argumentTypes: [] };
  const trays = field("trays", list(string), { in: "argument", description: prose("Tray labels") });
  return [
    operation(
      "RPC Stock.count",
      "count",
      inside("shop.Stock", {
        kind: "rpc",
        signature: "long count(String sku)",
        parameters: [field("sku", string, { in: "argument" })],
      }),
    ),
    operation("SEND /app/chat", "chat", inside("shop.Chat", { kind: "message", destinations: ["/topic/chat"] })),
    operation(
      "OPERATION Oven.bake",
      "bake",
      inside("shop.Kitchen.Oven", {
        ...oven,
        member: "operation",
        summary: say("Starts a batch"),
        valueType: "void",
        argumentTypes: ["java.lang.String[]", "int"],
        parameters: [trays, field("minutes", integer, { in: "argument" })],
      }),
    ),
    operation(
      "ATTRIBUTE Oven.heat",
      "heat",
      inside("shop.Kitchen.Oven", {
        ...oven,
        member: "attribute",
        summary: "Degrees now",
        valueType: "int",
        isWritable: false,
      }),
    ),
    operation("GET /rates", "rates", { groupId: "inside", isCalled: true }),
  ];
}

function schemas(say, prose) {
  const object = (id, properties, rest = {}) => ({ kind: "object", id, javaName: `shop.${id}`, properties, ...rest });
  const tag = (value) => field("kind", { ...string, constraints: { enum: [value] } }, { required: true });
  return [
    object("Card", [tag("card"), field("number", { ...string, constraints: { pattern: "^\\d{4}$|^\\|$" } })]),
    object(
      "Order",
      [
        field("id", integer, { only: "response", required: true, description: prose("Assigned by the server.") }),
        field("pin", string, { only: "request" }),
        field(say("note"), { ...string, nullable: true }, { description: prose("Free text."), example: say("urgent") }),
        field("__proto__", string),
        field("total", { kind: "scalar", name: "number", constraints: { exclusiveMinimum: 0 } }, { required: true }),
        field("placed", { ...string, format: "date-time" }, { deprecated: {} }),
        field("region", integer, { dictionaryId: "regions", default: 1 }),
        field("state", ref("State"), { description: "Where it stands." }),
        field("payment", { ...ref("Payment"), nullable: true }),
        field("lines", { ...list(ref("订单行")), constraints: { minItems: 1 } }),
        field("reply", ref("Response")),
      ],
      { description: prose("A purchase.") },
    ),
    {
      kind: "union",
      id: "Payment",
      javaName: "shop.Payment",
      discriminator: "kind",
      properties: [field("kind", string, { required: true })],
      variants: [
        { tag: "card", type: ref("Card") },
        { tag: "voucher", type: ref("Voucher") },
      ],
    },
    object("Response", [field("ok", { kind: "scalar", name: "boolean" })], { additional: string }),
    {
      kind: "enum",
      id: "State",
      javaName: "shop.State",
      values: [
        { value: "no", javaName: "NEW", description: prose("Not paid yet.") },
        { value: say("paid"), javaName: "PAID", deprecated: true },
      ],
    },
    { kind: "alias", id: "Tree", javaName: "shop.Tree", type: { kind: "map", value: ref("Tree") } },
    object("Voucher", [tag("voucher")], { unknownParents: ["lib.Coupon"] }),
    object("订单行", [
      field("sku", string, { required: true, description: prose("What is bought.") }),
      field("order", ref("Order")),
    ]),
  ];
}
