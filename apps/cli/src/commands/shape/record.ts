import {
  type Avatar,
  describeShape,
  type ShapeFile,
  type ShapeFormat,
  type ShapeInfo,
  type UnusedLine,
} from "@gridlens/shape";
import { type Character, type Measures, measureShape } from "@gridlens/shape/figure";

/** What `shape show` says of one archetype. */
export interface ShapeRecord extends ShapeInfo {
  path: string;
  kind: "shape";
  format: ShapeFormat;
  /** Its number in the file, from 1, as `--archetype` takes it. */
  archetype: number;
  measures: Measures | null;
  /** The lines of a card that gave no slider. */
  unused: UnusedLine[];
}

/** A record for each archetype of a file. */
export function shapeRecords(path: string, file: ShapeFile, avatar: Avatar, model: Character | Avatar): ShapeRecord[] {
  return file.shapes.map((shape, index) => {
    const info = describeShape(shape, avatar);
    const warnings = [...file.warnings, ...info.warnings];
    const measures = info.height && measureShape(shape, model);
    return {
      path,
      kind: "shape",
      format: file.format,
      archetype: index + 1,
      ...info,
      measures,
      unused: file.unused ?? [],
      warnings,
    };
  });
}
