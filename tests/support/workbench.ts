import { once } from "node:events";
import { get, type IncomingMessage } from "node:http";
import { createInterface } from "node:readline";

export interface News {
  revision: number;
  isRunning: boolean;
  checked: string[];
  parts: Record<string, string>;
}

export interface Listener {
  /** The next news of which this holds, with every part as the page then has it. */
  until(holds: (news: News) => boolean): Promise<News>;
  close(): void;
}

/** Listens to an assignment's workbench, as its page does. */
export async function listenTo(url: string, name: string): Promise<Listener> {
  const request = get(`${url}_lab/apps/${name}/events`, { agent: false });
  const [response] = (await once(request, "response")) as [IncomingMessage];
  const reader = createInterface(response).on("error", () => undefined);
  const lines = reader[Symbol.asyncIterator]();
  let parts: News["parts"] = {};
  return {
    async until(holds) {
      for (let line = await lines.next(); !line.done; line = await lines.next()) {
        if (line.value === "") continue;
        const news = JSON.parse(line.value.slice("data: ".length)) as News;
        parts = { ...parts, ...news.parts };
        if (holds({ ...news, parts })) return { ...news, parts };
      }
      throw new Error("The workbench has stopped.");
    },
    close: () => void request.destroy(),
  };
}
