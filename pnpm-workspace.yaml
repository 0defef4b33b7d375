packages:
  - packages/*
  - packages/{formats,sources,analysis,node}/*
  - apps/*
  - tools/*

# Lets `pnpm start` and `pnpm test` work in a fresh clone.
verifyDepsBeforeRun: install

# Native code arrives prebuilt in optional dependencies, so no install script has to run.
ignoredBuiltDependencies:
  - esbuild
  - sharp
