import { countOf } from "@gridlens/core";
import {
  describeShape,
  pickShape,
  readShapeFile,
  type ShapeFormat,
  type ShapeInfo,
  type UnusedLine,
} from "@gridlens/shape";
import { type Measures, measureShape } from "@gridlens/shape/figure";
import type { Operation } from "../framework/operation.ts";
import { flag, paths, UsageError } from "../framework/schemas.ts";
import { avatarOf, bodyOrSkeleton } from "./avatar.ts";
import { eachShapeFile, tellWarnings } from "./input.ts";
import { INPUT_OPTIONS, type ShapeInputOptions } from "./options.ts";
import type { WornRecord } from "./wearing.ts";

export interface ShapeShowOptions extends ShapeInputOptions {
  /** Rigged COLLADA or glTF files to wear, such as a mesh body, a head and a dress. */
  wear?: string[];
  /** Applies the joint offsets of what is worn, as if it was uploaded with "Include joint positions". */
  jointOffsets?: boolean;
}

/** What `shape show` says of one archetype. */
export interface ShapeRecord extends ShapeInfo {
  path: string;
  kind: "shape";
  format: ShapeFormat;
  /** Its number in the file, from 1, as the option `archetype` takes it. */
  archetype: number;
  measures: Measures | null;
  /** The lines of a card that gave no slider. */
  unused: UnusedLine[];
  /** With the option `wear`, what each model comes to on this shape. */
  worn?: WornRecord[];
}

/** Describes each archetype of some shape files: its sliders, sex, height and proportions. */
export const shapeShow: Operation<[paths: string[]], ShapeShowOptions, ShapeRecord, { shapes: number }> = {
  name: "shape show",
  args: [paths],
  options: { ...INPUT_OPTIONS, wear: paths, jointOffsets: flag },
  async run([inputs], options, job) {
    const { wear, jointOffsets = false } = options;
    if (jointOffsets && !wear) throw new UsageError("`jointOffsets` goes with `wear`");
    const avatar = await avatarOf(options, job.host);
    const body = await bodyOrSkeleton(options, avatar, job.host);
    const wornOn = wear && (await (await import("./worn-files.ts")).putOn(wear, jointOffsets, avatar, job));
    let shapes = 0;
    await eachShapeFile(inputs, job, async ({ path, bytes }) => {
      const file = readShapeFile(bytes, avatar);
      const chosen = options.archetype === undefined ? file.shapes : [pickShape(file, options.archetype)];
      const records = chosen.map((shape): ShapeRecord => {
        const info = describeShape(shape, avatar);
        return {
          path,
          kind: "shape",
          format: file.format,
          archetype: file.shapes.indexOf(shape) + 1,
          ...info,
          measures: info.height && measureShape(shape, body),
          unused: file.unused ?? [],
          warnings: [...file.warnings, ...info.warnings],
          ...(wornOn && { worn: wornOn(shape) }),
        };
      });
      const warnings = records.flatMap((record) => record.warnings);
      tellWarnings(job, warnings, path);
      for (const record of records) await job.emit(record);
      job.coverage.addFull();
      shapes += records.length;
    });
    const found = shapes > 0 ? countOf(shapes, "shape") : null;
    return { question: "listing", did: "Looked for shapes", found, details: { shapes } };
  },
};
