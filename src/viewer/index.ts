export type { AuthorSlots, ViewerProps } from "./props";
export { ThemeToggle, useTheme } from "./ui";
export { Viewer } from "./Viewer";
