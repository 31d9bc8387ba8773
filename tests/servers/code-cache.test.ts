import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { cgiLab } from "../support/command.ts";
import { scratch } from "../support/programs.ts";
import { documented, startApache, startBusybox, startLighttpd } from "../support/servers.ts";

test.each([
  ["Apache without suEXEC", startApache],
  ["lighttpd", startLighttpd],
  ["busybox httpd", startBusybox],
])(
  "%s runs a deployed app, and does not hand out its code cache, which holds the source",
  async (name, start) => {
    const site = join(scratch(), "public_html");
    await cgiLab(["deploy", "dice", "--to", site]);
    const server = await start(documented(name, site));
    onTestFinished(server.stop);

    expect((await fetch(`${server.url}cgi-bin/dice.cgi`)).status).toBe(200);
    expect(existsSync(join(site, "cgi-bin/.cache.dice.cgi"))).toBe(true);
    expect(await (await fetch(`${server.url}cgi-bin/.cache.dice.cgi`)).text()).not.toContain(
      "takeOverProcess",
    );
  },
);
