import type { Shape } from "./shape.ts";

/** `SLUG-submissions/SLUG-LOGIN/`. Only the outer folder's name tells where the slug ends and the login starts. */
export const classroom: Shape = {
  system: "GitHub Classroom",
  keepsModes: true,
  owns: ({ name, file }, within) => !file && name.startsWith(prefixOf(within) ?? "/"),
  handIns: (items, within) =>
    items.map(({ name, contents }) => {
      const login = name.slice(prefixOf(within)?.length);
      const id = { system: "GitHub", value: login };
      return { student: login, id, aliases: [login], files: contents, notes: [] };
    }),
};

function prefixOf(folder: string): string | undefined {
  return /^(.+-)submissions\b/.exec(folder)?.[1];
}
