import { GridlensError, readUuid, uuidBytes, viewOf } from "@gridlens/core";

/** The length of an index record. The index is nothing but these: it has no header, count or checksum. */
export const RECORD_BYTES = 34;

/** Offsets of the fields, which are little-endian on every host. */
const FIELD = { offset: 0, reserved: 4, time: 8, uuid: 12, typeId: 28, size: 30 } as const;

const U32 = [0, 2 ** 32 - 1] as const;
const S32 = [-(2 ** 31), 2 ** 31 - 1] as const;
const RANGE = { offset: U32, reserved: S32, time: U32, typeId: [-32768, 32767], size: S32 } as const;

/** One record of the index. The payload is `size` bytes at `offset` of the data file. */
export interface VfsRecord {
  offset: number;
  /** The space set aside for the payload. The viewer calls it `length`. */
  reserved: number;
  /** When the record was last written, in Unix seconds. */
  time: number;
  uuid: string;
  typeId: number;
  size: number;
}

/**
 * Reads the record at byte `at`, whatever its values.
 *
 * @example
 * const { uuid, offset, size } = decodeRecord(index, 34); // the second record
 */
export function decodeRecord(bytes: Uint8Array, at = 0): VfsRecord {
  if (at + RECORD_BYTES > bytes.length) {
    const message = `the VFS record is cut short: it has ${Math.max(0, bytes.length - at)} of its ${RECORD_BYTES} bytes`;
    throw new GridlensError("truncated", message, { offset: at });
  }
  const view = viewOf(bytes);
  return {
    offset: view.getUint32(at + FIELD.offset, true),
    reserved: view.getInt32(at + FIELD.reserved, true),
    time: view.getUint32(at + FIELD.time, true),
    uuid: readUuid(bytes, at + FIELD.uuid),
    typeId: view.getInt16(at + FIELD.typeId, true),
    size: view.getInt32(at + FIELD.size, true),
  };
}

/** The 34 bytes of a record. A value that its field cannot hold is refused, not wrapped. */
export function encodeRecord(record: VfsRecord): Uint8Array {
  for (const [field, [min, max]] of Object.entries(RANGE)) {
    const value = record[field as keyof typeof RANGE];
    if (!Number.isInteger(value) || value < min || value > max) {
      throw new GridlensError(
        "invalid-argument",
        `${field} must be a whole number from ${min} to ${max}, not ${value}`,
      );
    }
  }
  const bytes = new Uint8Array(RECORD_BYTES);
  const view = viewOf(bytes);
  view.setUint32(FIELD.offset, record.offset, true);
  view.setInt32(FIELD.reserved, record.reserved, true);
  view.setUint32(FIELD.time, record.time, true);
  bytes.set(uuidBytes(record.uuid), FIELD.uuid);
  view.setInt16(FIELD.typeId, record.typeId, true);
  view.setInt32(FIELD.size, record.size, true);
  return bytes;
}
