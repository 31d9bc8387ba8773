import { availableParallelism, cpus } from "node:os";
import { removeScratch } from "../tests/support/programs.ts";
import { apache, memory } from "./apache.ts";
import { desk } from "./desk.ts";
import { grading } from "./grading.ts";
import { nginx } from "./nginx.ts";
import { formatRows, type Row } from "./report.ts";
import { scaling } from "./scaling.ts";
import { startUp } from "./start-up.ts";
import { workbench } from "./workbench.ts";

const PARTS: Record<string, () => Promise<Row[]>> = {
  "start-up": startUp,
  apache,
  nginx,
  memory,
  grading,
  desk: () => desk(),
  workbench: () => workbench(),
  scaling,
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
const unknown = names.find((name) => !Object.hasOwn(PARTS, name));
if (unknown !== undefined) {
  console.error(`There is no benchmark "${unknown}". There are: ${Object.keys(PARTS).join(", ")}.`);
  process.exit(2);
}

process.on("exit", removeScratch);
console.log(`Node ${process.version} on ${availableParallelism()} × ${cpus()[0]?.model ?? "unknown"}`);
for (const [name, measure] of Object.entries(PARTS)) {
  if (names.includes(name)) console.log(`\n## ${name}\n\n${formatRows(await measure())}`);
}
