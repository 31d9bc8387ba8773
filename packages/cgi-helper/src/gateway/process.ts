import { fstatSync } from "node:fs";
import { cgi, type App } from "../app.ts";
import { describeError } from "../log/describe.ts";
import { fail } from "../errors/fail.ts";
import { Exchange } from "../exchange/exchange.ts";
import { currentScope, setProcessScope } from "../exchange/scope.ts";
import { cgiHost } from "./cgi-host.ts";
import { captureConsole } from "./console.ts";
import { writeStandardError } from "./descriptors.ts";
import { serveFastCgi } from "./fastcgi/server.ts";
import type { Settings } from "../exchange/host.ts";
import { endByExit, respond } from "./respond.ts";
import { RequestOver } from "./stop-handler.ts";
import { terminalHost } from "./terminal.ts";

/**
 * Takes charge of the process, and returns the function that runs an app in it. A build calls this before the
 * program loads, so that a `console.log` or a crash at load time still ends in a valid response.
 */
export function takeOverProcess(settings: Settings = {}): (app: App) => void {
  const { env, argv, pid } = process;
  const program = { ...settings, dataFolder: env.CGI_DATA_DIR, path: argv[1] ?? "", pid };
  const underServer = Boolean(env.GATEWAY_INTERFACE ?? env.REQUEST_METHOD);
  const exchange = new Exchange(underServer ? cgiHost(program, env) : terminalHost(program, argv.slice(2)));
  let started = false;

  const start = (app: App): void => {
    started = true;
    if (underServer || argv.length > 2 || !inputIsSocket()) {
      void respond(app, exchange);
      return;
    }
    // Only an attempt to listen tells a FastCGI server's socket from any other.
    serveFastCgi(app, program).then(
      () => {
        exchange.output.logPrinted();
        setProcessScope(undefined);
      },
      () => respond(app, exchange),
    );
  };

  const onCrash = (error: unknown): void => {
    const scope = currentScope();
    if (error instanceof RequestOver) return;
    if (!started) start(alwaysFailing(error));
    else if (scope) fail(scope.exchange, error);
    else writeStandardError(`${describeError(error)}\n`);
    if (scope?.exchange === exchange && exchange.output.state === "ended") process.exitCode = 1;
  };

  const isOpen = (): boolean => currentScope()?.exchange === exchange && exchange.output.state !== "ended";
  process.on("uncaughtException", onCrash).on("unhandledRejection", onCrash);
  process.on("beforeExit", () => {
    if (isOpen()) fail(exchange, new Error("The program awaits a promise that nothing is left to settle"));
  });
  process.on("exit", (code) => {
    if (isOpen()) endByExit(exchange, code);
  });
  setProcessScope({ exchange });
  captureConsole();

  return (app) => {
    if (typeof (app as Partial<App> | undefined)?.handler !== "function") {
      throw new Error("The program's main file must end with: export default cgi((request) => ...)");
    }
    start(app);
  };
}

/** Stands in for a program that failed to load. */
function alwaysFailing(error: unknown): App {
  return cgi(() => {
    throw error;
  });
}

/** A FastCGI server hands over its listening socket as descriptor 0 (FastCGI specification, section 2.2). */
function inputIsSocket(): boolean {
  try {
    return fstatSync(0).isSocket();
  } catch {
    return false;
  }
}
