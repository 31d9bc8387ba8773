import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

const tests = ["**/*.test.ts", "**/test-support/**", "tests/**"];

/** The helper's parts from the ground up. Each may import only those before it, types too. */
const FLOORS = [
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
];

const oneWayImports = FLOORS.map((floor, height) => {
  const above = FLOORS.slice(height + 1).map((name) => name.replace(".", "\\."));
  const regex = `^(${["cgi-helper", ...above.map((name) => `(\\.\\.?/)+${name}`)].join("|")})`;
  const message = `${floor} may import only from the floors under it. See docs/architecture.md.`;
  return {
    files: [`packages/cgi-helper/src/${floor.endsWith("/") ? `${floor}**` : floor}`],
    ignores: tests,
    rules: { "no-restricted-imports": ["error", { patterns: [{ regex, message }] }] },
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
  oneWayImports,
  { files: tests, extends: [typescript.configs.recommended] },
);
