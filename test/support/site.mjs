import { join } from "node:path";
import { preview } from "vite";

/** Serves the built site on loopback, under a sub-path as a static host might. */
export async function serveBuiltSite() {
  const server = await preview({
    configFile: false,
    logLevel: "silent",
    appType: "mpa",
    base: "/tools/restdrop/",
    build: { outDir: join(process.env.RESTDROP_DIST ?? "dist", "site") },
    preview: { host: "127.0.0.1", port: 0 },
  });
  return { url: server.resolvedUrls.local[0], close: () => server.close() };
}
