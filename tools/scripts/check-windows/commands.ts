/**
 * The command lines that must give the same on Windows as on Linux: exit status, output and files. They run in order,
 * in a copy of `fixtures`, and write below `out`. Each is given with the status that it has to end with.
 */
export const COMMANDS: [status: number, line: string][] = [
  [0, "--version"],
  [0, "inspect textures shapes caches --format jsonl"],
  [0, "inspect textures/b*.j2c --verify --excel"],
  [1, "inspect missing.j2c"],
  [0, "texture comments textures/bricks.j2c"],
  [0, "texture export textures --out out/png --jobs 2"],
  [0, "texture export caches/viewer --out out/webp --to webp --jobs 1"],
  [0, "texture check images/leaf-halo.png images/sunset.jpg --fix --out out/fixed --format json"],
  [0, "texture match images/bricks-mirrored.jpg --in caches/viewer --format json"],
  [0, "cache find --home profile --format json"],
  [0, "cache list caches/viewer --sort uploaded --format csv"],
  [0, "cache list packed.tar.gz --format jsonl"],
  [0, "cache summary caches/vfs"],
  [0, "cache check caches/vfs --format json"],
  [0, "cache extract caches/viewer --out out/extracted --carve"],
  [0, "cache report caches/viewer --out out/report.html"],
  [0, "shape show shapes/dancer.xml"],
  [0, "shape new --out out/new.xml"],
  [0, 'shape set shapes/dancer.xml height=70 "Body Fat=+5" --out "out/Тень 影.xml"'],
  [0, 'shape diff shapes/dancer.xml "out/Тень 影.xml" --format csv'],
  [0, "shape merge shapes/dancer.xml shapes/smith-dump.xml --take head --out out/merged.xml"],
  [0, "shape check shapes/dancer.xml"],
  [0, "shape convert shapes/dancer.xml --to glb --mannequin --out out/dancer.glb"],
];
