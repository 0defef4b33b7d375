// Where the tiles of a gallery lie. Virtual list libraries make an element as tall as all rows together, and browsers
// cut that off at 17 million pixels or less, which a large cache passes. Here the scroll bar is scaled instead.

const MAX_PIXELS = 6_000_000;
const LEAST_TILE = { narrow: 112, wide: 148 };
const NARROW = 560;
/** Two lines of text under the picture. */
const CAPTION = 41;
const MARGIN = 10;

/** The measures of a grid, in pixels. */
export class Layout {
  readonly columns: number;
  readonly tileWidth: number;
  readonly rowHeight: number;
  /** The height of the element that is scrolled. */
  readonly scrollHeight: number;
  /** The rows that fit the window. */
  readonly pageRows: number;
  readonly #total: number;
  readonly #height: number;
  /** How far the rows move for each pixel of scrolling. */
  readonly #gearing: number;

  constructor(total: number, width: number, height: number) {
    const room = Math.max(1, width - 2 * MARGIN);
    this.columns = Math.max(1, Math.floor(room / (width < NARROW ? LEAST_TILE.narrow : LEAST_TILE.wide)));
    this.tileWidth = Math.floor(room / this.columns);
    this.rowHeight = this.tileWidth + CAPTION;
    this.pageRows = Math.max(1, Math.floor(height / this.rowHeight));
    const full = Math.ceil(total / this.columns) * this.rowHeight + 2 * MARGIN;
    this.scrollHeight = Math.min(full, MAX_PIXELS);
    this.#gearing = full > MAX_PIXELS ? (full - height) / (MAX_PIXELS - height) : 1;
    this.#total = total;
    this.#height = height;
  }

  /** The tiles in view, with a row to spare on each side. `end` is the first that is left out. */
  shown(scrollTop: number): { first: number; end: number } {
    const top = scrollTop * this.#gearing;
    const clamp = (row: number): number => Math.max(0, Math.min(this.#total, row * this.columns));
    return {
      first: clamp(Math.floor(top / this.rowHeight) - 1),
      end: clamp(Math.ceil((top + this.#height) / this.rowHeight) + 1),
    };
  }

  /** Where a tile lies in the scrolled element. */
  placeOf(index: number, scrollTop: number): { left: number; top: number } {
    const top = this.#topOf(index) - scrollTop * (this.#gearing - 1);
    return { left: MARGIN + (index % this.columns) * this.tileWidth, top: Math.round(top) };
  }

  /** The scroll position nearest to this one at which a tile is wholly in view. */
  reveal(index: number, scrollTop: number): number {
    const top = this.#topOf(index);
    const lowest = Math.ceil((top + this.rowHeight + MARGIN - this.#height) / this.#gearing);
    return Math.min(Math.max(scrollTop, lowest), Math.floor((top - MARGIN) / this.#gearing));
  }

  #topOf(index: number): number {
    return MARGIN + Math.floor(index / this.columns) * this.rowHeight;
  }
}
