const RIGHTS = Object.entries({ copy: 0x8000, modify: 0x4000, transfer: 0x2000 });

/** What a permission mask allows, in words. */
export function rightsOf(mask: number | null): string[] | null {
  return mask === null ? null : RIGHTS.filter(([, bit]) => mask & bit).map(([right]) => right);
}
