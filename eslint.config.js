import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

const tests = ["**/*.test.ts", "**/test-support/**", "tests/**"];

export default defineConfig(
  globalIgnores(["**/dist", "public_html/cgi-bin", "public_html/source"]),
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
  { files: tests, extends: [typescript.configs.recommended] },
);
