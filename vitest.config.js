import { join } from "node:path";
import { defineConfig } from "vitest/config";

// Many tests start real processes, which is slow on a busy machine.
export default defineConfig({
  test: {
    testTimeout: 60_000,
    hookTimeout: 180_000,
    setupFiles: join(import.meta.dirname, "tests/support/setup.ts"),
  },
});
