// Where each viewer keeps its cache and its settings, from a user's home folder.

export type Platform = "windows" | "macos" | "linux";

interface Viewer {
  viewer: string;
  /** Its folder under AppData on Windows, and under Library on macOS. */
  names: string[];
  /** Its hidden folders on Linux, and the cache's name inside them. */
  dotFolders: string[];
  linuxCache: string;
  /** The variables that replace the hidden folder. */
  variables: string[];
  settingsFile: RegExp;
}

const VIEWERS: Viewer[] = [
  {
    viewer: "Second Life",
    names: ["SecondLife"],
    dotFolders: [".secondlife"],
    linuxCache: "cache",
    variables: ["SECONDLIFE_USER_DIR"],
    settingsFile: /^settings\.xml$/i,
  },
  {
    viewer: "Firestorm",
    names: ["Firestorm_x64", "FirestormOS_x64", "Firestorm", "FirestormOS"],
    dotFolders: [".firestorm_x64", ".firestorm"],
    linuxCache: "cache",
    variables: ["FIRESTORM_X64_USER_DIR", "FIRESTORM_USER_DIR"],
    settingsFile: /^settings\.xml$/i,
  },
  {
    viewer: "Alchemy",
    names: ["AlchemyNext"],
    dotFolders: [".alchemynext"],
    linuxCache: "cache",
    variables: ["ALCHEMYNEXT_USER_DIR"],
    settingsFile: /^settings\.xml$/i,
  },
  {
    viewer: "Singularity",
    names: ["SingularityViewer64", "SingularityViewer"],
    dotFolders: [".secondlife"],
    linuxCache: "cache_sg1",
    variables: ["SECONDLIFE_USER_DIR"],
    settingsFile: /^settings_singularity.*\.xml$/i,
  },
  {
    viewer: "Cool VL",
    names: ["CoolVLViewer"],
    dotFolders: [".secondlife"],
    linuxCache: "cache_coolvlviewer",
    variables: ["SECONDLIFE_USER_DIR"],
    settingsFile: /^settings_coolvlviewer.*\.xml$/i,
  },
];

/** A place to look: a folder that is known to exist, and the names that lead on from it. */
export type Route = [base: string, ...names: string[]];

export interface ViewerPlaces {
  viewer: string;
  platform: Platform;
  caches: Route[];
  /** The folders of its settings, one of which may move the cache. */
  settings: Route[];
  settingsFile: RegExp;
}

/** Every platform's places under one home folder. `env` is that of the user whose home it is. */
export function viewerPlaces(home: string, env: Record<string, string | undefined>): ViewerPlaces[] {
  const from = (variable: string | undefined): Route[] => (variable ? [[variable]] : []);
  const under = (bases: Route[], names: string[], ...rest: string[]): Route[] =>
    bases.flatMap((base) => names.map((name): Route => [...base, name, ...rest]));
  // The second of each pair is the place in Windows XP.
  const local: Route[] = [
    ...from(env.LOCALAPPDATA),
    [home, "AppData", "Local"],
    [home, "Local Settings", "Application Data"],
  ];
  const roaming: Route[] = [...from(env.APPDATA), [home, "AppData", "Roaming"], [home, "Application Data"]];
  const support: Route[] = [[home, "Library", "Application Support"]];

  return VIEWERS.flatMap(({ viewer, names, dotFolders, linuxCache, variables, settingsFile }): ViewerPlaces[] => {
    // Viewers that share the official one's hidden folder on Linux share its settings folder elsewhere.
    const settingsNames = dotFolders.includes(".secondlife") ? ["SecondLife"] : names;
    const hidden = [...variables.flatMap((name) => from(env[name])), ...under([[home]], dotFolders)];
    // Before 2009 the cache lay beside the settings.
    const windows = [...under(local, names), ...under(roaming, names, "cache")];
    const macos = [...under([[home, "Library", "Caches"]], names), ...under(support, names, "cache")];
    return [
      { platform: "windows" as const, caches: windows, settings: under(roaming, settingsNames, "user_settings") },
      { platform: "macos" as const, caches: macos, settings: under(support, settingsNames, "user_settings") },
      { platform: "linux" as const, caches: under(hidden, [linuxCache]), settings: under(hidden, ["user_settings"]) },
    ].map((places) => ({ viewer, settingsFile, ...places }));
  });
}

/** The folders under a home in which any viewer may keep a folder of its own, and the way from that to its cache. */
export function sharedPlaces(
  home: string,
  env: Record<string, string | undefined>,
): { platform: Platform; parent: Route; isViewer: RegExp; rest: string[] }[] {
  const local: Route[] = [...(env.LOCALAPPDATA ? [[env.LOCALAPPDATA] as Route] : []), [home, "AppData", "Local"]];
  return [
    ...local.map((parent) => ({ platform: "windows" as const, parent, isViewer: /./, rest: [] })),
    { platform: "macos", parent: [home, "Library", "Caches"], isViewer: /./, rest: [] },
    { platform: "linux", parent: [home], isViewer: /^\./, rest: ["cache"] },
  ];
}

/** The viewer that a folder is named for, as `FirestormVROS_x64` is. Any other folder gives its own name. */
export function viewerNamed(folder: string): string {
  const name = folder.replace(/^\./, "");
  const isIts = ({ viewer }: Viewer): boolean =>
    name.toLowerCase().startsWith(viewer.replaceAll(" ", "").toLowerCase());
  return VIEWERS.find(isIts)?.viewer ?? name;
}
