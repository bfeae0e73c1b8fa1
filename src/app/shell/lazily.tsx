import { createElement, useEffect, useState, type ComponentType, type ReactNode } from "react";

/** Like React's `lazy`, without the 300 ms for which Suspense holds content back, and with a way out of a failure. */
export function lazily<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
): ComponentType<Props> & { preload(): void } {
  let loaded: ComponentType<Props> | undefined;
  const fetchOnce = async (): Promise<ComponentType<Props>> => (loaded ??= await load());

  function Lazy(props: Props): ReactNode {
    const [state, setState] = useState<{ component?: ComponentType<Props>; hasFailed?: boolean }>({
      component: loaded,
    });
    useEffect(() => {
      if (state.component || state.hasFailed) return;
      fetchOnce().then(
        (component) => setState({ component }),
        () => setState({ hasFailed: true }),
      );
    }, [state]);
    if (state.component) return createElement(state.component, props);
    return (
      <p className="app-placeholder" role={state.hasFailed ? "alert" : "status"}>
        {state.hasFailed ? "This part of Restdrop could not be loaded. Check the connection, and reload." : "Loading…"}
      </p>
    );
  }
  // A failure is shown when the component is needed.
  return Object.assign(Lazy, { preload: () => void fetchOnce().catch(() => undefined) });
}
