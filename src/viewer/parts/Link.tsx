import type { AnchorHTMLAttributes, MouseEvent, ReactNode } from "react";
import { hashOf, type Place } from "../state/place";
import { useSite } from "../state/site";

export function Link({ to, ...rest }: { readonly to: Place } & AnchorHTMLAttributes<HTMLAnchorElement>): ReactNode {
  const { store, isEmbedded } = useSite();
  function follow(event: MouseEvent): void {
    if (!isEmbedded && (event.ctrlKey || event.metaKey || event.shiftKey)) return;
    event.preventDefault();
    store.getState().go(to);
  }
  return <a {...rest} href={hashOf(to)} onClick={follow} />;
}

/** Only web and mail addresses become links. Anything else stays text. */
export function OuterLink({ url, children }: { readonly url?: string; readonly children: ReactNode }): ReactNode {
  if (!url || !/^(https?:\/\/|mailto:)/i.test(url)) return children;
  return (
    <a href={url} target="_blank" rel="noreferrer">
      {children}
    </a>
  );
}
