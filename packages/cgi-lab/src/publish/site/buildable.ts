import { pathInProject, COMMAND, type App } from "../../base/lab.ts";
import { printable } from "../../base/text.ts";
import { isTypeScript, withWork } from "../../run/work/app-work.ts";

/**
 * The apps whose work is TypeScript, each with that work as its main file. It says so of each other one, whose
 * untouched starter must not be built in its place.
 */
export function buildable(apps: readonly App[]): App[] {
  const found = apps.map(withWork);
  for (const app of found.filter((each) => !isTypeScript(each))) {
    console.log(
      printable(
        `Left out ${app.name}: its program is ${pathInProject(app.main)}, and only TypeScript is built. Copy it to the host as cgi-bin/${app.name}.cgi, compiled if it is C, and try it there with ${COMMAND} doctor.`,
      ),
    );
  }
  return found.filter(isTypeScript);
}
