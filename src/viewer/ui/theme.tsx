import { useLayoutEffect, type ReactNode } from "react";
import { create } from "zustand";
import { Icon } from "./Icon";
import { recall, remember } from "./preferences";

export type Theme = "light" | "dark";

const systemDark = matchMedia("(prefers-color-scheme: dark)");

function preferredTheme(): Theme {
  const chosen = recall("theme");
  return chosen === "light" || chosen === "dark" ? chosen : systemDark.matches ? "dark" : "light";
}

const useStoredTheme = create<Theme>(preferredTheme);
systemDark.addEventListener("change", () => useStoredTheme.setState(preferredTheme()));

/** The theme in force: the reader's choice, or else the system's. */
export function useTheme(): Theme {
  const theme = useStoredTheme();
  useLayoutEffect(() => {
    document.documentElement.dataset["theme"] = theme;
  }, [theme]);
  return theme;
}

const LABELS = { light: "Switch to the light theme", dark: "Switch to the dark theme" };

export function ThemeToggle({ labels = LABELS }: { readonly labels?: Readonly<Record<Theme, string>> }): ReactNode {
  const other = useTheme() === "dark" ? "light" : "dark";
  return (
    <button
      type="button"
      className="button quiet square"
      aria-label={labels[other]}
      title={labels[other]}
      onClick={() => {
        remember("theme", other);
        useStoredTheme.setState(other);
      }}
    >
      <Icon name={other === "dark" ? "moon" : "sun"} />
    </button>
  );
}
