import { groupBy } from "@cgi-lab/cli/internal/base/lists.ts";
import { filesOf, type HandedFile, type Item } from "../hand-in.ts";
import { TYPED_TEXT, type Shape } from "./shape.ts";

const NAME = /^(?<name>.*?)_(?<id>\d+)_assignsubmission_(?<plugin>[a-z\d]+)_?(?<path>.*)$/;

interface Part {
  name: string;
  id: string;
  /** Undefined for typed text. */
  files?: HandedFile[];
}

/** `Full Name_PARTICIPANTID_assignsubmission_file`, as a folder or as the start of each file's name. */
export const moodle: Shape = {
  system: "Moodle",
  owns: ({ name }) => NAME.test(name),
  handIns: (items) =>
    [...groupBy(items.map(partOf), ({ id }) => id).values()].map((parts) => {
      const [{ name, id }] = parts;
      return {
        student: name || id,
        id: { system: "Moodle", value: id },
        aliases: [name],
        files: parts.flatMap(({ files = [] }) => files),
        notes: [],
        notMarked: parts.some(({ files }) => files) ? undefined : TYPED_TEXT,
      };
    }),
};

function partOf(item: Item): Part {
  const { name = "", id = "", plugin, path = "" } = NAME.exec(item.name)?.groups ?? {};
  return { name, id, files: plugin === "file" ? filesOf(item, path) : undefined };
}
