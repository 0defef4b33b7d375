/** What scripts/build-kernel.mjs compiles from ../../assembly, in base 64. */
declare const binary: string;
export default binary;
