import { isBuilt } from "@cgi-lab/cli/internal/run/build/bundle.ts";
import { LIBRARIES_MARK } from "@cgi-lab/cli/internal/run/build/layout.ts";
import { decodeText } from "@cgi-lab/cli/internal/base/decode-text.ts";
import { takeSnapshot } from "@cgi-lab/cli/internal/run/host/snapshot.ts";

/** For one student. The whole class's code is held in memory, and in the record of the run. */
const MAX_LENGTH = 256 * 1024;

/** The texts in a student's folder, by path, to be compared with others. The shortest are the likeliest to be their own. */
export function codeIn(folder: string): Record<string, string> {
  const files = [...takeSnapshot(folder)];
  const hasSource = files.some(([path]) => path.endsWith(".ts"));
  const texts = files.flatMap(([path, bytes]) => {
    const { text } = decodeText(bytes ?? Buffer.alloc(0));
    if (text === "" || text.includes("\0")) return [];
    if (!isBuilt(text)) return [{ path, text }];
    return hasSource ? [] : [{ path: `${path}.js`, text: programIn(text) }];
  });
  let room = MAX_LENGTH;
  const kept = texts
    .sort((a, b) => a.text.length - b.text.length)
    .filter(({ text }) => (room -= text.length) >= 0);
  return Object.fromEntries(kept.map(({ path, text }) => [path, text]));
}

/** A built executable without its libraries. A comment with its path stands above each file that went into it. */
function programIn(built: string): string {
  const isOwn = (part: string): boolean =>
    /^\/\/ \S+\.ts\n/.test(part) && !/^\/\/ \S*(cgi-helper|dice-roller|node_modules)\//.test(part);
  // An older executable has no such mark, and its program stands among the libraries.
  const [upper = ""] = built.split(`}\n\n${LIBRARIES_MARK}`);
  return upper
    .split(/^(?=\/\/ \S+[.:]\w+$)/m)
    .filter(isOwn)
    .join("");
}
