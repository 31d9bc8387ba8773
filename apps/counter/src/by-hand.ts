// The counter without the helper. Each request is a process of its own, so the count must live in a file.
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { lock } from "proper-lockfile";

// A server hands out whatever lies in the served folder, so the data goes beside that folder, not into it.
const served = /^.*public_html/.exec(import.meta.dirname)?.[0] ?? dirname(import.meta.dirname);
const folder = process.env.CGI_DATA_DIR || join(dirname(served), "cgi-data");
mkdirSync(folder, { recursive: true, mode: 0o700 });
const file = join(folder, "by_hand_count.dat");

async function countVisit(): Promise<number> {
  // Two requests can both read 7 and both write 8. With the lock, the second waits until the first has written.
  const release = await lock(file, {
    realpath: false, // The file need not exist yet.
    stale: 5000, // A lock whose holder has died is taken over after five seconds.
    retries: { retries: 200, minTimeout: 10, maxTimeout: 100 }, // Wait for a turn, rather than fail at once.
  });
  try {
    // The read belongs inside the lock too. A number that was read before it may be out of date.
    const count = (existsSync(file) ? Number(readFileSync(file, "utf8")) : 0) + 1;
    if (!Number.isInteger(count)) throw new Error(`${file} does not hold a whole number`);
    // Writing a file empties it first, and a crash just then would lose the count. A rename is a single step.
    writeFileSync(`${file}.new`, `${count}\n`);
    renameSync(`${file}.new`, file);
    return count;
  } finally {
    // Also after an error, or the next visitor would have to wait.
    await release();
  }
}

try {
  const count = await countVisit();
  // Without no-store, a browser may show its old copy of the page and never ask us.
  console.log(`Content-Type: text/html; charset=utf-8
Cache-Control: no-store

<!DOCTYPE html><html lang="en"><title>Counter</title><h1>Counter</h1>
<p>This is visit number ${count}.</p></html>`);
} catch (error) {
  // Standard error goes to the server's log. The visitor still needs a header and an explanation.
  console.error(error);
  console.log("Status: 500\nContent-Type: text/plain\n\nThe count cannot be stored. The error log says why.");
}
