import type { AvatarData, ChangeRow, DrivenRow, JointKind, ParamRow, Sex, Vector } from "./data.ts";
import { STANDARD_DATA } from "./standard.generated.ts";

/** One visual param, as the viewer defines it. */
export interface ParamDefinition {
  id: number;
  /** In lower case, as archetype files write it. Names are not unique. */
  name: string;
  /** What the editor calls it. */
  label: string;
  /** `param_morph`, `param_driver`, `param_skeleton`, `param_color` or `param_alpha`. */
  type: string;
  wearable: string | null;
  /** 0 a slider, 1 driven or animated, 2 a slider that is not sent, 3 sent but no longer a slider. */
  group: number;
  isSlider: boolean;
  min: number;
  max: number;
  default: number;
  /** The one sex on which it has an effect. */
  sex: Sex | null;
  /** The id of the editor's tab, such as `shape_nose`. */
  tab: string | null;
  /** The words at the slider's two ends. */
  ends: [min: string, max: string] | null;
  /** The id of the param that it follows. */
  driver: number | null;
}

/** A param with what it does. */
export interface ParamRules extends ParamDefinition {
  /** The name with its case, by which meshes know the morph. */
  morph: string;
  order: number;
  driven: DrivenRow[];
  changes: ChangeRow[];
  masked: boolean;
}

export interface JointDefinition {
  name: string;
  kind: JointKind;
  /** An index into the same list, or -1. */
  parent: number;
  position: Vector;
  scale: Vector;
  /** Where the meshes expect the bone, relative to its parent. */
  pivot: Vector;
  /** Degrees about x, then y, then z. Only collision volumes are turned. */
  rotation: Vector;
}

/** The slider table and the skeleton: everything that gives a shape's numbers their meaning. */
export interface Avatar {
  /** By ascending id. */
  readonly params: ReadonlyMap<number, ParamRules>;
  readonly joints: readonly JointDefinition[];
}

/** The params that have a job of their own. */
export const SEX_ID = 80;
export const HEIGHT_ID = 33;
export const HOVER_ID = 11001;

function rulesOf([id, name, kind, wearable, group, min, max, initial, details = {}]: ParamRow): ParamRules {
  return {
    id,
    name: name.toLowerCase(),
    label: details.label ?? name,
    type: kind === "unknown" ? kind : `param_${kind}`,
    wearable,
    group,
    isSlider: group === 0 || group === 2,
    min,
    max,
    default: initial,
    sex: details.sex ?? null,
    tab: details.tab?.[0] ?? null,
    ends: details.ends ?? null,
    driver: null,
    morph: name,
    order: details.tab?.[1] ?? 0,
    driven: details.driven ?? [],
    changes: details.changes ?? [],
    masked: details.masked ?? false,
  };
}

export function createAvatar(data: AvatarData): Avatar {
  const params = new Map(data.params.map((row) => [row[0], rulesOf(row)]));
  for (const driver of params.values()) {
    for (const [id] of driver.driven) {
      const driven = params.get(id);
      if (driven) driven.driver = driver.id;
    }
  }
  const joints = data.joints.map(([name, kind, parent, position, scale, extra]): JointDefinition => {
    const [pivot, rotation]: [Vector, Vector] = kind === "volume" ? [position, extra] : [extra, [0, 0, 0]];
    return { name, kind, parent, position, scale, pivot, rotation };
  });
  return { params, joints };
}

let standard: Avatar | undefined;

/** The avatar of today's viewers, from the table that gridlens carries. Every function uses it unless given another. */
export function standardAvatar(): Avatar {
  standard ??= createAvatar(STANDARD_DATA);
  return standard;
}
