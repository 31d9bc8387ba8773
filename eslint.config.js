import { join } from "node:path";
import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";
import imports from "./eslint/imports.js";

const tests = ["**/*.test.ts", "**/test-support/**", "tests/**"];

/** The packages, and the parts of each, from the ground up. Each may import only what comes before it. */
const FLOORS = {
  "cgi-helper": [
    "builtin.ts",
    "text/",
    "values/",
    "exchange/",
    "storage/",
    "pages/",
    "log/",
    "errors/",
    "forms/",
    "sessions/",
    "app.ts",
    "gateway/",
    "index.ts",
  ],
  "dice-roller": [["notation.ts", "random.ts"], "roll.ts", ["odds.ts", "draw.ts"], "index.ts"],
  "cgi-lab": [
    "base/",
    "run/host/",
    "run/build/",
    "run/work/",
    "run/sandbox.ts",
    "run/working-copy.ts",
    ["check/", "publish/"],
    "workbench/",
    "cli/new/",
    "cli/commands/",
    "cli/usage/",
    ["main.ts", "testing.ts"],
  ],
  instructor: [
    ["sheet/", "likeness/", "sandbox/"],
    "intake/",
    "marks/",
    ["gradebook/", "report/"],
    ["grade/", "handout/"],
    ["desk/", "verify/", "autograder/"],
    "commands/",
    "usage/",
    "usage.ts",
  ],
};
const PACKAGE_NAMES = ["cgi-helper", "dice-roller", "@cgi-lab/cli", "@cgi-lab/instructor"];

const oneWayImports = Object.entries(FLOORS).map(([folder, floors], height) => {
  const root = join(import.meta.dirname, "packages", folder, "src");
  return {
    files: [`packages/${folder}/src/**/*.{ts,js}`],
    ignores: tests,
    rules: { "imports/floors": ["error", { root, floors, forbidden: PACKAGE_NAMES.slice(height) }] },
  };
});

export default defineConfig(
  globalIgnores([
    "**/dist",
    "public_html/cgi-bin",
    "public_html/source",
    "public_html/static",
    "tests/released/*/",
  ]),
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ["public_html/**", "**/browser/**"], languageOptions: { globals: globals.browser } },
  {
    files: ["**/*.ts"],
    ignores: tests,
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
      "@typescript-eslint/no-confusing-void-expression": ["error", { ignoreArrowShorthand: true }],
    },
  },
  { plugins: { imports }, rules: { "imports/no-circles": "error" } },
  oneWayImports,
  { files: tests, extends: [typescript.configs.recommended] },
);
