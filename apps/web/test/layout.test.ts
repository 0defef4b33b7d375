import fc from "fast-check";
import { expect, it } from "vitest";
import { Layout } from "../page/gallery/layout.ts";

it("can bring any tile of any cache into view, in an element that every browser can hold", () => {
  const grids = fc.record({
    total: fc.oneof(fc.integer({ min: 1, max: 300 }), fc.integer({ min: 1, max: 4_194_304 })),
    width: fc.integer({ min: 360, max: 3840 }),
    height: fc.integer({ min: 400, max: 2160 }),
    part: fc.double({ min: 0, max: 1, noNaN: true }),
    from: fc.double({ min: 0, max: 1, noNaN: true }),
  });
  fc.assert(
    fc.property(grids, ({ total, width, height, part, from }) => {
      const layout = new Layout(total, width, height);
      const [index, furthest] = [Math.round(part * (total - 1)), Math.max(0, layout.scrollHeight - height)];
      const scrollTop = Math.min(furthest, layout.reveal(index, Math.round(from * furthest)));
      const [{ first, end }, { left, top }] = [layout.shown(scrollTop), layout.placeOf(index, scrollTop)];
      expect(layout.scrollHeight).toBeLessThan(17_000_000);
      expect(index >= first && index < end && end <= total).toBe(true);
      expect(end - first).toBeLessThanOrEqual((layout.pageRows + 4) * layout.columns);
      expect(top).toBeGreaterThanOrEqual(scrollTop);
      expect(top + layout.rowHeight).toBeLessThanOrEqual(scrollTop + height);
      expect(left + layout.tileWidth).toBeLessThanOrEqual(width);
    }),
    { numRuns: 1000 },
  );
});
