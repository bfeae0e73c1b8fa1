import react from "@vitejs/plugin-react";
import { build, type Plugin, type UserConfig } from "vite";
import { defineConfig } from "vitest/config";

const VIEWER_BUNDLE = "virtual:viewer-bundle";

/** Gives the HTML exporter the viewer's script and style sheet as two strings. */
function viewerBundle(): Plugin {
  return {
    name: "viewer-bundle",
    resolveId: (id) => (id === VIEWER_BUNDLE ? `\0${id}` : undefined),
    async load(id) {
      if (id !== `\0${VIEWER_BUNDLE}`) return undefined;
      const result = await build({
        configFile: false,
        logLevel: "warn",
        publicDir: false,
        plugins: [react()],
        define: { "process.env.NODE_ENV": '"production"' },
        oxc: { jsx: { development: false } },
        build: {
          write: false,
          cssCodeSplit: false,
          modulePreload: false,
          rolldownOptions: { input: "src/viewer/standalone.tsx", output: { format: "iife" } },
        },
      });
      const files = [result].flat().flatMap((one) => ("output" in one ? one.output : []));
      const script = files.map((file) => (file.type === "chunk" ? file.code : "")).join("");
      const style = files.map((file) => (file.type === "asset" ? String(file.source) : "")).join("");
      return `export const script = ${JSON.stringify(script)};\nexport const style = ${JSON.stringify(style)};`;
    },
  };
}

const site: UserConfig = {
  base: "./",
  plugins: [react(), viewerBundle()],
  worker: { format: "es" },
  build: { outDir: "dist/site", reportCompressedSize: false },
};

const commandLine: UserConfig = {
  publicDir: false,
  plugins: [viewerBundle()],
  ssr: { noExternal: true },
  build: {
    ssr: true,
    target: "node20",
    outDir: "dist/cli",
    reportCompressedSize: false,
    rolldownOptions: { input: { restdrop: "src/cli/main.ts" } },
  },
};

export default defineConfig(({ mode }) => ({
  ...(mode === "cli" ? commandLine : site),
  test: {
    globalSetup: "test/support/browser.ts",
    include: ["test/**/*.test.{ts,tsx}"],
    testTimeout: 120_000,
    hookTimeout: 180_000,
    maxWorkers: 2,
  },
}));
