/** The release of gridlens, which all of its packages share. Manifests and reports name it. */
export const VERSION: string = "0.3.0";
