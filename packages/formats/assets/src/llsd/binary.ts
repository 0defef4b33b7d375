import { ByteReader, formatTime, GridlensError, readUuid, viewOf } from "@gridlens/core";
import { readText } from "./text.ts";
import { type Admit, type Llsd, limitValues, newMap, type ParsedLlsd } from "./value.ts";

/** The year 10000. */
const LATEST_DATE = 253_402_300_800;

function readString(reader: ByteReader, bytes: Uint8Array): string {
  return readText(bytes, reader.skip(reader.u32()), reader.offset);
}

function expect(reader: ByteReader, tag: string): void {
  const { offset } = reader;
  if (reader.u8() !== tag.charCodeAt(0)) throw new GridlensError("malformed", `the LLSD lacks a "${tag}"`, { offset });
}

/** A date is the one number that the viewer writes in the host's byte order. */
function readDate(reader: ByteReader): string | null {
  const seconds = viewOf(reader.bytes(8)).getFloat64(0, true);
  return seconds >= 0 && seconds < LATEST_DATE ? formatTime(seconds) : null;
}

function readValue(reader: ByteReader, bytes: Uint8Array, admit: Admit, depth: number): Llsd {
  const { offset } = reader;
  admit(depth, offset);
  const tag = String.fromCharCode(reader.u8());
  switch (tag) {
    case "{": {
      const map = newMap();
      for (let count = reader.u32(); count > 0; count--) {
        expect(reader, "k");
        map[readString(reader, bytes)] = readValue(reader, bytes, admit, depth + 1);
      }
      expect(reader, "}");
      return map;
    }
    case "[": {
      const array: Llsd[] = [];
      for (let count = reader.u32(); count > 0; count--) array.push(readValue(reader, bytes, admit, depth + 1));
      expect(reader, "]");
      return array;
    }
    case "!":
      return null;
    case "0":
    case "1":
      return tag === "1";
    case "i":
      return reader.i32();
    case "r":
      return reader.f64();
    case "u":
      return readUuid(bytes, reader.skip(16));
    case "s":
    case "l":
      return readString(reader, bytes);
    case "b":
      return reader.bytes(reader.u32());
    case "d":
      return readDate(reader);
    default:
      throw new GridlensError("malformed", "the LLSD has a value of no known type", { offset });
  }
}

/** Reads one value of binary LLSD from `start`. */
export function parseBinaryLlsd(bytes: Uint8Array, start: number): ParsedLlsd {
  const reader = new ByteReader(bytes, "LLSD", "big");
  reader.skip(start);
  return { value: readValue(reader, bytes, limitValues(), 1), end: reader.offset };
}
