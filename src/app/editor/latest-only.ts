/** Runs one call at a time. Of the inputs that arrive meanwhile, only the last is run. */
export function latestOnly<Input>(run: (input: Input) => Promise<void>): (input: Input) => void {
  let next: { readonly input: Input } | undefined;
  let isRunning = false;

  function advance(): void {
    const current = next;
    next = undefined;
    isRunning = current !== undefined;
    if (current) void run(current.input).finally(advance);
  }
  return (input) => {
    next = { input };
    if (!isRunning) advance();
  };
}
