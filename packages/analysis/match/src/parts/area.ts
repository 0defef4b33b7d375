/** A rectangle in parts of a picture's width and height, from its top left. The whole picture is 0, 0, 1, 1. */
export interface Area {
  x: number;
  y: number;
  width: number;
  height: number;
}

export const WHOLE: Area = { x: 0, y: 0, width: 1, height: 1 };

export const sizeOf = ({ width, height }: Area): number => width * height;

export function intersect(a: Area, b: Area): Area {
  const [x, y] = [Math.max(a.x, b.x), Math.max(a.y, b.y)];
  const width = Math.max(0, Math.min(a.x + a.width, b.x + b.width) - x);
  return { x, y, width, height: Math.max(0, Math.min(a.y + a.height, b.y + b.height) - y) };
}

/** An area that is given in parts of `frame`, in parts of the picture that the frame lies in. */
export function outOf(frame: Area, { x, y, width, height }: Area): Area {
  return {
    x: frame.x + x * frame.width,
    y: frame.y + y * frame.height,
    width: width * frame.width,
    height: height * frame.height,
  };
}

/** The reverse of `outOf`. */
export function into(frame: Area, { x, y, width, height }: Area): Area {
  return {
    x: (x - frame.x) / frame.width,
    y: (y - frame.y) / frame.height,
    width: width / frame.width,
    height: height / frame.height,
  };
}
