import "./shell.css";
import {
  FileCheck,
  GitCompareArrows,
  History,
  House,
  Images,
  ImageUp,
  List,
  type LucideIcon,
  PersonStanding,
} from "lucide-preact";
import type { VNode } from "preact";
import { FirstGallery } from "../gallery/first-gallery.tsx";
import { GalleryView } from "../gallery/gallery-view.tsx";
import { lazy } from "../parts/lazy.tsx";
import { Boundary } from "../parts/states.tsx";
import { isGone, NoSource } from "../start/no-source.tsx";
import { Start } from "../start/start.tsx";
import { lastAddresses, place, viewOf } from "../store/place.ts";
import { lastGallery } from "../store/sources.ts";
import { Drops } from "./drops.tsx";
import logo from "./logo.svg";
import { Overlays } from "./overlays.tsx";
import { ThemeButton } from "./theme.tsx";

const VerifyView = lazy(async () => (await import("../evidence/verify-view.tsx")).VerifyView);
const EvidenceView = lazy(async () => (await import("../evidence/evidence-view.tsx")).EvidenceView);
const FileView = lazy(async () => (await import("../entry/file-view.tsx")).FileView);
const ObjectsView = lazy(async () => (await import("../scene/objects-view.tsx")).ObjectsView);
const UploadView = lazy(async () => (await import("../upload/upload-view.tsx")).UploadView);
const ShapeView = lazy(async () => (await import("../shape/shape-view.tsx")).ShapeView);

function Tab({ href, icon: Icon, label }: { href: string; icon: LucideIcon; label: string }): VNode {
  const isShown = viewOf(href) === viewOf(place.value.pathname);
  return (
    <a
      href={isShown ? href : (lastAddresses.value[viewOf(href)] ?? href)}
      aria-label={label}
      title={label}
      aria-current={isShown ? "page" : undefined}
    >
      <Icon />
      <span>{label}</span>
    </a>
  );
}

function View(): VNode {
  const [, view, source, entry] = place.value.pathname.split("/");
  if (view === "file") return <FileView />;
  if (view === "timeline" || view === "lists" || view === "compare") return <EvidenceView view={view} />;
  if (view === "verify") return <VerifyView />;
  if (view === "upload") return <UploadView />;
  if (view === "shape") return <ShapeView />;
  if (view !== "gallery") return <Start />;
  if (!source) return <FirstGallery />;
  if (isGone(source)) return <NoSource wasOpen />;
  if (entry === "objects") return <ObjectsView key={source} source={source} />;
  return <GalleryView key={source} source={source} entry={entry} />;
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
          <Tab href={lastGallery.value?.url ?? "/gallery"} icon={Images} label="Gallery" />
          <Tab href="/timeline" icon={History} label="Timeline" />
          <Tab href="/lists" icon={List} label="Lists" />
          <Tab href="/compare" icon={GitCompareArrows} label="Compare" />
          <Tab href="/verify" icon={FileCheck} label="Verify" />
          <Tab href="/upload" icon={ImageUp} label="Upload check" />
          <Tab href="/shape" icon={PersonStanding} label="Shape" />
        </nav>
        <ThemeButton />
      </header>
      <main>
        <Boundary key={place.value.pathname.split("/")[1]}>
          <View />
        </Boundary>
      </main>
      <Drops />
      <Overlays />
    </>
  );
}
