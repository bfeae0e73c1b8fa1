// A model with one of everything that the viewer shows, built by hand so that these tests do not depend on analysis.
const origin = (file, line) => ({ file: `src/main/java/shop/${file}.java`, line });
export const scalar = (name, rest = {}) => ({ kind: "scalar", name, ...rest });
export const ref = (id) => ({ kind: "ref", id });
export const list = (item) => ({ kind: "list", item });
export const field = (name, type, rest = {}) => ({ name, type, required: false, ...rest });
export const object = (id, properties, rest = {}) => ({
  kind: "object",
  id,
  javaName: `shop.${id}`,
  properties,
  ...rest,
});
export const content = (type, ...mediaTypes) => [
  { type, mediaTypes: mediaTypes.length > 0 ? mediaTypes : ["application/json"] },
];
export const answer = (status, type, rest = {}) => ({
  status,
  basis: "declared",
  contents: type ? content(type) : [],
  ...rest,
});

export function operation(method, path, groupId, methodName, rest = {}) {
  return {
    kind: "http",
    id: `${method} ${path}`.toLowerCase().replace(/\W+/g, "-").replace(/-$/, ""),
    name: methodName,
    method,
    path,
    serviceId: "shop",
    groupId,
    parameters: [],
    responses: [answer("204")],
    handler: { framework: "spring", className: `shop.${groupId}Controller`, methodName, returnType: "void" },
    origin: origin("OrderController", 48),
    ...rest,
  };
}

const text = scalar("string");
const id = field("id", scalar("integer", { format: "int64", javaName: "long", constraints: { minimum: 1 } }), {
  required: true,
});
const pathId = { ...id, in: "path", example: 42 };
const tag = (value) => field("method", scalar("string", { constraints: { enum: [value] } }), { required: true });
const notFound = answer("404", ref("Problem"), {
  basis: "inferred",
  causes: [
    {
      basis: "inferred",
      message: "No such order",
      errorCode: { code: 40401, constant: "ORDER_NOT_FOUND" },
      evidence: {
        origin: origin("Orders", 31),
        calls: [
          { name: "OrderController.findOrder", origin: origin("OrderController", 50) },
          { name: "Orders.require", origin: origin("Orders", 31) },
        ],
      },
    },
  ],
});

const operations = [
  operation("GET", "/orders", "orders", "listOrders", {
    summary: "List orders",
    parameters: [
      field("status", ref("OrderStatus"), { in: "query" }),
      field("tags", list(text), { in: "query" }),
      field("pageSize", scalar("integer", { constraints: { maximum: 100 } }), { in: "query", default: 20 }),
    ],
    responses: [answer("200", list(ref("Order")))],
  }),
  operation("POST", "/orders", "orders", "placeOrder", {
    summary: "Place an order",
    description: "The card is charged at once. Returns an [Order](java:shop.Order).",
    since: "1.2",
    access: { roles: ["CUSTOMER"] },
    parameters: [field("Idempotency-Key", text, { in: "header" })],
    body: { required: true, contents: content(ref("Order")) },
    responses: [answer("201", ref("Order"), { headers: [field("Location", text)] }), answer("400", ref("Problem"))],
  }),
  operation("GET", "/orders/{id}", "orders", "findOrder", {
    summary: "Find one order",
    parameters: [pathId],
    responses: [answer("200", ref("Order")), notFound],
  }),
  operation("DELETE", "/orders/{id}", "orders", "cancelOrder", {
    summary: "Cancel an order",
    access: { roles: ["ADMIN"] },
    parameters: [pathId],
  }),
  operation("GET", "/orders/statistics", "orders", "getOrderStatistics", {
    summary: "Count orders by day",
    deprecated: { reason: "Use the reports service." },
  }),
  operation("GET", "/pets/categories", "pets", "categoryTree", {
    summary: "查询宠物分类",
    attributes: [{ name: "team", value: "catalogue", display: "filter" }],
    responses: [answer("200", ref("Category"))],
  }),
  operation("POST", "/pets/{id}/photo", "pets", "uploadPhoto", {
    summary: "Upload a photo",
    parameters: [pathId],
    body: {
      required: true,
      contents: content(
        { kind: "object", properties: [field("photo", scalar("binary"), { required: true }), field("caption", text)] },
        "multipart/form-data",
      ),
    },
  }),
  operation("POST", "/invoices", "billing", "createInvoice", { summary: "创建发票", serviceId: "billing" }),
  operation("RPC", "StockService.reserve", "stock", "reserve", {
    kind: "rpc",
    summary: "Reserve stock",
    signature: "boolean reserve(OrderLine line)",
    details: [{ name: "Protocol", value: "dubbo" }],
    parameters: [field("line", ref("OrderLine"), { in: "argument" })],
    responses: [answer("result", scalar("boolean"))],
  }),
  operation("GET", "/rates", "rates", "exchangeRates", { isCalled: true }),
];

