import { expect, test } from "vitest";
import { Report } from "./report.ts";

test.each(["It is wrong.", "Items is wrong.", "This is wrong.", ""])(
  "a fault is told once for each file or folder that has it, however it is worded: %j",
  (problem) => {
    const fault = (about) => ({ cause: "owner", about, problem, remedy: "mend it" });
    const report = new Report();
    const told = ["a.cgi", "b.cgi"].map((script) => report.add(script, [fault(script), fault("cgi-bin")]));
    expect(told.map((text) => text.match(/Mend:|as above/g))).toEqual([
      ["Mend:", "Mend:"],
      ["Mend:", "as above"],
    ]);
    expect(report.summary()).toBe("3 problems to mend.");
  },
);
