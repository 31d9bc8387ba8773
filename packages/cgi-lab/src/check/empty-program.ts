import { removeTemporaryFolder, temporaryFolder } from "../base/temporary-folder.ts";
import { Skipped, type Instance, type Solution } from "./site.ts";

const MAX_REQUESTS = 2000;

/** A program that sends a valid header and nothing else. It needs no process. */
export const emptyProgram: Solution = { source: "empty.cgi", notes: [], open };

function open(): Instance {
  const home = temporaryFolder();
  let requests = 0;
  return {
    address: new URL("http://localhost/cgi-bin/empty.cgi"),
    otherPages: [],
    account: { home, dataFolders: [home] },
    locate: () => undefined,
    answer() {
      if (++requests > MAX_REQUESTS) throw new Skipped("It waits for something that never comes.");
      const headers = [["Content-Type", "text/html"] as const];
      const head = { status: 200, reason: undefined, headers, localRedirect: undefined, length: 0 };
      return Promise.resolve({ ...head, body: Buffer.alloc(0) });
    },
    close: () => removeTemporaryFolder(home),
  };
}
