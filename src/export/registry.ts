import type { Exporter } from "./exporter";

/** In the order of the Export menu. */
export const exporters: readonly Exporter[] = [
  {
    id: "html",
    label: "HTML",
    hint: "One file with search, which works offline",
    options: ["quality", "changes"],
    load: async () => (await import("./html")).write,
  },
  {
    id: "openapi",
    label: "OpenAPI 3.1",
    hint: "For code generators, gateways and API clients",
    options: ["yaml"],
    load: async () => (await import("./openapi")).writeOpenApi31,
  },
  {
    id: "openapi-3.0",
    label: "Older OpenAPI (3.0)",
    hint: "For tools that do not read 3.1",
    options: ["yaml"],
    load: async () => (await import("./openapi")).writeOpenApi30,
  },
  {
    id: "model",
    label: "Model (JSON)",
    hint: "All that Restdrop found, to drop back in or compare with",
    load: async () => (await import("./model")).write,
  },
];
