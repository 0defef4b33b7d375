/** The columns of the list of entries, as paths into a record. */
export const ENTRY_COLUMNS: readonly string[] = [
  ...["store", "slot", "uuid", "type", "state", "bytes", "time", "name", "texture.width", "texture.height"],
  ...["texture.components", "texture.expectedBytes", "texture.stamp.uploader", "uploaderName"],
  ...["texture.stamp.uploadedAt", "texture.stamp.color.candidates", "offset", "reserved", "typeId", "status"],
  ...["declaredType", "member", "source", "warnings"],
];

/** Every CSV ends in the columns of an input that failed. */
export function withErrorColumns(columns: readonly string[]): string[] {
  return [...new Set([...columns, "path", "error.code", "error.message"])];
}