const schemas = [
  object("Card", [tag("card"), field("cardNumber", text, { required: true })]),
  object("Category", [field("name", text), field("children", list(ref("Category")))]),
  object(
    "Order",
    [
      { ...id, only: "response", description: "Assigned by the server" },
      field("status", ref("OrderStatus"), { only: "response", dictionaryId: "errors" }),
      field("lines", list(ref("OrderLine")), { required: true }),
      field("payment", ref("Payment")),
      field("giftMessage", scalar("string", { constraints: { minLength: 2, maxLength: 40 } }), { example: "Enjoy" }),
      field("total", { kind: "unknown", qualifiedName: "org.money.Money" }, { only: "response" }),
    ],
    { description: "An order that was placed.", origin: origin("Order", 12) },
  ),
  object("OrderLine", [field("quantity", scalar("integer", { constraints: { minimum: 1 } }), { required: true })]),
  {
    kind: "enum",
    id: "OrderStatus",
    javaName: "shop.OrderStatus",
    values: ["PLACED", "SHIPPED"].map((value) => ({ value, javaName: value })),
  },
  {
    kind: "union",
    id: "Payment",
    javaName: "shop.Payment",
    discriminator: "method",
    properties: [],
    variants: [
      { tag: "card", type: ref("Card") },
      { tag: "transfer", type: ref("Transfer") },
    ],
  },
  object("Problem", [field("detail", text)]),
  object("Transfer", [tag("transfer"), field("iban", text, { required: true })]),
];

export const petshop = {
  format: "restdrop-model",
  version: 1,
  info: {
    title: "Petshop",
    version: "2.1",
    description: "Pets, and what they need.",
    language: "en",
    servers: [],
    pages: [
      {
        title: "Rate limits",
        text: "# Throttling\n\nSixty calls a minute.\n\n| Plan | Calls |\n|---|---|\n| Free | 60 |",
      },
    ],
    revisions: [{ version: "2.1", date: "2025-03-10", remarks: "Bank transfers" }],
    license: { name: "MIT", url: "https://example.org/mit" },
    logo: `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" width="26" height="26"><circle cx="13" cy="13" r="12" fill="teal"/></svg>')}`,
    accent: "#14b8a6",
  },
  services: [
    { id: "shop", name: "shop", basePath: "/api" },
    { id: "billing", name: "billing", basePath: "", port: 8081 },
  ],
  apis: [],
  groups: ["Orders", "Pets", "Billing", "Stock", "Rates"].map((name) => ({ id: name.toLowerCase(), name })),
  operations,
  schemas,
  securitySchemes: [{ id: "token", kind: "http", scheme: "bearer", bearerFormat: "JWT" }],
  dictionaries: [
    {
      id: "errors",
      kind: "errors",
      title: "Shop errors",
      entries: [
        { code: 40401, text: "No such order", constant: "ORDER_NOT_FOUND" },
        { code: 40902, text: "库存不足", constant: "OUT_OF_STOCK" },
      ],
    },
  ],
  diagnostics: [
    {
      code: "type-not-found",
      level: "warning",
      message: "No source was given for org.money.Money.",
      subject: "org.money.Money",
      origin: origin("Order", 20),
    },
  ],
  checkLevels: [],
  javaFileCount: 12,
};

const share = (documented, total) => ({ documented, total });
const coverage = { endpoints: share(9, 10), parameters: share(2, 8), fields: share(9, 16), statuses: share(0, 0) };

export const quality = {
  score: 64,
  coverage,
  groups: [{ groupId: "orders", coverage }],
  rules: [
    {
      id: "undocumented-field",
      title: "Field without a description",
      reason: "Readers guess.",
      remedy: "Add a comment.",
    },
    { id: "duplicate-route", title: "Two handlers for one route", reason: "The service fails.", remedy: "Move one." },
  ],
  findings: [
    { ruleId: "undocumented-field", level: "warning", message: "iban has no description.", schemaId: "Transfer" },
    {
      ruleId: "duplicate-route",
      level: "error",
      message: "Also mapped by listAll.",
      operationId: "get-orders",
      origin: origin("OrderController", 30),
    },
  ],
};

export const changes = {
  from: "2.0",
  to: "2.1",
  changes: [
    {
      kind: "field-removed",
      impact: "breaking",
      subject: "Order.discount",
      message: "The field was removed.",
      schemaId: "Order",
      operations: [{ id: "get-orders-id", label: "GET /orders/{id}" }],
    },
    {
      kind: "endpoint-added",
      impact: "compatible",
      subject: "POST /invoices",
      message: "The endpoint is new.",
      operations: [{ id: "post-invoices", label: "POST /invoices" }],
    },
  ],
  newOperationIds: ["post-invoices"],
  changedOperationIds: ["get-orders-id"],
};

/** So many endpoints, over types that all refer to one another. */
export function crowded(count) {
  const knots = Array.from({ length: 30 }, (_, index) => `Knot${index}`);
  const groups = Array.from({ length: count / 10 }, (_, index) => ({ id: `group${index}`, name: `Group ${index}` }));
  return {
    ...petshop,
    groups,
    schemas: knots.map((name) =>
      object(
        name,
        knots.map((other) => field(`to${other}`, ref(other))),
      ),
    ),
    operations: Array.from({ length: count }, (_, index) =>
      operation("GET", `/things/${index}`, `group${Math.floor(index / 10)}`, `thing${index}`, {
        responses: [answer("200", ref("Knot0"))],
      }),
    ),
  };
}
