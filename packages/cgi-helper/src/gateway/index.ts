export { takeOverProcess } from "./process.ts";
export { findDataFolder } from "../storage/data-folder.ts";
