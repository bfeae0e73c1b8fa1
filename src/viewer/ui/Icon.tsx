import type { ReactNode } from "react";

const RING = "M8 14.25a6.25 6.25 0 1 0 0-12.5 6.25 6.25 0 0 0 0 12.5Z";

/** Strokes on a grid of 16. */
const PATHS = {
  "arrow-right": "M3 8h10M9 4l4 4-4 4",
  "chevron-down": "m4 6 4 4 4-4",
  "chevron-right": "m6 4 4 4-4 4",
  book: "M8 4.5C7 3.2 5 2.75 2 3v9.5c3-.25 5 .2 6 1.2 1-1 3-1.45 6-1.2V3c-3-.25-5 .2-6 1.5Zm0 0v9",
  check: "m3 8.5 3.25 3.25L13 4.5",
  close: "m4 4 8 8m0-8-8 8",
  code: "M5.5 4.5 2 8l3.5 3.5m5-7L14 8l-3.5 3.5",
  collapse: "m5 2.5 3 3 3-3m-6 11 3-3 3 3",
  copy: "M5.75 5.75h8v8h-8Zm-2 4.5h-1.5v-8h8v1.5",
  download: "M8 2v8M4.5 7 8 10.5 11.5 7M2.5 13.5h11",
  edit: "m2.5 13.5.75-3.25 7.5-7.5 2.5 2.5-7.5 7.5Z",
  expand: "m5 5.5 3-3 3 3m-6 5 3 3 3-3",
  file: "M3.5 1.75H9l3.5 3.5v9h-9ZM9 2v3.5h3.25",
  folder: "M1.75 3.25h4.5L7.75 5h6.5v7.75H1.75Z",
  gauge: "M3.25 13A6.25 6.25 0 1 1 12.75 13M8 9.5l2.5-3.25",
  history: `${RING}M8 4.75V8l2.25 1.5`,
  home: "M2.5 7 8 2.25 13.5 7v6.5h-11ZM8 13.5V10",
  info: `${RING}M8 7.5V11m0-6v.01`,
  link: "M6.75 9.25a2.75 2.75 0 0 0 4 0l2.25-2.25a2.83 2.83 0 0 0-4-4l-.75.75m1 3a2.75 2.75 0 0 0-4 0L3 9a2.83 2.83 0 0 0 4 4l.75-.75",
  lock: "M3.25 7.25h9.5v6.5h-9.5ZM5.25 7V5a2.75 2.75 0 0 1 5.5 0v2",
  menu: "M2.5 4h11m-11 4h11m-11 4h11",
  moon: "M13.5 9.75A6 6 0 0 1 6.25 2.5a6 6 0 1 0 7.25 7.25Z",
  more: "M3 7.5v1m5-1v1m5-1v1",
  play: "M4.5 2.75v10.5L13 8Z",
  print: "M4.5 5.5v-3.25h7V5.5m-7 6H2v-6h12v6h-2.5m-7-2h7v4.25h-7Z",
  refresh: "M13.5 8A5.5 5.5 0 1 1 12 4.2m.5-2.45v3h-3",
  search: "M7 11.75a4.75 4.75 0 1 0 0-9.5 4.75 4.75 0 0 0 0 9.5Zm3.5-1.25 3.25 3.25",
  settings:
    "M2 4.5h7m3 0h2M2 11.5h2m3 0h7M10.5 6a1.5 1.5 0 1 0 0-3 1.5 1.5 0 0 0 0 3Zm-5 7a1.5 1.5 0 1 0 0-3 1.5 1.5 0 0 0 0 3Z",
  sun: "M8 10.75a2.75 2.75 0 1 0 0-5.5 2.75 2.75 0 0 0 0 5.5ZM8 1.5v1m0 11v1M1.5 8h1m11 0h1M3.4 3.4l.7.7m7.8 7.8.7.7m0-9.2-.7.7m-7.8 7.8-.7.7",
  table: "M2 3h12v10H2Zm0 3.5h12M6 6.5V13",
  trash: "M2.5 4.25h11m-7.5 0v-2h4v2m-6 0 .5 9.5h7l.5-9.5",
  type: "m8 1.75 5.5 3v6.5l-5.5 3-5.5-3v-6.5ZM2.75 5 8 8l5.25-3M8 8v6",
  upload: "M8 10.5v-8M4.5 5.5 8 2l3.5 3.5m-9 8h11",
  warning: "M8 2 14.5 13.5h-13ZM8 6.5v3m0 2v.01",
} as const;

export type IconName = keyof typeof PATHS;

export function Icon({ name, size = 16 }: { readonly name: IconName; readonly size?: number }): ReactNode {
  return (
    <svg className="icon" width={size} height={size} viewBox="0 0 16 16" aria-hidden="true">
      <path
        d={PATHS[name]}
        fill="none"
        stroke="currentColor"
        strokeWidth="1.4"
        strokeLinecap="round"
        strokeLinejoin="round"
      />
    </svg>
  );
}
