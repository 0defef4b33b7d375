import { Moon, Sun } from "lucide-preact";
import type { VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { IconButton } from "../parts/icon-button.tsx";

const KEY = "gridlens.theme.v1";
const system = matchMedia("(prefers-color-scheme: dark)");

/** A browser may forbid storage. The choice then lasts as long as the page. */
function withStorage<T>(use: (storage: Storage) => T): T | null {
  try {
    return use(localStorage);
  } catch {
    return null;
  }
}

/** Switches between light and dark. The page follows the system for as long as the two agree. */
export function ThemeButton(): VNode {
  const [chosen, setChosen] = useState(() => withStorage((storage) => storage.getItem(KEY)) ?? "");
  const [systemDark, setSystemDark] = useState(system.matches);
  const dark = chosen ? chosen === "dark" : systemDark;
  useLayoutEffect(() => {
    system.onchange = () => setSystemDark(system.matches);
    document.documentElement.dataset.theme = chosen;
  }, [chosen]);

  const toggle = (): void => {
    const next = dark !== systemDark ? "" : dark ? "light" : "dark";
    withStorage((storage) => storage.setItem(KEY, next));
    setChosen(next);
  };
  const label = dark ? "Switch to light" : "Switch to dark";
  return <IconButton quiet icon={dark ? Sun : Moon} label={label} onClick={toggle} />;
}
