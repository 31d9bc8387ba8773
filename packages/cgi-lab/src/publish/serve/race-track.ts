import { cpSync, existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { removeTemporaryFolder, temporaryFolder } from "../../base/temporary-folder.ts";
import { route } from "./route.ts";

export interface Folders {
  folder: string;
  dataFolder: string;
}

/** A throwaway copy of the site, where race.html can run a student's counter. Its data may lie beside the script. */
export class RaceTrack {
  readonly #site: Folders;
  #home: string | undefined;

  constructor(site: Folders) {
    this.#site = site;
  }

  /** The names of the scripts in `cgi-bin`. */
  scripts(): string[] {
    const { folder, dataFolder } = this.#site;
    const names = existsSync(join(folder, "cgi-bin")) ? readdirSync(join(folder, "cgi-bin")) : [];
    return names.filter(
      (name) => route(folder, dataFolder, `/cgi-bin/${encodeURIComponent(name)}`).kind === "script",
    );
  }

  /** Makes a new copy, with no data folder yet. A link is copied as a file, or it would lead back to the real data. */
  renew(): Folders {
    if (this.#home) removeTemporaryFolder(this.#home);
    const copy = foldersIn((this.#home = temporaryFolder()));
    cpSync(this.#site.folder, copy.folder, {
      recursive: true,
      dereference: true,
      filter: (path) => existsSync(path),
    });
    return copy;
  }

  get copy(): Folders {
    return this.#home ? foldersIn(this.#home) : this.renew();
  }
}

function foldersIn(home: string): Folders {
  return { folder: join(home, "public_html"), dataFolder: join(home, "cgi-data") };
}
