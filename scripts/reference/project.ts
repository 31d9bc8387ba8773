import { join } from "node:path";
import {
  Application,
  Converter,
  DeclarationReflection,
  makeRecursiveVisitor,
  ReflectionKind,
  type Context,
  type ReferenceType,
  type Reflection,
  type SomeType,
} from "typedoc";
import ts from "typescript";

export const ROOT = join(import.meta.dirname, "../..");

/** What a program imports, and the file behind it. */
export const MODULES = {
  "cgi-helper": "packages/cgi-helper/src/index.ts",
  "cgi-helper/testing": "packages/cgi-helper/src/gateway/testing.ts",
  "@cgi-lab/cli/checks": "packages/cgi-lab/src/check/index.ts",
};

export type Module = keyof typeof MODULES;

export interface Entry {
  module: Module;
  reflection: DeclarationReflection;
  /** False for a type that an export's signature names, but that cannot be imported itself. */
  isExported: boolean;
}

/** Every export, and every type of ours that they lead to, as TypeDoc reads them. */
export async function readEntries(): Promise<Entry[]> {
  const entryPoints = Object.values(MODULES).map((file) => join(ROOT, file).replaceAll("\\", "/"));
  const app = await Application.bootstrap(
    {
      entryPoints,
      skipErrorChecking: true,
      disableGit: true,
      sourceLinkTemplate: "{path}",
      readme: "none",
      logLevel: "Error",
    },
    [],
  );
  const settings = { extends: "./tsconfig.json", files: entryPoints, include: [] };
  const { options } = ts.parseJsonConfigFileContent(settings, ts.sys, ROOT);
  app.options.setCompilerOptions(entryPoints, options, undefined);

  const entries: Entry[] = [];
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, (context) => entries.push(...collect(context)), -1000);
  if (!(await app.convert())) throw new Error("TypeDoc could not read the source");
  return entries;
}

function collect(context: Context): Entry[] {
  const [program] = context.programs;
  context.setActiveProgram(program);
  const entries = Object.entries(MODULES).flatMap(([module, file]) => {
    const parent = context.project.children?.find(({ sources }) => sources?.[0]?.fullFileName.endsWith(file));
    if (!parent) throw new Error(`TypeDoc found nothing in ${file}`);
    return (parent.children ?? []).map((reflection) => ({
      module: module as Module,
      reflection,
      isExported: true,
    }));
  });

  // The list grows while it is read, since an added type may name another.
  for (const { module, reflection } of entries) {
    for (const type of typesNamedBy(reflection)) {
      const symbol = type.reflection ? undefined : ownSymbol(context, type);
      if (!symbol || !reflection.parent) continue;
      context.converter.convertSymbol(context.withScope(reflection.parent), symbol);
      const added = context.getReflectionFromSymbol(symbol);
      if (added instanceof DeclarationReflection)
        entries.push({ module, reflection: added, isExported: false });
    }
  }
  context.setActiveProgram(undefined);
  return entries;
}

function ownSymbol(
  { program, checker }: Context,
  { symbolId, refersToTypeParameter }: ReferenceType,
): ts.Symbol | undefined {
  if (!symbolId?.fileName || refersToTypeParameter || symbolId.fileName.includes("/node_modules/"))
    return undefined;
  const file = program.getSourceFile(symbolId.fileName);
  const local = file && checker.resolveName(symbolId.qualifiedName, file, ts.SymbolFlags.Type, false);
  const symbol = local && checker.getExportSymbolOfSymbol(local);
  return symbol?.getJsDocTags().some(({ name }) => name === "internal") ? undefined : symbol;
}

function typesNamedBy(reflection: Reflection): ReferenceType[] {
  if (!isShown(reflection)) return [];
  const found: ReferenceType[] = [];
  const visitor = makeRecursiveVisitor({ reference: (type) => void found.push(type) });
  const { type, extendedTypes = [] } = reflection as { type?: SomeType; extendedTypes?: SomeType[] };
  for (const each of [type, ...extendedTypes]) each?.visit(visitor);
  reflection.traverse((child) => void found.push(...typesNamedBy(child)));
  return found;
}

/** A program has no use for our constructors, static members and symbols. */
export function isShown(reflection: Reflection): boolean {
  const { flags, name, comment } = reflection;
  const isHidden =
    flags.isPrivate || flags.isProtected || flags.isStatic || comment?.hasModifier("@internal");
  return !isHidden && !reflection.kindOf(ReflectionKind.Constructor) && !/^[[#]/.test(name);
}
