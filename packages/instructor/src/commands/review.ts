import { resolve } from "node:path";
import { findApp } from "@cgi-lab/cli/internal/base/lab.ts";
import { Marks } from "../desk/marks.ts";
import { Programs } from "../desk/programs.ts";
import { startDesk } from "../desk/server.ts";
import { looksNeeded } from "../marks/words.ts";

interface ReviewOptions {
  out: string;
  port: number;
  sandbox: boolean;
  timeout: number;
}

export async function review(name: string, { out, port, sandbox, timeout }: ReviewOptions): Promise<void> {
  const app = findApp(name);
  const marks = new Marks(app, resolve(out));
  const { marked } = await marks.current();
  const url = await startDesk(
    marks,
    new Programs(app, { out: resolve(out), isolates: sandbox, seconds: timeout }),
    port,
  );
  console.log(`${looksNeeded(marked)}
Desk:  ${url}
Whoever has this address can change marks. Each change is saved at once. Ctrl-C closes the desk.`);
}
