packages:
  - apps/*
  - packages/*

# Any pnpm script installs first, so one command is enough in a fresh clone.
verifyDepsBeforeRun: install

allowBuilds:
  esbuild: true

# The development tools, which pnpm adds to the root package. Its package.json does not list them,
# because npm would download them all whenever cgi-lab is installed from a git URL.
packageExtensions:
  cgi-lab:
    dependencies:
      "@eslint/js": ^10.0.1
      "@types/big.js": ^7.0.0
      "@types/send": ^1.2.0
      "@types/yauzl": ^3.4.0
      "@types/yazl": ^3.3.0
      "@vitest/coverage-v8": ^4.1.12
      axe-core: ^4.14.1
      eslint: ^10.17.0
      fast-check: ^4.11.0
      globals: ^17.15.0
      html-validate: ^10.17.0
      parse5: ^8.1.1
      playwright-core: ^1.66.0
      prettier: ^3.10.3
      typedoc: ^0.28.0
      typescript: ~6.0.3
      typescript-eslint: ^8.76.0
      valibot: ^1.6.0
      vitest: ^4.1.12
      zod: ^4.6.7
