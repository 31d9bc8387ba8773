import { join } from "node:path";
import { format, resolveConfig } from "prettier";
import { describe, fileOf, type Description } from "./describe.ts";
import { ROOT, type Entry } from "./project.ts";

export const FOLDER = "docs/reference";

/** A name goes to the first page whose pattern fits the path of its source. */
const PAGES = [
  { file: "checks.md", title: "Checks", from: /\/cgi-lab\/src\/check\// },
  { file: "testing.md", title: "Tests", from: /\/src\/gateway\// },
  { file: "forms.md", title: "Forms and validation", from: /\/src\/forms\// },
  { file: "storage.md", title: "Storage and sessions", from: /\/src\/(storage|sessions)\// },
  {
    file: "errors.md",
    title: "Errors and the log",
    from: /\/src\/(errors|log)\/|(error-stop|diagnostics)\.ts$/,
  },
  {
    file: "responses.md",
    title: "Pages and responses",
    from: /\/src\/(pages|text|values\/(html|response))\//,
  },
  { file: "requests.md", title: "The program and its request", from: /./ },
];

const IN_EXAMPLES = {
  "cgi-helper": "In the examples, `request` and `headers` are the two arguments of your handler.",
  "cgi-helper/testing":
    "In the examples, `app` is the default export of your program, and `expect` comes from Vitest.",
  "@cgi-lab/cli/checks":
    "In the examples, `visitor` is what a check is given, and `page` is a page that it got.",
};

/** The text of each page, by its file name. */
export async function referencePages(entries: Entry[]): Promise<Map<string, string>> {
  const style = await resolveConfig(join(ROOT, "package.json"));
  const pages = new Map<string, string>();
  for (const page of PAGES) {
    const own = entries.filter(({ module, reflection }) => {
      if (module === "@cgi-lab/cli/checks") return page.file === "checks.md";
      return PAGES.find(({ from }) => from.test(fileOf(reflection))) === page;
    });
    pages.set(page.file, await format(markdown(page.title, own), { ...style, parser: "markdown" }));
  }
  return pages;
}

function markdown(title: string, entries: Entry[]): string {
  const module = entries[0]?.module ?? "cgi-helper";
  const described = (isExported: boolean): Description[] =>
    entries
      .filter((entry) => entry.isExported === isExported)
      .map(({ reflection }) => describe(reflection))
      .sort((a, b) => Number(b.isFunction) - Number(a.isFunction) || a.name.localeCompare(b.name, "en"));
  const [exported, others] = [described(true), described(false)];
  return [
    `# ${title}`,
    "<!-- Made from the comments in the source by `pnpm reference`. -->",
    `Import these from \`"${module}"\`. ${IN_EXAMPLES[module]}`,
    exported.map(({ name }) => `\`${name}\``).join(", "),
    ...exported.flatMap((each) => section("##", each)),
    ...(others.length > 0
      ? ["## Other types", "The signatures name these types, but you do not import them."]
      : []),
    ...others.flatMap((each) => section("###", each)),
  ].join("\n\n");
}

function section(level: string, { name, signatures, text, examples, members }: Description): string[] {
  return [
    `${level} ${name}`,
    code(signatures.map(folded).join("\n")),
    text,
    members.map(member).join("\n"),
    ...examples.flatMap((example) => ["Example:", code(example)]),
  ];
}

function member({ signatures, text, examples }: Description): string {
  const lines = [`${signatures.map((each) => `\`${each}\``).join(", ")}: ${text}`, ...examples.map(code)];
  return `- ${lines.join("\n\n").replaceAll("\n", "\n  ")}`;
}

/** A long signature gets a line for each parameter. */
function folded(signature: string): string {
  const [, start, parameters, end] = /^(function .*?\()(.*)(\): .*)$/.exec(signature) ?? [];
  if (signature.length <= 90 || !parameters) return signature;
  return `${start ?? ""}\n  ${parameters.replace(/, (?=(\.\.\.)?\w+\??: )/g, ",\n  ")},\n${end ?? ""}`;
}

function code(source: string): string {
  return `\`\`\`ts\n${source}\n\`\`\``;
}
