import { basename, join } from "node:path";
import { bundle } from "../build/bundle.ts";
import { COMMONJS_MANIFEST } from "../build/executable.ts";
import { generatedPages, siteFolder, writtenPages } from "../build/site.ts";
import { allDataFiles, findApps, labRoot, type App } from "../lab.ts";

export interface PlanOptions {
  node: string;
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

/** What the served folder holds already. */
export interface Present {
  /** From earlier deployments. */
  installed: readonly string[];
  /** An index.html of the student's own, which stays. */
  ownIndex?: Buffer;
}

/** Every file of a deployment. Nothing is written here, so a program that does not compile changes nothing. */
export async function planDeployment(
  apps: readonly App[],
  options: PlanOptions,
  present: Present,
): Promise<PlannedFile[]> {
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
  for (const app of apps) {
    const content = await bundle(app.main, { node, debug, deployed: true });
    // A twin from an earlier deployment would otherwise go on serving the old program.
    const hasTwin = fastcgi || present.installed.includes(`cgi-bin/${app.name}.fcgi`);
    for (const extension of hasTwin ? ["cgi", "fcgi"] : ["cgi"]) {
      files.push({ path: `cgi-bin/${app.name}.${extension}`, content, mode: 0o755 });
    }
  }

  const written = new Map([...writtenPages(join(labRoot, "public_html")), ...writtenPages(siteFolder())]);
  // A lesson page publishes its app's source, so it goes only where the index links to it.
  const index = present.ownIndex ?? written.get("index.html");
  const linked = findApps().filter((app) => index?.includes(`source/${app.name}.html`));
  const dataFiles = allDataFiles();
  for (const [path, content] of [...written, ...generatedPages(linked)]) {
    if (/\.(f?cgi|pl|tcl|py|dat)$|(^|\/)cgi-data\//.test(path) || dataFiles.has(basename(path))) continue;
    files.push({
      path,
      content: fastcgi && path.endsWith(".html") ? linkToFastCgi(content, apps) : content,
      mode: 0o644,
    });
  }
  return files;
}

function linkToFastCgi(page: string | Buffer, apps: readonly App[]): Buffer {
  // As Latin-1, so that a page in any charset comes back byte for byte.
  const text = Buffer.from(page).toString("latin1");
  const relinked = text.replace(
    /(?<=(?:href|action|src)="(?:\.\.\/)?cgi-bin\/)([^"/]+)\.cgi/g,
    (link, name: string) => (apps.some((app) => app.name === name) ? `${name}.fcgi` : link),
  );
  return Buffer.from(relinked, "latin1");
}
