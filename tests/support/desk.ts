import { commandIn, type Running } from "./command.ts";
import { finished, start } from "./programs.ts";

/** Starts `cgi-lab review addup`, and returns as soon as it has printed its address. */
export async function startReview(out: string, flags: string[] = [], root?: string): Promise<Running> {
  const child = start(process.execPath, [commandIn(root), "review", "addup", "--out", out, ...flags]);
  const end = finished(child);
  const url = await new Promise<string>((resolve, reject) => {
    child.stdout.on("data", (text: string) => {
      const [address] = /http:\S+/.exec(text) ?? [];
      if (address) resolve(address);
    });
    void end.then(({ stderr }) => reject(new Error(stderr)));
  });
  return { url, stop: () => (child.kill(), end) };
}
