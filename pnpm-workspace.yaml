packages:
  - apps/*
  - packages/*

# Any pnpm script installs first, so one command is enough in a fresh clone.
verifyDepsBeforeRun: install

allowBuilds:
  esbuild: true
