export { takeOverProcess } from "./process.ts";
export { findDataFolder } from "../storage/find-data-folder.ts";
