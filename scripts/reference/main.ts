import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { FOLDER, referencePages } from "./pages.ts";
import { readEntries, ROOT } from "./project.ts";

const pages = await referencePages(await readEntries());
rmSync(join(ROOT, FOLDER), { recursive: true, force: true });
mkdirSync(join(ROOT, FOLDER));
for (const [file, text] of pages) writeFileSync(join(ROOT, FOLDER, file), text);
console.log(`Wrote ${pages.size} pages to ${FOLDER}.`);
