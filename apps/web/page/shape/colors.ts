/** The skin of the shape, and of the second shape. */
export const SKIN_COLORS: readonly string[] = ["#aebfca", "#e0a678"];

/** Each worn model gets the next of these. They stand out against skin, so that it is seen where it comes through. */
export const WORN_COLORS: readonly string[] = ["#d8a48f", "#3f8f86", "#b5485d", "#5b6fc0", "#c9a227", "#8a5cb0"];
