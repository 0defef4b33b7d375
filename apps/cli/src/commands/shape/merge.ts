import { atPath } from "@gridlens/files";
import { describeShape, listUnmerged, mergeShapes, pickShape, type ShapeFile } from "@gridlens/shape";
import { type Command, InvalidArgumentError } from "commander";
import { passedOverOption } from "../../accounting.ts";
import { formatOption } from "../../options.ts";
import { UsageError, warn } from "../../output/messages.ts";
import { type EditOptions, editShapes } from "./edit.ts";
import {
  archetypeOption,
  avatarOf,
  characterOption,
  type InputOptions,
  nameOption,
  openShapeFile,
  otherArchetypeOption,
  splitGroups,
} from "./input.ts";
import { addSaveOptions, requireDestination } from "./save.ts";

interface Options extends InputOptions, EditOptions {
  take?: string[];
  blend?: number;
  otherArchetype?: string;
}

function blendArgument(text: string): number {
  const blend = Number(text.replace(",", ".").replace(/%$/, "e-2"));
  if (text.trim() === "" || !(blend >= 0 && blend <= 1))
    throw new InvalidArgumentError("Give a number from 0 to 1, such as 0.5.");
  return blend;
}

export const examples: string[] = [
  "shape merge my-shape.xml new-head.xml --take head --out merged.xml",
  "shape merge mother.xml father.xml --take nose mouth --blend 0.5 --out child.xml",
  "shape merge my-shape.xml style-card.txt --out styled.xml",
  "shape merge my-shapes new-head.xml --take head --out with-new-head",
];

export function define(command: Command): void {
  command
    .usage("[options] <base...> <other>")
    .argument("<shape...>", "the shapes to start from, or folders of them, and last the shape to take sliders from")
    .option(
      "--take <group...>",
      "head (all six tabs), body (the other three, and the sex), a tab such as nose, a wearable such as hair, or all; of a card or a table, all unless given",
    )
    .option("--blend <share>", "go only part of the way, from 0 to 1", blendArgument);
  addSaveOptions(command)
    .addOption(nameOption())
    .addOption(passedOverOption())
    .addOption(archetypeOption())
    .addOption(otherArchetypeOption())
    .addOption(characterOption())
    .addOption(formatOption())
    .action(async (paths: string[], options: Options) => {
      const [bases, otherPath = ""] = [paths.slice(0, -1), paths.at(-1)];
      if (bases.length === 0) throw new UsageError("give the shape to start from, and the shape to take sliders from");
      requireDestination(options);
      const { archetype, otherArchetype, blend } = options;
      const avatar = await avatarOf(options);
      const take = splitGroups(options.take ?? ["all"], avatar);
      const otherFile = openShapeFile(otherPath, avatar, undefined, true);
      if (!options.take && otherFile.typed === undefined)
        throw new UsageError("say which sliders to take, such as --take head, or --take all");
      // `--archetype` applies to whichever file holds several.
      const isSeveral = ({ shapes }: ShapeFile): boolean => shapes.length > 1;
      const other = atPath(otherPath, () =>
        pickShape(otherFile, otherArchetype ?? (isSeveral(otherFile) ? archetype : undefined)),
      );
      const saysSex = other.params.some(({ id, assumed }) => !assumed && avatar.params.get(id)?.name === "male");
      await editShapes(bases, options, avatar, {
        pick: (file) => pickShape(file, isSeveral(otherFile) && !isSeveral(file) ? undefined : archetype),
        edit(base) {
          const edited = mergeShapes(base, other, { take, blend }, avatar);
          const remark = (path: string | undefined): void => {
            for (const message of listUnmerged(base, other, { take, blend }, avatar)) warn(message, path);
            const [sex, otherSex] = [edited, other].map((shape) => describeShape(shape, avatar).sex);
            if (saysSex && sex && sex !== otherSex)
              warn(`the sliders of a ${otherSex} shape look different on this ${sex} one`, path);
          };
          return { edited, remark };
        },
      });
    });
}
