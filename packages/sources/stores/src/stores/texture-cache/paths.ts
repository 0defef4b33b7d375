/** The paths of a texture cache. At least one of `index` and `slots` exists. */
export interface TextureCachePaths {
  folder: string;
  /** texture.entries */
  index: string | null;
  /** texture.cache */
  slots: string | null;
  fastCache: string | null;
  /** The folder of the sixteen folders of bodies. */
  bodies: string;
}
