import { join } from "node:path";
import { defineConfig } from "vitest/config";
import { BaseSequencer } from "vitest/node";

/** The apps' checks take longest. Started last, one of them would keep the other processors waiting. */
class ChecksFirst extends BaseSequencer {
  async sort(files) {
    const isChecks = ({ moduleId }) => Number(moduleId.endsWith("/checks.test.ts"));
    return (await super.sort(files)).sort((a, b) => isChecks(b) - isChecks(a));
  }
}

export default defineConfig({
  test: {
    // Vitest would keep a core for itself, which is half of a small laptop.
    maxWorkers: "100%",
    // Many tests start real processes, which is slow on a busy machine.
    testTimeout: 60_000,
    hookTimeout: 180_000,
    sequence: { sequencer: ChecksFirst },
    setupFiles: join(import.meta.dirname, "tests/support/setup.ts"),
  },
});
