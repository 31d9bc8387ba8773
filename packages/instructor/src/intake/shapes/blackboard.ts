import { groupBy, type NonEmpty } from "@cgi-lab/cli/internal/base/lists.ts";
import { peek, type HandedFile, type HandIn, type Item } from "../hand-in.ts";
import { chooseAttempt } from "./attempts.ts";
import { TYPED_TEXT, type Shape } from "./shape.ts";

/** The word before the time is "attempt" in the site's language. */
const NAME = /^(?<owner>.+?_.+?)_\p{L}+_(?<time>\d{4}(-\d\d){5})(\.txt|_(?<path>.+))$/u;

interface Part {
  /** The assignment's title and the username. Either may have underscores of its own. */
  owner: string;
  time: string;
  /** Undefined for the file of details. */
  path?: string;
  file: HandedFile;
}

/** `Assignment_USERNAME_attempt_YYYY-MM-DD-HH-MM-SS_NAME`, and a `.txt` of details for each attempt. */
export const blackboard: Shape = {
  system: "Blackboard",
  owns: (item) => partsOf(item).length > 0,
  async handIns(items) {
    const byOwner = groupBy(items.flatMap(partsOf), ({ owner }) => owner);
    const title = sharedTitle([...byOwner.keys()]);
    const handIns: HandIn[] = [];
    for (const parts of byOwner.values()) handIns.push(await handInOf(parts, title));
    return handIns;
  },
};

function partsOf({ name, file }: Item): Part[] {
  const { owner, time, path } = NAME.exec(name)?.groups ?? {};
  return file && owner && time ? [{ owner, time, path, file }] : [];
}

/** What all the names start with, up to an underscore. */
function sharedTitle([first = "", ...others]: string[]): string {
  const words = first.split("_");
  const starts = words.slice(1).map((_, n) => `${words.slice(0, n + 1).join("_")}_`);
  return starts.findLast((start) => others.every((other) => other.startsWith(start))) ?? "";
}

async function handInOf(parts: NonEmpty<Part>, title: string): Promise<HandIn> {
  // An attempt may be no more than a comment on the one before.
  const times = [...new Set(parts.filter(({ path }) => path).map(({ time }) => time))].sort();
  const {
    taken = parts[0].time,
    notes,
    doubts,
  } = chooseAttempt(times, (wanted) =>
    parts.flatMap(({ time, path }) => (time === wanted ? (path ?? []) : [])),
  );
  const attempt = parts.filter(({ time }) => time === taken);
  const detailsFile = attempt.find(({ path }) => !path)?.file;
  const details = (detailsFile ? await peek(detailsFile) : "").normalize();

  // The details start with "Name: Ada Lovelace (alovelace)".
  const [, name, username = parts[0].owner.slice(title.length)] =
    /^[^:\n]+: (.+) \((.+)\)/.exec(details) ?? [];
  const ownNames = ownNamesIn(details);
  return {
    student: name ?? username,
    id: { system: "Blackboard", value: username },
    aliases: name ? [username, name] : [username],
    files: attempt.flatMap(({ file, path }) =>
      path ? [{ ...file, path: ownNames.get(file.path.normalize()) ?? path }] : [],
    ),
    notes,
    doubts,
    handedInAt: taken.replace(/-(\d\d)-(\d\d)-(\d\d)$/, "T$1:$2:$3"),
    notMarked: times.length > 0 ? undefined : TYPED_TEXT,
  };
}

/** Blackboard respells a name with spaces or accents. The details give the student's own, and its own below it. */
function ownNamesIn(details: string): Map<string, string> {
  const values = details.split("\n").map((line) => /^\t[^:]+: ([^/\\]+)$/.exec(line.trimEnd())?.[1]);
  return new Map(
    values.flatMap((own, n) => {
      const respelled = values[n + 1];
      return own && respelled ? [[respelled, own]] : [];
    }),
  );
}
