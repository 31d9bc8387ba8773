import { readFileSync } from "node:fs";
import { join } from "node:path";
import { defineConfig } from "vitest/config";

const here = (path) => join(import.meta.dirname, path);
const { paths } = JSON.parse(readFileSync(here("tsconfig.base.json"), "utf8")).compilerOptions;

export default defineConfig({
  // The tools are TypeScript inside one installed package.
  resolve: {
    alias: Object.entries(paths).map(([name, [file]]) => ({
      find: new RegExp(`^${name}$`),
      replacement: here(file),
    })),
  },
  test: {
    server: { deps: { inline: [/node_modules\/cgi-lab\/packages\//] } },
    testTimeout: 60_000,
    // Each check is listed with its result, the extra ones too.
    reporters: ["verbose"],
  },
});
