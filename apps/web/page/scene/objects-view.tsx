import "./scene.css";
import { countOf, formatBytes, formatCount } from "@gridlens/core";
import type { GroupList, ObjectList } from "@gridlens/operations/gallery/scene-types";
import { ArrowDown, ArrowLeft, ArrowUp, Boxes } from "lucide-preact";
import type { VNode } from "preact";
import { JobStatus } from "../jobs/job-status.tsx";
import { Select } from "../parts/select.tsx";
import { Empty, Failure, Loading, Notice, Warnings } from "../parts/states.tsx";
import { requestJson } from "../requests.ts";
import { useStartedJob } from "../store/jobs.ts";
import { navigate, place, useTitle } from "../store/place.ts";
import { useScroll } from "../store/scroll.ts";
import { lastGallery } from "../store/sources.ts";
import { readableTime } from "../store/zone.ts";
import { useTask } from "../use-task.ts";
import { type ObjectsPlace, objectsPlace, objectsUrl } from "./address.ts";
import { memoryOf, ObjectCard, titleOfObject } from "./object-card.tsx";
import { Plan } from "./plan.tsx";

const MORE_ROWS = 1000;
/** Each column with its key. Numbers start with the largest. */
const COLUMNS = [
  ["Name", "name"],
  ["Creator", "creator"],
  ["Prims", "-prims"],
  ["Textures", "-textures"],
  ["Memory", "-memory"],
  ["Own size", "-bytes"],
  ["Scripts", "-scripts"],
] as const;

interface TableProps {
  source: string;
  at: ObjectsPlace;
  list: ObjectList;
  go(change: Partial<ObjectsPlace>): void;
}

function ObjectTable({ source, at, list, go }: TableProps): VNode {
  // Only an archive can tell what an object weighs.
  const isWeighed = list.objects.some(({ ownBytes }) => typeof ownBytes === "number");
  const isDescending = at.sort.startsWith("-");
  const heading = ([title, first]: (typeof COLUMNS)[number]): VNode => {
    const key = first.replace("-", "");
    const isOn = at.sort.replace("-", "") === key;
    const order = isDescending ? "descending" : "ascending";
    return (
      <th key={key} class={first === key ? undefined : "number"} aria-sort={isOn ? order : undefined}>
        <button
          type="button"
          class="quiet"
          onClick={() => go({ sort: isOn ? (isDescending ? key : `-${key}`) : first })}
        >
          {title} {isOn && (isDescending ? <ArrowDown /> : <ArrowUp />)}
        </button>
      </th>
    );
  };
  return (
    <table>
      <thead>
        <tr>{COLUMNS.slice(0, isWeighed ? undefined : -2).map(heading)}</tr>
      </thead>
      <tbody>
        {list.objects.map((record) => (
          <tr key={record.object} aria-current={record.object === at.object ? "true" : undefined}>
            <td>
              <a href={objectsUrl(source, { ...at, object: record.object })}>{titleOfObject(record)}</a>
            </td>
            <td title={record.creator ?? undefined}>{record.creatorName ?? record.creator?.slice(0, 8)}</td>
            <td class="number">{formatCount(record.prims)}</td>
            <td class="number">{formatCount(record.textures)}</td>
            <td class="number">{memoryOf(record)}</td>
            {isWeighed && <td class="number">{formatBytes(record.ownBytes ?? 0)}</td>}
            {isWeighed && <td class="number">{formatCount(record.scripts ?? 0)}</td>}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Region({ source, at, go, groups }: Omit<TableProps, "list"> & GroupList): VNode {
  const url = `/api/sources/${source}/regions/${at.group}/objects?${new URLSearchParams({ sort: at.sort, q: at.q, limit: `${at.rows}` })}`;
  const { value: list, error, retry } = useTask((signal) => requestJson<ObjectList>(url, signal), [url]);
  const name = objectsUrl(source, { group: at.group, sort: at.sort, q: at.q });
  const [rows, card] = [useScroll(name), useScroll<HTMLElement>(`${name} ${at.object}`)];
  const { region, size = null, leftAt } = groups[at.group] ?? {};
  if (!list) {
    return (
      <div class="objects-body">
        <div ref={rows}>
          {error ? (
            <Failure title="These objects cannot be shown" error={error} retry={retry} />
          ) : (
            <Loading>Reading…</Loading>
          )}
        </div>
        <aside ref={card} />
      </div>
    );
  }
  return (
    <div class={at.object === null ? "objects-body" : "objects-body with-card"}>
      <div class="stack" ref={rows}>
        <Warnings messages={list.problems} />
        {typeof region?.x === "number" && (
          <Notice tone="note">
            The viewer was connected to this region, which does not prove a visit.
            {leftAt && ` It last let go of it at ${readableTime(leftAt)}.`} An object cache has no names or creators.
          </Notice>
        )}
        <p class="muted" role="status">
          {countOf(list.total, "object")}
        </p>
        <ObjectTable source={source} at={at} list={list} go={go} />
        {list.total > list.objects.length && (
          <button type="button" onClick={() => go({ rows: at.rows + MORE_ROWS })}>
            Show more
          </button>
        )}
      </div>
      <aside class="stack" aria-label="Plan and textures" ref={card}>
        {region && <Plan spots={list.spots} size={size} chosen={at.object} onChoose={(object) => go({ object })} />}
        {at.object === null ? (
          <p class="muted">Choose an object to see its textures.</p>
        ) : (
          <ObjectCard key={at.object} source={source} group={at.group} object={at.object} />
        )}
      </aside>
    </div>
  );
}

/** The link sets of a source, one region at a time. */
export function ObjectsView({ source }: { source: string }): VNode {
  const at = objectsPlace(place.value.searchParams);
  const go = (change: Partial<ObjectsPlace>): void =>
    navigate(objectsUrl(source, { ...at, ...change }), { replace: true });
  const request = { operation: "gallery regions", args: [{ source }] };
  const job = useStartedJob<never, GroupList>(request, { title: "Reading the objects", lane: `objects ${source}` });
  const state = job.state.value;
  const value = state.status === "done" ? state.outcome.details : null;
  const gallery = lastGallery.value?.source === source ? lastGallery.value.url : `/gallery/${source}`;
  const choices = value?.groups.map(({ title }, group) => [`${group}`, title] as const) ?? [];
  useTitle("Objects");
  return (
    <div class="view objects">
      <div class="toolbar row">
        <a class="button quiet icon" href={gallery} aria-label="Back to the gallery" title="Back to the gallery">
          <ArrowLeft />
        </a>
        <h1 class="grow">Objects</h1>
        {choices.length > 0 && (
          <>
            <input
              type="search"
              aria-label="Search by name or creator"
              placeholder="Name or creator"
              value={at.q}
              onInput={(event) => go({ q: event.currentTarget.value })}
            />
            <Select
              bare
              label="Region"
              value={`${at.group}`}
              choices={choices}
              onChange={(group) => go({ group: Number(group), object: null })}
            />
          </>
        )}
      </div>
      {!value && (
        <div class="column">
          <JobStatus job={job} />
        </div>
      )}
      {value && choices.length === 0 && (
        <Empty icon={Boxes} title="No object was read here">
          <p>Objects are found in OpenSimulator archives, and in the folder “objectcache” of a viewer's cache.</p>
          <Warnings messages={value.problems} />
        </Empty>
      )}
      {value && choices.length > 0 && <Region key={at.group} source={source} at={at} go={go} {...value} />}
    </div>
  );
}
