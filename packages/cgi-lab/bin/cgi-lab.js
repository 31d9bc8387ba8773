#!/usr/bin/env node
// Runs the command from its TypeScript source, so that neither a checkout nor an installation needs a build.
import { existsSync } from "node:fs";
import module from "node:module";
import * as typescript from "tsx/esm/api";
import { resolve } from "./own-packages.js";

typescript.register({ tsconfig: false });
// Node 26 warns of the older way, and Node 20 has no other.
if (Number.parseInt(process.versions.node) >= 25) module.registerHooks({ resolve });
else module.register("./own-packages.js", import.meta.url);

const { main } = await import("../src/main.ts");
// A student's project comes without the instructor's package.
const usage = new URL("../../instructor/src/usage.ts", import.meta.url);
const instructor = existsSync(usage) ? await import(usage.href) : undefined;
await main(instructor?.addInstructorCommands);
