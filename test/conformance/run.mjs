// npm run conformance -- [MODE] [OPTION…]. A mode is a script in this folder; `corpus` is the default.
import { readdirSync } from "node:fs";

const modes = readdirSync(import.meta.dirname).filter((file) => file.endsWith(".mjs") && file !== "run.mjs");
const mode = modes.includes(`${process.argv[2]}.mjs`) ? process.argv.splice(2, 1)[0] : "corpus";
await import(`./${mode}.mjs`);
