// What the other packages of gridlens need of this one. None of it is promised to stay.

export { type Coverage, CoverageCounter, type Gap, type GapReason } from "./coverage.ts";
export { type Finding, type FindingMaker, type FindingTable, findingMaker, type Severity } from "./finding.ts";
export { rightsOf } from "./permissions.ts";
export { plain, plainJson } from "./printable.ts";
export { isSecretFile, refuseSecretFile } from "./secrets.ts";
export { type Judgement, judge, type Question, type Result, type Verdict } from "./verdict.ts";
