import { groupBy, type NonEmpty } from "@cgi-lab/cli/internal/base/lists.ts";
import { filesOf, isFolder, type HandedFile, type HandIn, type Item } from "../hand-in.ts";
import { chooseAttempt } from "./attempts.ts";
import type { Shape } from "./shape.ts";

const MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];

interface Part {
  id: string;
  name: string;
  date: string;
  files: HandedFile[];
}

/** `10001-500001 - Full Name - Oct 10, 2025 1022 AM`, as a folder for each attempt or before each file's name. */
export const brightspace: Shape = {
  system: "Brightspace",
  owns: (item) => partsOf(item).length > 0,
  handIns: (items) =>
    [...groupBy(items.flatMap(partsOf), ({ id, name }) => `${id} ${name}`).values()].map(handInOf),
};

function partsOf(item: Item): Part[] {
  const [numbers = "", ...pieces] = item.name.split(" - ");
  const id = /^(\d+)-\d+$/.exec(numbers)?.[1];
  const at = pieces.findIndex((piece, n) => n > 0 && /\b20\d\d\b/.test(piece));
  const [date, ...path] = pieces.slice(at);
  if (!id || at < 0 || !date || (item.file && path.length === 0)) return [];
  return [{ id, name: pieces.slice(0, at).join(" - "), date, files: filesOf(item, path.join(" - ")) }];
}

function handInOf(parts: NonEmpty<Part>): HandIn {
  const [{ id, name }] = parts;
  const dates = [...new Set(parts.map(({ date }) => date))].sort((a, b) => timeOf(a) - timeOf(b));
  const inDoubt = dates.length > 1 && dates.some((date) => Number.isNaN(timeOf(date)));
  const filesAt = (wanted: string): HandedFile[] =>
    parts.flatMap(({ date, files }) => (date === wanted ? files : []));
  const { taken = "", ...remarks } = chooseAttempt(dates, (date) =>
    filesAt(date).flatMap((file) => (isFolder(file) ? [] : file.path)),
  );
  const time = timeOf(taken);
  return {
    student: name,
    id: { system: "Brightspace", value: id },
    aliases: [name],
    files: filesAt(taken),
    ...(inDoubt ? { notes: [] } : remarks),
    handedInAt: Number.isNaN(time) ? undefined : new Date(time).toISOString().replace("Z", ""),
    notMarked: inDoubt
      ? `It is not clear which attempt is the latest: ${dates.join(" or ")}. Keep only one.`
      : undefined,
  };
}

/** Of `Oct 10, 2025 922 PM` or `10 October 2025 2122`; NaN for any other form. */
function timeOf(date: string): number {
  const month = MONTHS.findIndex((name) => date.toLowerCase().includes(name));
  const [day, year, ...clock] = date.match(/\d+/g) ?? [];
  if (month < 0 || year?.length !== 4 || !/^\d{3,4}$/.test(clock.join(""))) return NaN;
  const [hours, minutes] = [Number(clock.join("").slice(0, -2)), Number(clock.join("").slice(-2))];
  const half = /([ap])\.?m\b/i.exec(date)?.[1]?.toLowerCase();
  const hour = half ? (hours % 12) + (half === "p" ? 12 : 0) : hours;
  return Date.UTC(Number(year), month, Number(day), hour, minutes);
}
