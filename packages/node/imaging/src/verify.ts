export { type Verification, verifyTexture } from "@gridlens/operations/texture/verify";
