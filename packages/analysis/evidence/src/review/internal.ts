// What the other packages of gridlens need of reviews. None of it is promised to stay.
export { keyOfEntry, remarkOnEntry } from "./entries.ts";
export { formatReview, isReviewFile, parseReview } from "./file.ts";
export { type AssetKey, MARKS, type Mark, type Remark, Review, type ReviewItem } from "./review.ts";
