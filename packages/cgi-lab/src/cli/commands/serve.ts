import { once } from "node:events";
import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import { siteFolder } from "../../publish/site/build.ts";
import { localDataFolder } from "../../base/lab.ts";
import { createSiteServer } from "../../publish/serve/server.ts";
import { UserError } from "../../base/user-error.ts";
import { Workbench } from "../../workbench/workbench.ts";

const USUAL_PORTS = Array.from({ length: 20 }, (_, step) => 8080 + step);

export async function serve({ port, timeout }: { port?: number; timeout: number }): Promise<void> {
  const dataFolder = localDataFolder();
  const server = createSiteServer({
    folder: siteFolder(),
    dataFolder,
    seconds: timeout,
    plugIn: () => workbench,
  });
  // The port comes first, so that one that is taken is named without a wait.
  await listen(server, port === undefined ? [...USUAL_PORTS, 0] : [port]);
  const workbench: Promise<Workbench> = new Workbench().open(timeout);
  await workbench;

  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  console.log(`Site:       ${url}
Inspector:  ${url}_lab/
Manual:     ${url}_lab/docs/
Pages:      ${siteFolder()}
Data:       ${dataFolder}
Open the site and choose a lesson. A save rebuilds its program and checks it. Ctrl-C stops the server.`);
}

async function listen(server: Server, ports: number[]): Promise<void> {
  for (const port of ports) {
    try {
      await once(server.listen(port, "127.0.0.1"), "listening");
      return;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EADDRINUSE") throw error;
    }
  }
  throw new UserError(`Port ${ports.join()} is in use. Choose another with --port, or leave that out.`);
}
