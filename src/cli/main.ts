#!/usr/bin/env node
import { fileURLToPath } from "node:url";
import { loadProgram } from "./code-cache";

const beside = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

// Once all is written, there is no use in freeing the heap page by page.
process.once("beforeExit", () => process.exit());
await loadProgram(beside(".")).run(beside("../site"));
