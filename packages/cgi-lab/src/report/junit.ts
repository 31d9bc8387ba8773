import { html, type Html } from "cgi-helper";
import type { CheckResult } from "../check/assignment.ts";
import { printable } from "../text.ts";
import { remarks, type Graded } from "./class-table.ts";
import { explain } from "./text.ts";

/** A test suite for each student. The `html` tag escapes just as XML needs. */
export function classJunit(students: readonly Graded[], assignment: string): string {
  return html`<?xml version="1.0" encoding="UTF-8"?>\n<testsuites name="${assignment}">\n${students.map(suite)}</testsuites>\n`.toString();
}

function suite(graded: Graded): Html {
  const { problem, results } = graded;
  const student = printable(graded.student);
  const count = (status: CheckResult["status"]): number =>
    results.filter((result) => result.status === status).length;
  const cases = results.map((result) => {
    const why = explain(result);
    const outcomes = {
      passed: undefined,
      failed: html`<failure message="Expected ${printable(result.failure?.expected ?? "")}">${why}</failure>`,
      // Skipped tests would show a missing submission as green.
      skipped: problem ? html`<error message="${printable(problem)}"/>` : html`<skipped message="${why}"/>`,
    };
    return html`    <testcase classname="${student}" name="${result.sentence}">${outcomes[result.status]}</testcase>\n`;
  });
  const [errors, skipped] = problem ? [results.length, 0] : [0, count("skipped")];
  return html`  <testsuite name="${student}" tests="${results.length}" failures="${count("failed")}" errors="${errors}" skipped="${skipped}">
${cases}    <system-out>${printable(remarks(graded))}</system-out>
  </testsuite>\n`;
}
