import { existsSync } from "node:fs";
import { join } from "node:path";
import type { App } from "../../base/lab.ts";

/** Files in an app's `src` that are programs of their own: its twin without the helper, and the counters of the race. */
const COMPANIONS = ["by-hand", "race-demo"] as const;

export interface Program {
  /** That of the executable, without `.cgi`: `addup`, `addup-by-hand`. */
  name: string;
  main: string;
  kind: "main" | (typeof COMPANIONS)[number];
}

/** All that is built from an app, its main program first. */
export function programsOf({ name, folder, main }: App): Program[] {
  const companions = COMPANIONS.map((kind) => ({
    name: `${name}-${kind}`,
    main: join(folder, "src", `${kind}.ts`),
    kind,
  }));
  return [{ name, main, kind: "main" }, ...companions.filter((program) => existsSync(program.main))];
}
