import type { App } from "../../app.ts";
import { DEFAULT_LIMITS } from "../../values/request/limits.ts";
import { Exchange } from "../../exchange/exchange.ts";
import { currentScope, inScope } from "../../exchange/scope.ts";
import type { Program } from "../../exchange/host.ts";
import { endByExit, respond } from "../respond.ts";
import { stopHandler } from "../stop-handler.ts";
import { Connection, type Responder } from "./connection.ts";
import { listen } from "./socket.ts";
import { webServerTest } from "./web-servers.ts";

/** Serves many requests from this process. Rejects if descriptor 0 is not a listening socket. */
export async function serveFastCgi(app: App, program: Program): Promise<void> {
  const exitProcess = process.exit.bind(process);
  const connections = new Set<Connection>();
  const exitIfDone = (): void => {
    if (connections.size === 0 && !server.listening) exitProcess(0);
  };
  const responder: Responder = {
    program,
    bodyLimit: app.options.limits?.bodyBytes ?? DEFAULT_LIMITS.bodyBytes,
    start(request) {
      const exchange = new Exchange(request);
      void inScope({ exchange }, () => respond(app, exchange));
    },
    onClose(connection) {
      connections.delete(connection);
      exitIfDone();
    },
  };
  const isWebServer = webServerTest(process.env.FCGI_WEB_SERVER_ADDRS);
  const server = await listen((socket) => {
    if (isWebServer(socket)) connections.add(new Connection(socket, responder));
    else socket.close();
  });

  process.exit = (code): never => {
    const scope = currentScope() ?? exitProcess(code);
    endByExit(scope.exchange, Number(code ?? 0));
    return stopHandler();
  };

  // Some servers ask with SIGUSR1, which would otherwise start Node's debugger.
  for (const signal of ["SIGTERM", "SIGUSR1"]) {
    process.on(signal, () => {
      if (server.listening) server.close();
      for (const connection of connections) connection.drain();
      exitIfDone();
    });
  }
}
