const LAD = `<linden_avatar version="2.0">
  <skeleton><param id="33" name="Height" wearable="shape" edit_group="shape_body" value_min="-1" value_max="1">
    <param_skeleton><bone name="mPelvis" scale="0 0 0.5"/></param_skeleton></param></skeleton>
  <mesh><param id="2" name="Nose" group="1" wearable="shape"><param_morph/></param></mesh>
  <driver_parameters><param id="1" name="nose" label="Snout" wearable="shape" edit_group="shape_nose">
    <param_driver><driven id="2"/></param_driver></param></driver_parameters>
</linden_avatar>`;

const bone = (name: string, height: number, inside = ""): string =>
  `<bone name="${name}" pos="0 0 ${height}" pivot="0 0 ${height}" scale="1 1 1" support="base">${inside}</bone>`;
const VOLUME = '<collision_volume name="PELVIS" pos="0 0 0" rot="0 8 0" scale="0.1 0.2 0.1"/>';
const HEAD = bone("mHead", 0.5, bone("mEyeLeft", 0.1) + bone("mEyeRight", 0.1));
const SKELETON = `<linden_skeleton>${bone("mPelvis", 1, VOLUME + HEAD)}</linden_skeleton>`;

/** One upright triangle at the height of the head, whose first corner the morph "Nose" moves forward by 0.25. */
function triangleMesh(weighted: boolean): Buffer {
  const text = (name: string, length: number): Buffer => Buffer.from(name.padEnd(length, "\0"));
  const numbers = (array: Float32Array | Uint16Array | Uint32Array): Buffer => Buffer.from(array.buffer);
  const floats = (...values: number[]): Buffer => numbers(Float32Array.from(values));
  const normals = floats(1, 0, 0, 1, 0, 0, 1, 0, 0);
  return Buffer.concat([
    text("Linden Binary Mesh 1.0", 24),
    Buffer.from([Number(weighted), 0]),
    Buffer.alloc(37),
    numbers(Uint16Array.of(3)),
    floats(0, 0, 1.5, 0, 1, 1.5, 0, 0, 2),
    normals,
    normals,
    floats(0, 0, 1, 0, 0, 1),
    ...(weighted ? [floats(1, 1, 0.5)] : []),
    numbers(Uint16Array.of(1, 0, 1, 2)),
    ...(weighted ? [numbers(Uint16Array.of(1)), text("mHead", 64)] : []),
    text("Nose", 64),
    numbers(Uint32Array.of(1, 0)),
    floats(0.25, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0),
    text("End Morphs", 64),
  ]);
}

/** The files of a `character` folder with two sliders, four bones, and a triangle for each part of the body. */
export function tinyCharacter(): Record<string, Uint8Array> {
  return {
    "avatar_lad.xml": Buffer.from(LAD),
    "avatar_skeleton.xml": Buffer.from(SKELETON),
    "avatar_head.llm": triangleMesh(true),
    "avatar_upper_body.llm": triangleMesh(true),
    "avatar_lower_body.llm": triangleMesh(true),
    "avatar_eye.llm": triangleMesh(false),
  };
}
