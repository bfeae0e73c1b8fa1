import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import react from "@vitejs/plugin-react";
import { build, parseSync, Visitor, type Plugin, type UserConfig } from "vite";
import { defineConfig } from "vitest/config";
import { compileProgram, PROGRAM_END, PROGRAM_FILE, PROGRAM_START } from "./src/cli/code-cache.ts";

const VIEWER_BUNDLE = "virtual:viewer-bundle";

/** Gives the HTML exporter the viewer's script and style sheet, with their hashes for its policy. */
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
          // The oldest browsers with relative colours, which the viewer needs anyway. Less is rewritten for them.
          target: ["chrome123", "firefox128", "safari18"],
          cssCodeSplit: false,
          modulePreload: false,
          rolldownOptions: { input: "src/viewer/standalone.tsx", output: { format: "iife" } },
        },
      });
      const files = [result].flat().flatMap((one) => ("output" in one ? one.output : []));
      const script = files.map((file) => (file.type === "chunk" ? file.code : "")).join("");
      const style = files.map((file) => (file.type === "asset" ? String(file.source) : "")).join("");
      // These sequences occur only in strings and patterns, where the escape means the same and HTML ignores it.
      const inline = script.replace(/<(?=\/?script|!--)/gi, "\\x3c");
      const hashOf = (text: string): string => `sha256-${createHash("sha256").update(text).digest("base64")}`;
      return Object.entries({ script: inline, style, scriptHash: hashOf(inline), styleHash: hashOf(style) })
        .map(([name, text]) => `export const ${name} = ${JSON.stringify(text)};`)
        .join("\n");
    },
  };
}

function filesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll(sep, "/"))
    .sort();
}

/** Lists the sample project's files, since a static host cannot. */
function sampleFiles(): Plugin {
  const name = "virtual:sample-files";
  return {
    name: "sample-files",
    resolveId: (id) => (id === name ? `\0${id}` : undefined),
    load: (id) => (id === `\0${name}` ? `export default ${JSON.stringify(filesIn("public/sample"))};` : undefined),
  };
}

/** Builds the service worker, and tells it what the site consists of. */
function offlineWorker(): Plugin {
  const fileName = "offline.js";
  return {
    name: "offline-worker",
    apply: "build",
    enforce: "post",
    buildStart() {
      this.emitFile({ type: "chunk", id: "workers/offline.ts", fileName });
    },
    generateBundle(_options, bundle) {
      const assets = Object.keys(bundle).filter((name) => name.startsWith("assets/"));
      const files = ["./", ...assets.sort(), ...filesIn("public")];
      const hash = createHash("sha256").update(files.join()).update(readFileSync("index.html"));
      for (const file of filesIn("public")) hash.update(readFileSync(join("public", file)));
      const worker = bundle[fileName];
      const site = JSON.stringify({ version: hash.digest("hex"), files });
      if (worker?.type === "chunk") worker.code = `const SITE = ${site};\n${worker.code}`;
    },
  };
}

/** java-parser only ever sees stand-in names, and building its Unicode tables would be half of its start-up. */
function asciiNames(): Plugin {
  const letters = 'new Set([..."abcdefghijklmnopqrstuvwxyz"].map((letter) => letter.charCodeAt(0)))';
  return {
    name: "ascii-names",
    load: {
      filter: { id: /java-parser.src.unicodesets\.js$/ },
      handler: () => `export const firstIdentChar = ${letters}, restIdentChar = firstIdentChar;`,
    },
  };
}

/**
 * In Node 20, each `{ ...a, b }` gets a hidden class of its own, which slows it and every later read of it some
 * thirty times. A literal that starts with anything else does not, but then defines `b` by a slow call.
 * `{ ...undefined, ...a, ...{ b } }` means the same, and avoids both.
 */
function quickSpreads(): Plugin {
  return {
    name: "quick-spreads",
    generateBundle(_options, bundle) {
      for (const chunk of Object.values(bundle).filter((file) => file.type === "chunk")) {
        const insertions: (readonly [at: number, text: string])[] = [];
        new Visitor({
          ObjectExpression({ properties }) {
            const [first, second] = properties;
            if (first?.type === "SpreadElement" && second) insertions.push([first.start, "...undefined, "]);
            const isPlain = (index: number): boolean => properties[index]?.type === "Property";
            const spread = properties.findIndex(({ type }) => type === "SpreadElement");
            if (spread < 0 || properties.some((one) => one.type === "Property" && one.kind !== "init")) return;
            properties.forEach(({ start, end }, index) => {
              if (index > spread && isPlain(index) && !isPlain(index - 1)) insertions.push([start, "...{ "]);
              if (index > spread && isPlain(index) && !isPlain(index + 1)) insertions.push([end, " }"]);
            });
          },
        }).visit(parseSync(chunk.fileName, chunk.code).program);
        insertions.sort(([left], [right]) => left - right);
        const pieces = insertions.map(
          ([at, text], index) => chunk.code.slice(insertions[index - 1]?.[0] ?? 0, at) + text,
        );
        chunk.code = pieces.join("") + chunk.code.slice(insertions.at(-1)?.[0] ?? 0);
      }
    },
  };
}

/** Adds the command's launcher to its program, and the program's compiled code. */
function launcher(): Plugin {
  return {
    name: "launcher",
    async writeBundle({ dir: outDir = "" }) {
      const rolldownOptions = { input: { restdrop: "src/cli/main.ts" } };
      const options = { ssr: true, target: "node20", outDir, emptyOutDir: false, rolldownOptions };
      await build({ configFile: false, logLevel: "warn", publicDir: false, build: options });
      compileProgram(outDir);
    },
  };
}

const site: UserConfig = {
  base: "./",
  plugins: [react(), viewerBundle(), sampleFiles(), offlineWorker()],
  worker: { plugins: () => [asciiNames()], format: "es" },
  // Monaco is the one big chunk, and is loaded on first use.
  build: { outDir: "dist/site", reportCompressedSize: false, chunkSizeWarningLimit: 4500 },
};

const commandLine: UserConfig = {
  publicDir: false,
  plugins: [viewerBundle(), asciiNames(), quickSpreads(), launcher()],
  ssr: { noExternal: true },
  build: {
    ssr: true,
    target: "node20",
    outDir: "dist/cli",
    reportCompressedSize: false,
    rolldownOptions: {
      input: "src/cli/program.ts",
      output: {
        format: "cjs",
        codeSplitting: false,
        entryFileNames: PROGRAM_FILE,
        postBanner: PROGRAM_START,
        postFooter: PROGRAM_END,
        // ASCII is read several times sooner, and held in half the space.
        comments: false,
        minify: { compress: false, mangle: false, codegen: { removeWhitespace: false, asciiOnly: true } },
      },
    },
  },
};

export default defineConfig(({ mode }) => ({
  ...(mode === "cli" ? commandLine : site),
  test: {
    globalSetup: ["test/support/browser.ts", "test/support/docbook.ts"],
    include: ["test/**/*.test.{ts,tsx}"],
    testTimeout: 120_000,
    hookTimeout: 180_000,
    maxWorkers: 2,
    // Building the grammar once per worker, from one bundled file, saves seconds on every test file.
    isolate: false,
    deps: { optimizer: { ssr: { enabled: true, include: ["java-parser", "chevrotain-allstar"] } } },
  },
}));
