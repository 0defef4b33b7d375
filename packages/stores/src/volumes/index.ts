export type { Container, Inflater, Member, MountedVolume, Scratch, Unpacking } from "./container.ts";
