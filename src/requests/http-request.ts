import type { NamedValue } from "../model";

export type Part = { readonly name: string; readonly mediaType?: string } & (
  { readonly kind: "text"; readonly text: string } | { readonly kind: "file"; readonly fileName: string }
);

export type Payload =
  | { readonly kind: "text"; readonly text: string }
  | { readonly kind: "form"; readonly fields: readonly NamedValue[] }
  | { readonly kind: "multipart"; readonly parts: readonly Part[] }
  | { readonly kind: "file"; readonly fileName: string };

/** A request that is ready to send, or to write down in any language. */
export interface HttpRequest {
  readonly method: string;
  /** Absolute and percent-encoded, with the query. */
  readonly url: string;
  /** With `Content-Type`, except for a multipart body: the client chooses its boundary. */
  readonly headers: readonly NamedValue[];
  readonly body?: Payload;
}

export function encodePairs(pairs: readonly NamedValue[]): string {
  return pairs.map(({ name, value }) => `${encodeComponent(name)}=${encodeComponent(value)}`).join("&");
}

/** `encodeURIComponent` throws on half a surrogate pair, which a trip through UTF-8 replaces. */
export function encodeComponent(text: string): string {
  return encodeURIComponent(new TextDecoder("utf-8", { ignoreBOM: true }).decode(new TextEncoder().encode(text)));
}
