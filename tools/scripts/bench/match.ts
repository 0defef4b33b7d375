import { measureAccuracy } from "./match/accuracy.ts";
import { measureSpeed } from "./match/speed.ts";
import { corpusTextures } from "./match/textures.ts";

export default async function benchMatch(): Promise<void> {
  const textures = corpusTextures();
  await measureAccuracy(textures);
  await measureSpeed(textures);
}
