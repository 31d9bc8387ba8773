#!/usr/bin/env node
// Runs the command from its TypeScript source, so that neither a checkout nor an installation needs a build.
import { register } from "node:module";
import * as typescript from "tsx/esm/api";

typescript.register({ tsconfig: false });
register("./own-packages.js", import.meta.url);
await import("../src/main.ts");
