import { existsSync, readFileSync, writeFileSync, chownSync } from "node:fs";
import { once } from "node:events";
import { connect, createServer, type AddressInfo } from "node:net";
import { join } from "node:path";
import { findOnPath } from "../../packages/cgi-lab/src/base/platform.ts";
import type { Running } from "./command.ts";
import { finished, isRoot, NODE_PATH, scratch, start, until } from "./programs.ts";

/** Debian's www-data. A server will not run scripts as root. */
const SERVER_UID = 33;
const LIFETIME_SECONDS = 1200;

export interface Server extends Running {
  /** The server's error log. */
  log(): string;
}

/** A suite whose program is missing fails, and says what to install. */
export function program(name: string): string {
  const path = findOnPath(name, `/usr/sbin:/usr/bin:${process.env.PATH ?? ""}`);
  if (!path)
    throw new Error(`${name} is not installed. .ci/run lists the Debian packages that the suites need.`);
  return path;
}

export function giveToServer(folder: string): string {
  if (isRoot) chownSync(folder, SERVER_UID, SERVER_UID);
  return folder;
}

/** The configuration that the manual gives under a heading, so that what is documented is what is tested. */
export function documented(heading: string, site: string, sockets = ""): string {
  const manual = readFileSync(join(import.meta.dirname, "../../docs/deploying.md"), "utf8");
  const block = /```\w+\n(.*?)```/s.exec(manual.split(`\n### ${heading}\n`)[1] ?? "")?.[1];
  if (!block) throw new Error(`docs/deploying.md has no configuration for ${heading}`);
  return block.replaceAll("/srv/site", site).replaceAll("/run/", `${sockets}/`);
}

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  return port;
}

/** Starts a daemon that stops by itself, even if the test run is killed. */
async function daemon(
  command: string[],
  isReady: () => unknown,
  uid?: number,
): Promise<Pick<Server, "stop" | "log">> {
  const options = {
    env: { PATH: NODE_PATH },
    uid: isRoot ? uid : undefined,
    gid: isRoot ? uid : undefined,
    timeout: 0,
    cwd: "/",
  };
  const child = start("timeout", ["-k", "10", String(LIFETIME_SECONDS), ...command], options);
  const exited = once(child, "exit");
  const end = finished(child);
  let log = "";
  child.stderr.on("data", (text: string) => (log += text));
  await until(async () => child.exitCode !== null || (await isReady()), command.join(" "));
  if (child.exitCode !== null) throw new Error(`${command.join(" ")} did not start: ${(await end).stderr}`);
  return { log: () => log, stop: () => (child.kill(), exited) };
}

async function webServer(
  commandFor: (port: number, folder: string) => string[],
  uid?: number,
): Promise<Server> {
  const [port, folder] = [await freePort(), giveToServer(scratch())];
  const accepts = (): Promise<unknown> => {
    const socket = connect(port, "127.0.0.1");
    return once(socket, "connect").then(
      () => socket.destroy(),
      () => false,
    );
  };
  const { stop, log } = await daemon(commandFor(port, folder), accepts, uid);
  const logFile = join(folder, "error.log");
  return {
    url: `http://127.0.0.1:${port}/`,
    stop,
    log: () => log() + (existsSync(logFile) ? readFileSync(logFile, "utf8") : ""),
  };
}

function configuration(folder: string, text: string): string {
  writeFileSync(join(folder, "server.conf"), text);
  return join(folder, "server.conf");
}

/** With mod_cgid, as Debian has it, unless `modules` names `cgi`. */
export function startApache(settings: string, modules: string[] = []): Promise<Server> {
  const isForking = modules.includes("cgi");
  const basics = isForking ? ["mpm_prefork"] : ["mpm_event", "cgid"];
  const all = [...basics, "authz_core", "mime", "dir", "env", ...modules];
  return webServer((port, folder) => {
    const text = `${all.map((name) => `LoadModule ${name}_module /usr/lib/apache2/modules/mod_${name}.so`).join("\n")}
ServerName localhost
Listen 127.0.0.1:${port}
${isRoot ? "User www-data\nGroup www-data" : ""}
DefaultRuntimeDir ${folder}
PidFile ${folder}/pid
ErrorLog ${folder}/error.log
${isForking ? "" : `ScriptSock ${folder}/cgid`}
${modules.includes("fcgid") ? `FcgidIPCDir ${folder}/fcgid\nFcgidProcessTableFile ${folder}/fcgid-table` : ""}
TypesConfig /dev/null
AddType text/html .html
DocumentRoot ${scratch()}
<Directory />
    Require all denied
</Directory>
${settings}`;
    return [program("apache2"), "-d", folder, "-f", configuration(folder, text), "-DFOREGROUND"];
  });
}

/** Serves a deployed site as both CGI and FastCGI, configured as the manual says. */
export function startApacheWithFcgid(site: string, moreSettings = ""): Promise<Server> {
  const manual = documented("Apache without suEXEC", site) + documented("Apache with mod_fcgid", site);
  return startApache(`${manual}\n${moreSettings}`, ["fcgid"]);
}

export function startLighttpd(settings: string): Promise<Server> {
  return webServer((port, folder) => {
    const text = `server.bind = "127.0.0.1"\nserver.port = ${port}\nserver.upload-dirs = ("${folder}")\n${settings}`;
    return [program("lighttpd"), "-D", "-f", configuration(folder, text)];
  }, SERVER_UID);
}

export function startBusybox(command: string): Promise<Server> {
  return webServer(
    (port) => [program("busybox"), ...command.replace("8080", String(port)).trim().split(" ").slice(1)],
    SERVER_UID,
  );
}

export function startNginx(settings: string): Promise<Server> {
  return webServer((port, folder) => {
    const spools = ["client_body", "fastcgi", "proxy", "scgi", "uwsgi"].map(
      (name) => `${name}_temp_path ${folder}/${name};`,
    );
    const text = `daemon off; pid ${folder}/pid; events {}
http { access_log off; ${spools.join(" ")} server { listen 127.0.0.1:${port}; ${settings} } }`;
    return [program("nginx"), "-e", join(folder, "error.log"), "-c", configuration(folder, text)];
  }, SERVER_UID);
}

export function startSpawnFcgi(socket: string, command: string[]): Promise<Pick<Server, "stop">> {
  return daemon(
    [program("spawn-fcgi"), "-n", "-s", socket, "--", ...command],
    () => existsSync(socket),
    SERVER_UID,
  );
}
