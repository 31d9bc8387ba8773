import type { Command } from "commander";
import { addAssignmentCommands } from "./usage/assignment.ts";
import { addMarkCommands } from "./usage/marks.ts";

export function addInstructorCommands(program: Command): void {
  addAssignmentCommands(program);
  addMarkCommands(program);
}
