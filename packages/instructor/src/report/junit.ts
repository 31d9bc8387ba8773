import { html, type Html } from "cgi-helper";
import type { CheckResult } from "@cgi-lab/cli/internal/check/marking.ts";
import type { Marked, MarkedClass } from "../marks/graded.ts";
import { printable } from "@cgi-lab/cli/internal/base/text.ts";
import { problemOf, remarks } from "./class-table.ts";
import { explain } from "@cgi-lab/cli/internal/check/report/text.ts";

/** A test suite for each student. The `html` tag escapes just as XML needs. */
export function classJunit({ assignment, seed, students }: MarkedClass): string {
  const suites = students.map((graded) => suite(graded, seed));
  return html`<?xml version="1.0" encoding="UTF-8"?>\n<testsuites name="${assignment}">\n${suites}</testsuites>\n`.toString();
}

function suite(graded: Marked, seed: string): Html {
  const { results } = graded;
  const problem = problemOf(graded);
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
  const { way, isolated, mark } = graded;
  const properties = [
    ...Object.entries({ seed, way, isolated, score: mark.score ?? undefined }),
    ...mark.doubts.map((doubt) => ["doubt", doubt] as const),
  ].map(
    ([name, value]) =>
      value !== undefined && html`<property name="${name}" value="${printable(String(value))}"/>`,
  );
  const [errors, skipped] = problem ? [results.length, 0] : [0, count("skipped")];
  return html`  <testsuite name="${student}" tests="${results.length}" failures="${count("failed")}" errors="${errors}" skipped="${skipped}">
    <properties>${properties}</properties>
${cases}    <system-out>${printable(remarks(graded))}</system-out>
  </testsuite>\n`;
}
