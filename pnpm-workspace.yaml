packages:
  - apps/*
  - packages/*
  - tools

# Any pnpm script installs first, so one command is enough in a fresh clone.
verifyDepsBeforeRun: install

allowBuilds:
  esbuild: true

# Lends what tools/package.json lists to every folder. The root does not list these itself,
# because npm would download them all whenever cgi-lab is installed from a git URL.
publicHoistPattern:
  - "@eslint/js"
  - "@types/*"
  - axe-core
  - eslint
  - fast-check
  - globals
  - html-validate
  - parse5
  - playwright-core
  - prettier
  - typescript
  - typescript-eslint
  - valibot
  - vitest
  - yazl
  - zod
