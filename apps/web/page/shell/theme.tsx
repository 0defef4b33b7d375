import { Moon, Sun } from "lucide-preact";
import type { VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { IconButton } from "../parts/icon-button.tsx";
import { withStorage } from "../store/kept.ts";

const KEY = "gridlens.theme.v1";
const system = matchMedia("(prefers-color-scheme: dark)");

/** Switches between light and dark. The page follows the system for as long as the two agree. */
export function ThemeButton(): VNode {
  const [chosen, setChosen] = useState(() => withStorage(() => localStorage.getItem(KEY)) ?? "");
  const [systemDark, setSystemDark] = useState(system.matches);
  const dark = chosen ? chosen === "dark" : systemDark;
  useLayoutEffect(() => {
    system.onchange = () => setSystemDark(system.matches);
    document.documentElement.dataset.theme = chosen;
  }, [chosen]);

  const toggle = (): void => {
    const next = dark !== systemDark ? "" : dark ? "light" : "dark";
    withStorage(() => localStorage.setItem(KEY, next));
    setChosen(next);
  };
  const label = dark ? "Switch to light" : "Switch to dark";
  return <IconButton quiet icon={dark ? Sun : Moon} label={label} onClick={toggle} />;
}
