import { writeFileSync } from "node:fs";
import { counter, dataPath, type Counter } from "cgi-helper";

/** Long enough for a class to see the race every time. Without it the race is rarer, but still there. */
const PAUSE_MS = 150;

/** How not to count: two requests can both read 7, and both write 8. */
export function naiveCounter(name: string): Counter {
  const read = (): number => counter(name).read();
  return {
    read,
    async increment() {
      const count = read() + 1;
      await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
      // Padded, so that even a write on top of a longer one leaves a number.
      writeFileSync(dataPath(name), `${String(count).padStart(16)}\n`);
      return count;
    },
  };
}
