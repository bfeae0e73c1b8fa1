// Arguments and exit codes. Each command's code is evaluated only when it runs.
import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import { version } from "../../package.json";
import { InputError } from "../model";
import { tuneForShortRun } from "./engine";
import { failureLine } from "./failure";
import { tell } from "./terminal";

const GATE_FAILED = 1;
const UNUSABLE = 2;

const program = new Command("restdrop")
  .description("API documentation from Java sources. With no command, serves the page on this computer.")
  .version(version)
  .enablePositionalOptions()
  .exitOverride()
  .configureOutput({ outputError: (text) => tell(text.trim().replace(/^error/, "restdrop")) })
  .helpCommand(true)
  .option("--port <number>", "the port to serve on; 0 takes any free one", portNumber)
  .option("--no-open", "do not open a browser");

function portNumber(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 0xffff) return Number(text);
  throw new InvalidArgumentError("A port is a number from 0 to 65535.");
}

function analysing(usage: string, description: string): Command {
  return program
    .command(usage)
    .description(description)
    .hook("preAction", tuneForShortRun)
    .option("--config <file>", "settings, in place of the input's restdrop.json")
    .option("--encoding <name>", "the encoding of files that are not Unicode")
    .option("--profile <names>", "active Spring profiles, separated by commas", (names) => names.split(","))
    .option("--interfaces", "document public interfaces where there are no endpoints")
    .option("-q, --quiet", "print only errors to standard error");
}

analysing("export <input...>", "Write documentation for folders, zips, jars or .java files")
  .option("-f, --format <format>", "html, openapi, markdown and more: leave it out to see all")
  .option("-o, --out <path>", "the file or folder to write (default: standard output)")
  .option("--service <name>", "only this service")
  .option("--api <id>", "only this API")
  .option("--group <name>", "only this group")
  .option("--audience <name>", "only what this audience may see")
  .addOption(new Option("--language <code>", "the language of headings").choices(["en", "zh"]))
  .option("--yaml", "YAML, whatever --out ends in")
  .option("--split", "one file for each group")
  .option("--quality", "include the quality report")
  .option("--changes <old>", "include the changes since these sources or this export")
  .option("-w, --watch", "write again whenever the input changes")
  .action(async (inputs, options) => (await import("./commands/export")).exportDocuments(inputs, options));

function reporting(command: Command, formats: readonly string[], gates: readonly string[]): Command {
  return command
    .addOption(new Option("-f, --format <format>", "how to print it").choices(formats).default("text"))
    .option("-o, --out <file>", "the file to write (default: standard output)")
    .addOption(new Option("--fail-on <level>", "exit with 1 at this level or worse").choices(gates));
}

reporting(
  analysing("check <input...>", "Report errors, gaps in documentation, and advice on design"),
  ["text", "json", "sarif"],
  ["error", "warning", "advice"],
).action(async (inputs, options) => {
  if (await (await import("./commands/check")).check(inputs, options)) process.exitCode = GATE_FAILED;
});

reporting(
  analysing("diff <old> <new>", "List what changed between two versions, each sources or an export"),
  ["text", "markdown", "json"],
  ["breaking", "notable"],
).action(async (from, to, options) => {
  if (await (await import("./commands/diff")).diff(from, to, options)) process.exitCode = GATE_FAILED;
});

/** Runs the command that the process was given. `site` is the folder of the built page. */
export async function run(site: string): Promise<void> {
  // Added last, since commands inherit it.
  program.allowExcessArguments().action(async (options) => {
    const [unknown] = program.args;
    if (unknown !== undefined) throw new InputError(`There is no command "${unknown}". Use export, check or diff.`);
    await (await import("./commands/serve")).serve(site, options);
  });

  // A reader such as `head` may close the pipe early.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code === "EPIPE") return;
    tell(`restdrop: standard output cannot be written: ${error.message}`);
    process.exitCode = UNUSABLE;
  });

  await program.parseAsync().catch((error: unknown) => {
    if (!(error instanceof CommanderError)) tell(failureLine(error));
    process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : UNUSABLE;
  });
}
