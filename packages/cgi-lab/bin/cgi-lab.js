#!/usr/bin/env node
// Runs the command from its TypeScript source, so that neither a checkout nor an installation needs a build.
import module from "node:module";
import * as typescript from "tsx/esm/api";
import { resolve } from "./own-packages.js";

typescript.register({ tsconfig: false });
// Node 26 warns of the older way, and Node 20 has no other.
if (Number.parseInt(process.versions.node) >= 25) module.registerHooks({ resolve });
else module.register("./own-packages.js", import.meta.url);
await import("../src/main.ts");
