import { checkLimit, GridlensError } from "@gridlens/core";
import type { Pixels } from "@gridlens/decoder";
import {
  concatenate,
  layOutTile,
  listPrecincts,
  makeGrids,
  type Precinct,
  readCodestream,
  type Tile,
} from "@gridlens/decoder/internal";
import { addBlocks, codeBlocks } from "./blocks.ts";
import { END, mainHeader, TILE_HEADER_BYTES, tileHeader } from "./codestream.ts";
import { host } from "./kernel.ts";
import { writePackets } from "./layers.ts";
import { GridWriter } from "./packet-header.ts";
import { transform } from "./transform.ts";
import { viewerLayerBytes } from "./viewer.ts";

/** How a picture is encoded. With no option, it is as a viewer has Kakadu encode an upload. */
export interface EncodeOptions {
  /** Keeps every pixel exactly, with the 5/3 wavelet and a last layer that has no limit. */
  lossless?: boolean;
  /** `false` counts every error alike, for the best PSNR. A viewer gives up fine detail first, above all of colour. */
  weights?: boolean;
  /** The most bytes that the file may have up to the end of each layer, in rising order. The last may be `Infinity`. */
  layerBytes?: number[];
}

function invalid(message: string): GridlensError {
  return new GridlensError("invalid-argument", message);
}

function checkPixels({ width, height, components, data }: Pixels): void {
  if (![width, height].every((side) => Number.isInteger(side) && side > 0)) {
    throw invalid(`a picture cannot be ${width} by ${height} pixels`);
  }
  if (components !== 3 && components !== 4)
    throw invalid(`a texture is encoded from 3 or 4 components, not ${components}`);
  checkLimit("pixels", width * height, "pixels");
  checkLimit("rowSamples", width * components, "samples in a row");
  const samples = width * height * components;
  if (data.length !== samples) throw invalid(`the picture needs ${samples} samples, and has ${data.length}`);
}

function chooseLayerBytes(pixels: Pixels, { lossless = false, layerBytes }: EncodeOptions): number[] {
  if (!layerBytes) return viewerLayerBytes(pixels, lossless);
  if (layerBytes.length === 0 || !layerBytes.every((total, layer) => total > (layerBytes[layer - 1] ?? 0))) {
    throw invalid(`layerBytes must be a list of rising totals, not [${layerBytes.join(", ")}]`);
  }
  const totals = lossless && layerBytes.at(-1) !== Infinity ? [...layerBytes, Infinity] : layerBytes;
  checkLimit("layers", totals.length, "layers");
  return totals;
}

/** The tile as a decoder will lay it out from this header. */
function tileOf(header: Uint8Array): Tile {
  const codestream = readCodestream(concatenate([header, tileHeader(0), END]));
  const [data] = codestream.tiles;
  if (!data) throw new Error("the header describes no tile");
  return layOutTile(codestream, data);
}

/** What the totals leave for packets. A packet takes a byte even when empty, so each layer leaves that for the later. */
function roomsFor(totals: number[], markerBytes: number, packetsInLayer: number): number[] {
  const rooms = totals.map((total) => total - markerBytes);
  for (let layer = rooms.length - 2; layer >= 0; layer--) {
    rooms[layer] = Math.min(rooms[layer] ?? 0, (rooms[layer + 1] ?? 0) - packetsInLayer);
  }
  if ((rooms[0] ?? 0) < packetsInLayer) {
    const least = `${markerBytes + packetsInLayer} bytes for the first layer, and ${packetsInLayer} for each later one`;
    throw invalid(`layerBytes leaves no room for the headers, which take ${least}`);
  }
  return rooms;
}

/**
 * Encodes RGB or RGBA pixels as a JPEG 2000 codestream, with the levels, layers, byte budgets and visual weights of a
 * viewer's upload. The picture keeps its size, and the file has no upload stamp.
 *
 * @example
 * const texture = encodeTexture({ width: 512, height: 512, components: 3, data });
 * const asUploaded = decodeTexture(texture);
 */
export function encodeTexture(pixels: Pixels, options: EncodeOptions = {}): Uint8Array {
  checkPixels(pixels);
  const { lossless = false, weights = true } = options;
  const totals = chooseLayerBytes(pixels, options);
  const header = mainHeader(pixels, totals.length, lossless);
  const tile = tileOf(header);
  const precincts = listPrecincts(tile, 0);
  const rooms = roomsFor(totals, header.length + TILE_HEADER_BYTES + END.length, precincts.length);

  return host.run((kernel) => {
    const bands = transform(kernel, pixels, tile, weights);
    const writers = new Map<Precinct, GridWriter[]>();
    const blocks = precincts.flatMap((precinct) => {
      const grids = makeGrids(precinct).map((grid) => ({ grid, own: addBlocks(kernel, bands, precinct, grid) }));
      writers.set(
        precinct,
        grids.map(({ grid, own }) => new GridWriter(grid, own)),
      );
      return grids.flatMap(({ own }) => own);
    });
    const cuts = codeBlocks(kernel, blocks, rooms.at(-1) ?? 0);
    const packets = writePackets(tile, writers, cuts, rooms, new Uint8Array(kernel.memory.buffer));
    const packetBytes = packets.reduce((sum, piece) => sum + piece.length, 0);
    return concatenate([header, tileHeader(packetBytes), ...packets, END]);
  });
}
