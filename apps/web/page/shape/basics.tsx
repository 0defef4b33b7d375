import { parseEdit, type Shape, type ShapeInfo, setSliders } from "@gridlens/shape";
import type { Character } from "@gridlens/shape/figure";
import type { VNode } from "preact";
import { Segments } from "../parts/segments.tsx";
import { editor } from "./editor.ts";
import { StatureField } from "./stature.tsx";

interface Props {
  shape: Shape;
  info: ShapeInfo;
  character: Character | undefined;
}

/** The name, the sex and the height. */
export function Basics({ shape, info: { sex, height }, character }: Props): VNode {
  const rename = (name: string): void => editor.change((each) => ({ ...each, name }), "name");
  return (
    <div class="basics">
      <div class="row">
        <label class="name row grow">
          Name
          <input
            type="text"
            maxLength={63}
            placeholder="Unnamed"
            value={shape.name === "???" ? "" : (shape.name ?? "")}
            onInput={(event) => rename(event.currentTarget.value)}
            onBlur={() => editor.endGesture()}
          />
        </label>
        {sex && (
          <Segments
            label="Sex"
            value={sex}
            choices={[
              ["female", "Female"],
              ["male", "Male"],
            ]}
            onChange={(next) => editor.change((each) => setSliders(each, [parseEdit(`sex=${next}`)]))}
          />
        )}
      </div>
      {height && <StatureField shape={shape} hasShoes={Boolean(height.shoes)} character={character} />}
    </div>
  );
}
