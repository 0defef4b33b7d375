import { formatBytes, formatCount } from "@gridlens/core";
import type { ObjectAddress, ObjectDetail } from "@gridlens/operations/gallery/scene-types";
import type { ObjectRecord } from "@gridlens/stores/scene";
import { ImageOff } from "lucide-preact";
import type { VNode } from "preact";
import { Facts, Uuid } from "../parts/facts.tsx";
import { Picture } from "../parts/picture.tsx";
import { Failure, Loading } from "../parts/states.tsx";
import { requestJson } from "../requests.ts";
import { readableDay } from "../store/zone.ts";
import { useTask } from "../use-task.ts";

/** An object cache has no names. */
export function titleOfObject({ name, hoverText, uuid }: ObjectRecord): string {
  return name || hoverText || (uuid ? `Object ${uuid.slice(0, 8)}` : "Prims without their root");
}

export function memoryOf({ gpuBytes, unsizedTextures }: ObjectRecord): string {
  return gpuBytes === null ? "not known" : `${unsizedTextures > 0 ? "over " : ""}${formatBytes(gpuBytes)}`;
}

function Texture({ source, texture }: { source: string; texture: ObjectDetail["textures"][number] }): VNode {
  const { uuid, name, tile, width, height, gpuBytes, present } = texture;
  const caption = (
    <>
      <span class="one-line">{name ?? uuid}</span>
      <span class="one-line muted">
        {gpuBytes !== null ? `${width} × ${height} · ${formatBytes(gpuBytes)}` : present ? "Damaged" : "Not held here"}
      </span>
    </>
  );
  return (
    <li title={uuid}>
      {tile ? (
        <a href={`/gallery/${source}/${tile.id}`}>
          <Picture source={source} tile={tile} />
          {caption}
        </a>
      ) : (
        <>
          <span class="picture none">
            <ImageOff />
          </span>
          {caption}
        </>
      )}
    </li>
  );
}

/** One link set, with its textures, the heaviest first. */
export function ObjectCard({ source, group, object }: ObjectAddress & { source: string }): VNode {
  const url = `/api/sources/${source}/regions/${group}/objects/${object}`;
  const { value, error, retry } = useTask((signal) => requestJson<ObjectDetail>(url, signal), [url]);
  if (error) return <Failure title="This object cannot be shown" error={error} retry={retry} />;
  if (!value) return <Loading>Reading…</Loading>;
  const { record, textures } = value;
  return (
    <section class="card stack" aria-label="The object">
      <h2>{titleOfObject(record)}</h2>
      <ul class="object-textures" aria-label="Its textures">
        {textures.map((texture) => (
          <Texture key={texture.uuid} source={source} texture={texture} />
        ))}
      </ul>
      <Facts
        facts={[
          ["Description", record.description],
          ["Creator", record.creatorName ?? record.creator],
          ["Made", readableDay(record.createdAt)],
          ["Position", record.position?.map(Math.round).join(", ")],
          ["Prims", formatCount(record.prims)],
          ["Contents", record.items > 0 && formatCount(record.items)],
          ["Memory", memoryOf(record)],
          [
            "Size",
            typeof record.bytes === "number" &&
              `${formatBytes(record.bytes)}, of which nothing else needs ${formatBytes(record.ownBytes ?? 0)}`,
          ],
          ["Scripts", record.scripts],
          ["Root prim", record.uuid && <Uuid uuid={record.uuid} />],
        ]}
      />
    </section>
  );
}
