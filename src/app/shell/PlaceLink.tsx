import type { ComponentProps, ReactNode } from "react";
import { addressOf } from "../state/place";
import { goTo } from "../state/projects";
import type { Place } from "../state/store";

export function PlaceLink({ to, children, ...rest }: ComponentProps<"a"> & { readonly to: Place }): ReactNode {
  return (
    <a
      {...rest}
      href={addressOf(to)}
      onClick={(event) => {
        if (event.ctrlKey || event.metaKey || event.shiftKey) return;
        event.preventDefault();
        void goTo(to);
      }}
    >
      {children}
    </a>
  );
}

export function HomeLink({ children }: { readonly children?: ReactNode }): ReactNode {
  return (
    <PlaceLink to={{ kind: "home" }} className="app-brand" aria-label="Restdrop: all projects" title="All projects">
      <img src="icon.svg" alt="" width={26} height={26} />
      {children}
    </PlaceLink>
  );
}
