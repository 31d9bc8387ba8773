import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { cgiLab, commandIn } from "../support/command.ts";
import { buildProgram, run, runCgi, scratch } from "../support/programs.ts";
import { giveToServer, startApacheWithFcgid } from "../support/servers.ts";
import { tour } from "../support/tour.ts";

async function installNode(version) {
  const [folder, name] = [scratch(), `node-${process.platform}-${process.arch}`];
  expect(
    (await run("npm", ["install", "--prefix", folder, `${name}@${version}`], { cwd: folder })).code,
  ).toBe(0);
  const node = join(folder, "node_modules", name, "bin/node");
  expect((await run(node, ["--version"])).stdout).toMatch(`v${version}.`);

  return node;
}

// The oldest that we support, and the newest long-term release.
test.each([18, 26])(
  "the executables run on Node %i, as CGI and FastCGI",
  { timeout: 300_000 },
  async (version) => {
    const node = await installNode(version);
    for (const extension of ["cgi", "fcgi"]) {
      const site = join(scratch(), "public_html");
      await cgiLab(["deploy", "--to", site, "--node", node, "--fastcgi"]);
      giveToServer(join(site, "../cgi-data"));
      const server = await startApacheWithFcgid(site);
      onTestFinished(server.stop);
      await tour(server.url, extension);
    }

    const crash = await buildProgram(
      'console.log("x");\nexport default h.cgi(() => { Promise.reject(new Error("oops")); });',
      { node, debug: true },
    );
    expect((await runCgi(crash)).body).toMatch(/oops.*program\.ts<\/code>, line 3/s);
  },
);

test.each([22, 24, 26])(
  "the command runs on Node %i without a warning",
  { timeout: 300_000 },
  async (version) => {
    const node = await installNode(version);
    for (const args of [
      ["build", "addup", "--out", scratch()],
      ["deploy", "addup", "--to", join(scratch(), "public_html")],
      ["check", "environ", "--core"],
    ]) {
      expect(await run(node, [commandIn(), ...args])).toMatchObject({ code: 0, stderr: "" });
    }
  },
);
