import "./shell.css";
import { House, Images, type LucideIcon } from "lucide-preact";
import type { VNode } from "preact";
import { Gallery } from "../gallery/gallery.tsx";
import { Boundary } from "../parts/states.tsx";
import { Start } from "../start/start.tsx";
import logo from "./logo.svg";
import { place } from "./place.ts";
import { lastGallery } from "./sources.ts";
import { ThemeButton } from "./theme.tsx";

function Tab({ href, icon: Icon, label }: { href: string; icon: LucideIcon; label: string }): VNode {
  const viewOf = (path: string): string | undefined => path.split("/")[1];
  return (
    <a href={href} title={label} aria-current={viewOf(href) === viewOf(place.value.pathname) ? "page" : undefined}>
      <Icon />
      <span>{label}</span>
    </a>
  );
}

function View(): VNode {
  const [, view, source, entry] = place.value.pathname.split("/");
  if (view === "gallery" && source) return <Gallery key={source} source={source} covered={Boolean(entry)} />;
  return <Start />;
}

/** The bar at the top, and the view that the address names. */
export function App(): VNode {
  return (
    <>
      <header class="bar">
        <a class="brand" href="/" aria-label="gridlens">
          <img src={logo} alt="" width={26} height={26} />
          <span>gridlens</span>
        </a>
        <nav aria-label="Views">
          <Tab href="/" icon={House} label="Start" />
          {lastGallery.value && <Tab href={lastGallery.value.url} icon={Images} label="Gallery" />}
        </nav>
        <ThemeButton />
      </header>
      <main>
        <Boundary key={place.value.pathname.split("/")[1]}>
          <View />
        </Boundary>
      </main>
    </>
  );
}
