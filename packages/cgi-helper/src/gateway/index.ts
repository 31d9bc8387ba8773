// What the cgi-lab command needs of the helper. A program imports none of it.
export { takeOverProcess } from "./process.ts";
export { showCrashes } from "./show-crashes.ts";
export { findDataFolder } from "../storage/find-data-folder.ts";
export { decodeWindows1252, detectEncoding } from "../text/charsets.ts";
