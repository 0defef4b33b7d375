// What an upload costs in Second Life. The grid sets the amounts, and tells the viewer at login (llagentbenefits.h).

export const PLANS = ["base", "premium", "premium-plus"] as const;
/** A kind of account. Plus pays what `base` does. */
export type Plan = (typeof PLANS)[number];

/** Something that is paid for. A `large-texture` has a larger area than 1024x1024. */
export type Charge = "texture" | "large-texture" | "sound" | "animation";

/** The month in which Second Life's test grid gave the amounts below. */
export const FEES_AS_OF = "2026-09";

const FEES: Record<Plan, Record<Charge, number>> = {
  base: { texture: 10, "large-texture": 50, sound: 10, animation: 10 },
  premium: { texture: 10, "large-texture": 40, sound: 10, animation: 10 },
  "premium-plus": { texture: 0, "large-texture": 0, sound: 0, animation: 0 },
};

/** The sum in L$. */
export function feeOf(charges: readonly Charge[], plan: Plan): number {
  return charges.reduce((sum, charge) => sum + FEES[plan][charge], 0);
}

export function textureCharge({ higherFee }: { higherFee: boolean }): Charge {
  return higherFee ? "large-texture" : "texture";
}
