/** Input that cannot be used. The message is one line that names the cause and what to do. */
export class InputError extends Error {
  override readonly name = "InputError";
}
