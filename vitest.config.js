import { join } from "node:path";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    // Vitest would keep a core for itself, which is half of a small laptop.
    maxWorkers: "100%",
    // Many tests start real processes, which is slow on a busy machine.
    testTimeout: 60_000,
    hookTimeout: 180_000,
    setupFiles: join(import.meta.dirname, "tests/support/setup.ts"),
  },
});
