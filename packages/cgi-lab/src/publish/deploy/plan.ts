import { bundle, isPlain } from "../../run/build/bundle.ts";
import { programsOf } from "../../run/build/programs.ts";
import { COMMONJS_MANIFEST } from "../../run/build/executable.ts";
import { isExecutable } from "../../base/platform.ts";
import type { App } from "../../base/lab.ts";
import { linkedToFastCgi } from "../site/links.ts";
import { isHtml } from "../site/page-source.ts";
import { withCacheLoader } from "./code-cache.ts";
import { planPages, type Present } from "./pages.ts";

export interface PlanOptions {
  node?: string;
  debug?: boolean;
  fastcgi?: boolean;
  htaccess?: boolean;
}

export interface PlannedFile {
  /** Relative to the served folder. */
  path: string;
  content: string | Buffer;
  mode: number;
}

export interface Plan {
  files: PlannedFile[];
  /** Why a file has no place on the host, by its path. */
  leftOut: Map<string, string>;
}

/** Every file of a deployment. Nothing is written here, so a program that does not compile changes nothing. */
export async function planDeployment(
  apps: readonly App[],
  options: PlanOptions,
  present: Present,
): Promise<Plan> {
  const { node, debug, fastcgi, htaccess } = options;
  // First, so that no executable ever lies under a "type": "module" without it.
  const files: PlannedFile[] = [{ path: "cgi-bin/package.json", content: COMMONJS_MANIFEST, mode: 0o644 }];
  if (htaccess) {
    const fcgid = fastcgi ? "AddHandler fcgid-script .fcgi\n" : "";
    files.push({
      path: "cgi-bin/.htaccess",
      content: `Options +ExecCGI\nAddHandler cgi-script .cgi\n${fcgid}`,
      mode: 0o644,
    });
  }
  const { pages, leftOut } = planPages(apps, present);
  const fastPrograms: string[] = [];
  for (const { name, main, kind } of apps.flatMap(programsOf)) {
    const code = await bundle(main, { node, debug, deployed: true });
    // Only the host's own Node can make a cache for it, and a debug build's source map needs every line in its place.
    const content = node !== undefined && isExecutable(node) && !debug ? withCacheLoader(code) : code;
    files.push({ path: `cgi-bin/${name}.cgi`, content, mode: 0o755 });

    // One from an earlier deployment would otherwise go on serving the old program.
    const fastPath = `cgi-bin/${name}.fcgi`;
    if (kind !== "main" || !(fastcgi || present.installed.includes(fastPath))) continue;
    if (isPlain(code)) {
      leftOut.set(fastPath, "a plain program does not speak FastCGI");
    } else {
      files.push({ path: fastPath, content, mode: 0o755 });
      fastPrograms.push(name);
    }
  }

  for (const [path, page] of pages) {
    files.push({
      path,
      content: fastcgi && isHtml(path) ? linkedToFastCgi(path, page, fastPrograms) : page,
      mode: 0o644,
    });
  }
  return { files, leftOut };
}
