import { type Avatar, describeShape, type ShapeFile, type ShapeFormat, type ShapeInfo } from "@gridlens/shape";

/** What `shape show` says of one archetype. */
export interface ShapeRecord extends ShapeInfo {
  path: string;
  kind: "shape";
  format: ShapeFormat;
  /** Its number in the file, from 1, as `--archetype` takes it. */
  archetype: number;
}

/** A record for each archetype of a file. */
export function shapeRecords(path: string, file: ShapeFile, avatar: Avatar): ShapeRecord[] {
  return file.shapes.map((shape, index) => {
    const info = describeShape(shape, avatar);
    const warnings = [...file.warnings, ...info.warnings];
    return { path, kind: "shape", format: file.format, archetype: index + 1, ...info, warnings };
  });
}
