import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { InputError } from "../../model";
import { systemReason } from "../failure";
import { LOOPBACK, serveSite } from "../server";
import { print, tell } from "../terminal";

/** The browser keeps projects by address, so the port stays the same from one start to the next. */
const USUAL_PORT = 7377;

export interface ServeOptions {
  readonly port?: number;
  readonly open: boolean;
}

export async function serve(site: string, options: ServeOptions): Promise<void> {
  if (!existsSync(join(site, "index.html")))
    throw new InputError(`The page is not built in ${site}. Run npm run build.`);
  const port = options.port ?? USUAL_PORT;
  const server = await serveSite(site, port).catch((error: unknown) => {
    const failure = `Port ${port} cannot be used: ${systemReason(error)}.`;
    if (options.port !== undefined) throw new InputError(`${failure} Choose another with --port.`);
    tell(`restdrop: warning: ${failure} Projects saved at that port will not show at this one.`);
    return serveSite(site, 0);
  });
  const address = `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
  print(`Restdrop is at ${address}\n`);
  if (options.open && process.stdout.isTTY) openBrowser(address);
}

function openBrowser(address: string): void {
  const opener = process.platform === "darwin" ? "open" : process.platform === "win32" ? "explorer" : "xdg-open";
  spawn(opener, [address], { stdio: "ignore", detached: true })
    .on("error", () => tell("Open that address in your browser."))
    .unref();
}
