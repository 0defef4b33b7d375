import type { EntryState } from "@gridlens/cache";
import type { AssetType } from "@gridlens/core";
import * as icons from "lucide-preact";
import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Tile } from "../../src/api.ts";
import { entriesUrl } from "../requests.ts";
import { useThumbnail } from "./use-thumbnail.ts";

const TYPE_ICONS: Partial<Record<AssetType, icons.LucideIcon>> = {
  texture: icons.ImageOff,
  image: icons.ImageOff,
  sound: icons.Volume2,
  animation: icons.Footprints,
  mesh: icons.Box,
  object: icons.Boxes,
  bodypart: icons.PersonStanding,
  shape: icons.PersonStanding,
  clothing: icons.Shirt,
  gesture: icons.Hand,
  notecard: icons.StickyNote,
  text: icons.FileText,
  landmark: icons.MapPin,
  script: icons.FileCode,
  material: icons.Layers,
  settings: icons.CloudSun,
};

/** Each step up has four times the pixels to decode, so only a dense screen takes it. */
const SIDE = devicePixelRatio >= 1.5 ? 256 : 128;

/** The sign for a type of asset. */
export function TypeIcon({ type }: { type: AssetType }): VNode {
  const Icon = TYPE_ICONS[type] ?? icons.File;
  return <Icon />;
}

/** Marks every state but `complete`. */
export function StateBadge({ state }: { state: EntryState }): VNode | null {
  return state === "complete" ? null : <span class={`badge ${state}`}>{state === "unknown" ? "no data" : state}</span>;
}

/** An entry's thumbnail, or the sign of its type where it has none. */
export function Picture({ source, tile }: { source: string; tile: Tile }): VNode {
  const hasPixels = (tile.type === "texture" || tile.type === "image") && tile.state !== "unknown";
  const src = useThumbnail(hasPixels ? `${entriesUrl(source, tile.id, "thumbnail")}?side=${SIDE}` : null);
  const [loaded, setState] = useState("loading");
  const state = src === null ? "none" : loaded;
  const image = useRef<HTMLImageElement>(null);
  useLayoutEffect(() => {
    const element = image.current;
    // A picture that has been scrolled past would otherwise keep its place in the browser's queue.
    return () => element?.removeAttribute("src");
  }, []);
  return (
    <span class={`picture ${state}`}>
      {state === "none" ? (
        <TypeIcon type={tile.type} />
      ) : (
        <img
          ref={image}
          class="checker"
          alt=""
          draggable={false}
          fetchPriority="low"
          src={src ?? undefined}
          onLoad={({ currentTarget: { naturalWidth, naturalHeight } }) =>
            setState(naturalWidth >= naturalHeight ? "wide" : "tall")
          }
          onError={() => setState("none")}
        />
      )}
      <StateBadge state={tile.state} />
    </span>
  );
}
