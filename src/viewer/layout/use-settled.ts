import { startTransition, useEffect, useState } from "react";

/** False until the first paint is over. */
export function useIsSettled(): boolean {
  const [isSettled, setSettled] = useState(false);
  useEffect(() => {
    const frame = requestAnimationFrame(() => setTimeout(() => startTransition(() => setSettled(true))));
    return () => cancelAnimationFrame(frame);
  }, []);
  return isSettled;
}
