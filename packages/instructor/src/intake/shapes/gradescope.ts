import { parse, type ScalarTag } from "yaml";
import { UserError } from "@cgi-lab/cli/internal/base/user-error.ts";
import type { HandedFile, HandIn } from "../hand-in.ts";
import type { Shape } from "./shape.ts";

const METADATA = "submission_metadata.yml";

/** Ruby's symbols keep their colons. */
type Metadata = Partial<
  Record<
    string,
    { ":created_at"?: string; ":submitters"?: Partial<Record<":name" | ":sid" | ":email", string>>[] }
  >
>;

/** How Ruby writes a text whose encoding it does not know. */
const binary: ScalarTag = { tag: "!binary", resolve: (text) => Buffer.from(text, "base64").toString() };

/** `submission_ID/`, and a file that says whose each is. */
export const gradescope: Shape = {
  system: "Gradescope",
  owns: ({ name, file }) => (file ? name === METADATA : /^submission_\d+$/.test(name)),
  async handIns(items) {
    const metadata = await readMetadata(items.find(({ file }) => file)?.file);
    const folders = items.filter(({ file }) => !file);
    return folders.flatMap(({ name: team, contents: files }): HandIn[] => {
      const submitters = metadata[team]?.[":submitters"];
      if (!Array.isArray(submitters) || submitters.length === 0)
        return [{ student: team, aliases: [team], files, notes: [] }];
      const time = Date.parse(
        textOf(metadata[team]?.[":created_at"])?.replace(" ", "T").replace(" ", "") ?? "",
      );
      const handedInAt = Number.isNaN(time) ? undefined : new Date(time).toISOString();
      const notes = submitters.length > 1 ? [`Handed in by a group of ${submitters.length}.`] : [];
      return submitters.map((submitter) => {
        const [name, sid, email] = [submitter[":name"], submitter[":sid"], submitter[":email"]].map(textOf);
        const id = { system: "Gradescope", value: sid ?? email ?? team };
        const aliases = [sid, email, name].flatMap((alias) => alias ?? []);
        return { student: name ?? id.value, id, aliases, team, files, notes, handedInAt };
      });
    });
  },
};

function textOf(value: unknown): string | undefined {
  return typeof value === "string" && !/^(|~|null)$/.test(value.trim())
    ? value.trim().normalize()
    : undefined;
}

async function readMetadata(file: HandedFile | undefined): Promise<Metadata> {
  if (!file) return {};
  try {
    // With this schema an id keeps its leading zeros. Looking for repeated keys takes quadratic time.
    const options = { schema: "failsafe", customTags: [binary], uniqueKeys: false, maxAliasCount: -1 };
    return (parse((await file.read()).toString(), { ...options, logLevel: "error" }) ?? {}) as Metadata;
  } catch (error) {
    throw new UserError(`${METADATA}, which names the students, cannot be read: ${(error as Error).message}`);
  }
}
