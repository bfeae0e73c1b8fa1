import "../styles/base.css";

export { Dialog } from "./Dialog";
export { Icon, type IconName } from "./Icon";
export { Menu, MenuItem } from "./Menu";
export { ThemeToggle, useTheme, type Theme } from "./theme";
