import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse, stringify } from "yaml";
import { listFiles } from "@cgi-lab/cli/internal/base/files.ts";
import { labRoot } from "@cgi-lab/cli/internal/base/lab.ts";
import { asJson, readJsonObject } from "@cgi-lab/cli/internal/base/manifest.ts";
import { IMPORT_TYPES } from "@cgi-lab/cli/internal/cli/new/types.ts";
import { UserError } from "@cgi-lab/cli/internal/base/user-error.ts";

/** Contents by path, relative to the root of a project. */
export type Files = Map<string, string | Buffer>;

/** Not dice-roller, which is most of two solutions. */
const TOOL_FOLDERS = ["cgi-helper/src", "cgi-lab/src", "cgi-lab/bin"].map((folder) => `packages/${folder}`);
const STUDENT_DOCS = ["guide", "examples", "api", "storage", "sessions", "from-perl", "deploying"];

const README = `# The CGI course

Each folder in \`apps/\` is an assignment. Read its \`README.md\`, and write your program in its \`src/main.ts\`. With only
Node 20.19 or later:

\`\`\`sh
npx --yes pnpm@12 start   # serves your programs, rebuilds them when you save, and prints the address
npx --yes pnpm@12 test    # runs the checks, which fail until your programs pass the core ones
\`\`\`

In \`apps/NAME\`, the second command checks that assignment alone. Extra checks are reported, and never fail it.

Where \`pnpm\` is not installed, write \`npx --yes pnpm@12\` for it in these:

- \`pnpm typecheck\` checks the types, which a build does not.
- \`pnpm cgi-lab check NAME PATH\` checks a solution in another language.
- \`pnpm cgi-lab new NAME\` makes an app of your own.
- \`pnpm cgi-lab deploy\` [installs your site](docs/deploying.md) on a web host.

Start with the [guide](docs/guide.md). Then there are [examples](docs/examples.md), the [reference](docs/api.md),
[storage](docs/storage.md), [sessions](docs/sessions.md), and a page for those who come [from Perl or Tcl](docs/from-perl.md).

Leave \`packages/\` and each \`checks.ts\` as they are: marks come from the instructor's own copy.
`;

const IGNORED = `node_modules
cgi-data/
/public_html/cgi-bin/*.cgi
/public_html/cgi-bin/package.json
/public_html/source/
/public_html/static/
/public_html/cgi-lab.css
/public_html/.cgi-lab-built
`;

const TEST_SETTINGS = `import { defineConfig } from "vitest/config";

// Each check is listed with its result, the extra ones too.
export default defineConfig({ test: { testTimeout: 60_000, reporters: ["verbose"] } });
`;

/** All of a students' project that belongs to no assignment. The tools come as source, since none is published. */
export function projectFiles(): Files {
  const tools = TOOL_FOLDERS.flatMap((folder) =>
    listFiles(join(labRoot, folder)).map((file) => `${folder}/${file}`),
  );
  const copied = [
    ...tools.filter((path) => !/\.test\.ts$|\/test-support\//.test(path)),
    ...STUDENT_DOCS.map((name) => `docs/${name}.md`),
    "tsconfig.base.json",
  ];
  const types = {
    extends: "./tsconfig.base.json",
    compilerOptions: { noEmit: true },
    include: ["apps", IMPORT_TYPES],
  };
  return new Map<string, string | Buffer>([
    ...copied.map((path) => [path, readFileSync(join(labRoot, path))] as const),
    ...["cgi-helper", "cgi-lab"].map((name) => packageManifest(`packages/${name}/package.json`)),
    ...workspaceFiles(),
    ["LICENSE", readFileSync(join(labRoot, "LICENSE"))],
    ["README.md", README],
    ["tsconfig.json", asJson({ ...types, exclude: ["**/*.test.ts", "**/node_modules"] })],
    ["vitest.config.js", TEST_SETTINGS],
    [".gitignore", IGNORED],
    [".gitattributes", "# A carriage return at the end of a #! line breaks a script.\n* text=auto eol=lf\n"],
  ]);
}

function packageManifest(path: string): [string, string] {
  const { name, version, type, sideEffects, bin, exports, dependencies } = readJsonObject(
    join(labRoot, path),
  );
  return [path, asJson({ name, version, private: true, type, sideEffects, bin, exports, dependencies })];
}

interface Workspace {
  packageExtensions?: Record<string, { dependencies: Record<string, string> } | undefined>;
}

function workspaceFiles(): [string, string][] {
  const { packageExtensions, ...workspace } = parse(
    readFileSync(join(labRoot, "pnpm-workspace.yaml"), "utf8"),
  ) as Workspace;
  const tools = packageExtensions?.["cgi-lab"]?.dependencies;
  if (!tools)
    throw new UserError(
      "This project is a handout itself. Run handout in the instructor's copy of the course.",
    );

  const { version, packageManager, engines, dependencies } = readJsonObject(join(labRoot, "package.json"));
  const command = "node packages/cgi-lab/bin/cgi-lab.js";
  const manifest = {
    name: "cgi-course",
    version,
    private: true,
    type: "module",
    packageManager,
    engines,
    scripts: {
      "cgi-lab": command,
      start: `${command} serve`,
      build: `${command} build`,
      test: "vitest run",
      typecheck: "tsc",
    },
    dependencies,
    devDependencies: Object.fromEntries(
      Object.entries(tools).filter(([name]) => /^(vitest$|typescript$|@types\/)/.test(name)),
    ),
  };
  return [
    ["package.json", asJson(manifest)],
    ["pnpm-workspace.yaml", stringify(workspace)],
  ];
}
