const TURN = Math.PI / 12;
const MOVES: Record<string, [radians: number, factor: number]> = {
  ArrowLeft: [TURN, 1],
  ArrowRight: [-TURN, 1],
  ArrowUp: [0, 0.85],
  ArrowDown: [0, 1 / 0.85],
};

/** A handler with which the arrow keys turn a scene and bring it nearer. */
export function orbitKeys(
  scene: { orbit(radians: number, factor: number): void } | undefined,
): (event: KeyboardEvent) => void {
  return (event) => {
    const move = MOVES[event.key];
    if (!move) return;
    event.preventDefault();
    // Around an entry, the same keys go to the next one.
    event.stopPropagation();
    scene?.orbit(...move);
  };
}
