import { getSystemErrorMap } from "node:util";
import { InputError } from "../model";

/** "no such file or directory", without Node's code and the name of the system call. */
export function systemReason(error: unknown): string {
  const { errno = 0, message = String(error) } = Object(error) as Partial<NodeJS.ErrnoException>;
  return getSystemErrorMap().get(errno)?.[1] ?? message;
}

export function failureLine(error: unknown): string {
  if (error instanceof InputError) return `restdrop: ${error.message}`;
  if (process.env["RESTDROP_DEBUG"]) console.error(error);
  return `restdrop: internal error: ${String(error)}. Set RESTDROP_DEBUG=1 to see where.`;
}
