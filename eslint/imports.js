// Two rules that keep imports running one way. Unlike the ready-made ones, they count imports of types too.
import { existsSync, readFileSync, statSync } from "node:fs";
import { dirname, relative, resolve, sep } from "node:path";
import typescript from "typescript";

/** Calls `look` with each import of the file being linted, and the path that a relative one leads to. */
function onEveryImport(context, look) {
  const visit = ({ source }) => {
    if (typeof source?.value !== "string") return;
    const isRelative = source.value.startsWith(".");
    look(source, isRelative ? resolve(dirname(context.filename), source.value) : undefined);
  };
  return {
    "ImportDeclaration, ImportExpression, TSImportType, ExportAllDeclaration, ExportNamedDeclaration": visit,
  };
}

/** `floors` go from the ground up. A list among them is one floor, whose parts may not import each other. */
const floors = {
  meta: { schema: [{ type: "object" }] },
  create(context) {
    const [{ root, floors, forbidden }] = context.options;
    const placeOf = (file) => {
      const path = relative(root, file).split(sep).join("/");
      const part = floors.flat().find((name) => (name.endsWith("/") ? path.startsWith(name) : path === name));
      return { part, height: floors.findIndex((floor) => [floor].flat().includes(part)) };
    };
    const report = (node, message) =>
      context.report({ node, message: `${message} See docs/architecture.md.` });
    const here = placeOf(context.filename);
    if (!here.part) return { Program: (node) => report(node, "This file is on no floor of its package.") };

    return onEveryImport(context, (source, target) => {
      const there = target && placeOf(target);
      const isAllowed = there
        ? there.part === here.part || (there.part && there.height < here.height)
        : !forbidden.some((name) => `${source.value}/`.startsWith(`${name}/`));
      if (!isAllowed) report(source, `${here.part} may import only from the floors under it.`);
    });
  },
};

const noCircles = {
  create: (context) =>
    onEveryImport(context, (source, target) => {
      const way = target && wayBetween(target, context.filename);
      const names = way?.map((file) => relative(dirname(context.filename), file));
      if (names)
        context.report({ node: source, message: `This import leads back here: ${names.join(" → ")}` });
    }),
};

function wayBetween(from, to, seen = new Set()) {
  if (from === to) return [to];
  if (seen.has(from)) return undefined;
  seen.add(from);
  for (const next of importsOf(from)) {
    const rest = wayBetween(next, to, seen);
    if (rest) return [from, ...rest];
  }
  return undefined;
}

const known = new Map();

function importsOf(file) {
  if (!/\.[cm]?[jt]s$/.test(file) || !existsSync(file)) return [];
  // An editor keeps eslint running while files change.
  const version = `${statSync(file).mtimeMs} ${file}`;
  if (!known.has(version)) {
    const names = typescript
      .preProcessFile(readFileSync(file, "utf8"))
      .importedFiles.map(({ fileName }) => fileName);
    known.set(
      version,
      names.filter((name) => name.startsWith(".")).map((name) => resolve(dirname(file), name)),
    );
  }
  return known.get(version);
}

export default { rules: { floors, "no-circles": noCircles } };
