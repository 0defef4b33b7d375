// The `gridlens texture` commands.
import type { MatchRecord } from "@gridlens/match";
import type { Controls } from "@gridlens/operations";
import type { TextureCheckOptions, TextureCheckRecord, TextureCheckTotals } from "@gridlens/operations/texture/check";
import type { CommentsRecord } from "@gridlens/operations/texture/comments";
import type { EncodeTotals, TextureEncodeOptions } from "@gridlens/operations/texture/encode";
import type { EncodeRecord } from "@gridlens/operations/texture/encode-batch";
import type { ExportTotals, TextureExportOptions } from "@gridlens/operations/texture/export";
import type { ExportRecord } from "@gridlens/operations/texture/export-batch";
import type { MatchTotals, TextureMatchOptions } from "@gridlens/operations/texture/match";
import { type Run, runOf } from "./run.ts";

/** Gives the comments of textures as they are written, the upload stamp among them. */
export function comments(
  paths: string | string[],
  options?: Controls<CommentsRecord>,
): Run<CommentsRecord, { comments: number }> {
  return runOf(async () => (await import("@gridlens/operations/texture/comments")).textureComments, [paths], options);
}

/**
 * Decodes textures, and writes them to the folder `out` as ordinary images.
 *
 * @example
 * await texture.export("texturecache", { out: "pictures", to: "png" });
 */
function exportTextures(
  paths: string | string[],
  options?: TextureExportOptions & Controls<ExportRecord>,
): Run<ExportRecord, ExportTotals> {
  return runOf(async () => (await import("@gridlens/operations/texture/export")).textureExport, [paths], options);
}

export { exportTextures as export };

/** Says what an upload will do to each image, and can fix it. */
export function check(
  paths: string | string[],
  options?: TextureCheckOptions & Controls<TextureCheckRecord>,
): Run<TextureCheckRecord, TextureCheckTotals> {
  return runOf(async () => (await import("@gridlens/operations/texture/check")).textureCheck, [paths], options);
}

/** Encodes images as a viewer would, without a stamp, into the folder `out`. */
export function encode(
  paths: string | string[],
  options?: TextureEncodeOptions & Controls<EncodeRecord>,
): Run<EncodeRecord, EncodeTotals> {
  return runOf(async () => (await import("@gridlens/operations/texture/encode")).textureEncode, [paths], options);
}

/**
 * Looks for copies of pictures in the caches, archives or folders that `in` names.
 *
 * @example
 * for await (const hit of texture.match("dress.png", { in: "texturecache" })) console.log(hit);
 */
export function match(
  paths: string | string[],
  options?: TextureMatchOptions & Controls<MatchRecord>,
): Run<MatchRecord, MatchTotals> {
  return runOf(async () => (await import("@gridlens/operations/texture/match")).textureMatch, [paths], options);
}
