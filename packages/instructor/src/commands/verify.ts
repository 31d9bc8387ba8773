import { findApp } from "@cgi-lab/cli/internal/base/lab.ts";
import { indent, plural, printable } from "@cgi-lab/cli/internal/base/text.ts";
import { verdictsOn } from "../verify/verify.ts";

export async function verify(name: string, options: { seeds: number; timeout: number }): Promise<void> {
  const app = findApp(name);
  console.log(`Verifying ${app.name}, with ${plural(options.seeds, "seed")}`);
  let count = 0;
  for await (const { claim, faults, details = [] } of verdictsOn(app, options.seeds, options.timeout)) {
    console.log(printable(`  ${faults.length === 0 ? "✓" : "✗"} ${claim}`));
    for (const text of [...faults, ...details]) console.log(indent(printable(text), 6));
    count += faults.length;
  }
  console.log(
    count === 0 ? `${app.name} is ready to hand out.` : `${app.name} has ${plural(count, "fault")}.`,
  );
  process.exitCode = count === 0 ? 0 : 1;
}
