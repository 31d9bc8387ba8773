import { debugMode } from "../errors/debug-mode.ts";
import { mapPlaces } from "../errors/source-places.ts";
import { describeError } from "../log/describe.ts";
import { writeStandardError } from "./descriptors.ts";

const HEAD = `Status: 500 Internal Server Error\r\nContent-Type: text/html; charset=utf-8\r\n\r\n<!DOCTYPE html>
<html lang="en"><title>The program crashed</title>`;

/** For the debug build of a plain program: a crash shows the failing line of the source, in the page and in the log. */
export function showCrashes(): void {
  process.on("uncaughtException", (error) => {
    // A program that listens for its own crashes deals with them.
    if (process.listenerCount("uncaughtException") > 1) return;
    writeStandardError(`${mapPlaces(describeError(error))}\n`);
    const debug = debugMode({ stack: true });
    const head = process.stdout.bytesWritten > 0 ? "" : HEAD;
    const style = `<style>${debug.css.join("")}</style>`;
    const page = `${head}${style}<h1>The program crashed</h1>\n${debug.explain(error).toString()}\n`;
    process.stdout.write(page, () => process.exit(1));
  });
}
