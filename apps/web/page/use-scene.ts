import type { RefObject } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { useSize } from "./use-size.ts";

interface Drawn {
  resize(width: number, height: number): void;
  dispose(): void;
}

/** A 3D scene that follows the size of its canvas. It is `undefined` at first, and `null` where the browser has no WebGL. */
export function useScene<Scene extends Drawn>(
  canvas: RefObject<HTMLCanvasElement | null>,
  Kind: new (canvas: HTMLCanvasElement) => Scene,
): Scene | null | undefined {
  const [scene, setScene] = useState<Scene | null>();
  const { width, height } = useSize(canvas);
  useLayoutEffect(() => {
    try {
      const made = new Kind(canvas.current as HTMLCanvasElement);
      setScene(made);
      return () => made.dispose();
    } catch {
      return setScene(null);
    }
  }, []);
  useLayoutEffect(() => {
    if (width > 0 && height > 0) scene?.resize(width, height);
  }, [scene, width, height]);
  return scene;
}
