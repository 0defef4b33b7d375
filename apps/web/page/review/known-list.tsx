import { ListChecks } from "lucide-preact";
import type { VNode } from "preact";
import { setFilters } from "../gallery/filters.ts";
import { FilesButton } from "../parts/file-choice.tsx";
import { type Choice, Select } from "../parts/select.tsx";
import type { PickedFile } from "../shell/picked.ts";
import { knownLists } from "../store/known-lists.ts";

const USES: Choice[] = [
  ["", "Do not use it"],
  ["in", "Only what it lists"],
  ["out", "Hide what it lists"],
];

export function KnownListButton({ use }: { use: string }): VNode {
  const take = (files: PickedFile[]): void => {
    knownLists.value = files;
    if (!use) setFilters({ list: "in" });
  };
  return (
    <FilesButton onFiles={take}>
      <ListChecks /> {knownLists.value.length > 0 ? "Choose another list" : "Choose a list"}
    </FilesButton>
  );
}

/** The filter by a list of UUIDs or checksums. `use` is the gallery's parameter `list`. */
export function KnownList({ use }: { use: string }): VNode {
  const names = knownLists.value.map(({ path }) => path).join(", ");
  return (
    <fieldset class="stack dates">
      <legend>Known files</legend>
      <p class="muted small">{names || "A text or CSV file of UUIDs or checksums."}</p>
      {names && (
        <Select bare label="Use of the list" value={use} choices={USES} onChange={(list) => setFilters({ list })} />
      )}
      <KnownListButton use={use} />
    </fieldset>
  );
}
