// A module hook. npm does not link the packages of a workspace, so an installed cgi-lab finds its own this way.
const SOURCES = new Map([
  ["cgi-helper", "../../cgi-helper/src/index.ts"],
  ["cgi-helper/gateway", "../../cgi-helper/src/gateway/index.ts"],
  ["@cgi-lab/cli/checks", "../src/check/index.ts"],
]);
// What the instructor's package imports from this one. It is no public interface.
const INTERNAL = "@cgi-lab/cli/internal/";

export function resolve(specifier, context, nextResolve) {
  // When changed checks are loaded again, so are the files beside them that they import.
  const version = /\?version=\w+$/.exec(context.parentURL ?? "")?.[0];
  if (version && specifier.startsWith("./")) return nextResolve(specifier + version, context);
  const source = specifier.startsWith(INTERNAL)
    ? specifier.replace(INTERNAL, "../src/")
    : SOURCES.get(specifier);
  return nextResolve(source ? new URL(source, import.meta.url).href : specifier, context);
}
