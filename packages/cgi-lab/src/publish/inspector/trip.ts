import type { Outcome } from "../../run/host/run-script.ts";
import { parseHead } from "../../run/host/script-head.ts";
import { headerOf, type ScriptRequest } from "../../run/host/variables.ts";

/** One request's way to a script and back. */
export interface Trip {
  id: number;
  request: ScriptRequest;
  /** Of the whole body, of which `request` may hold only the start. */
  bodyBytes: number;
  file: string;
  variables: Record<string, string>;
  /** Undefined if the script could not be started. */
  outcome: Outcome | undefined;
  /** Undefined after a local redirect. */
  status: number | undefined;
  response: Buffer;
  /** The check that sent it to a throwaway copy, and the command that runs that check again. */
  check?: { sentence: string; replay: string };
  /** When it ended, in milliseconds. */
  time: number;
}

export type Recording = Omit<Trip, "id" | "bodyBytes" | "time">;

/** A request, and those that its redirects led to. */
export type Story = [Trip, ...Trip[]];

export const MAX_TRIPS = 100;
export const MAX_KEPT_BYTES = 65_536;
const MAX_STORY_TRIPS = 5;
/** A request that comes later than this is a new one, even if it goes where a redirect pointed. */
const REDIRECT_MS = 15_000;

/** The latest trips, each cut to a bounded size. */
export class History {
  /** The newest first. */
  readonly stories: Story[] = [];
  newestId = 0;

  add(recording: Recording): void {
    const { request, outcome, response } = recording;
    const trip = {
      ...recording,
      id: ++this.newestId,
      time: performance.now(),
      request: { ...request, body: startOf(request.body) },
      bodyBytes: request.body.length,
      outcome: outcome && { ...outcome, stdout: startOf(outcome.stdout), stderr: startOf(outcome.stderr) },
      response: startOf(response),
    };
    const story = this.stories.find((earlier) => leadsTo(earlier, trip));
    if (story) story.push(trip);
    else this.stories.unshift([trip]);
    while (this.stories.flat().length > MAX_TRIPS) this.stories.pop();
  }

  find(id: number): Trip | undefined {
    return this.stories.flat().find((trip) => trip.id === id);
  }

  storyOf(trip: Trip): Story {
    return this.stories.find((story) => story.includes(trip)) ?? [trip];
  }
}

function leadsTo(story: Story, { request, time }: Trip): boolean {
  const last = story.at(-1);
  if (!last || story.length === MAX_STORY_TRIPS || time - last.time > REDIRECT_MS) return false;
  const keepsMethod = last.status === 307 || last.status === 308;
  if (request.method !== (keepsMethod ? last.request.method : "GET")) return false;
  const location = redirectOf(last);
  return location !== undefined && addressOf(location, last.request) === addressOf(request.target, request);
}

/** Where a trip sends the browser, or the server itself, next. */
export function redirectOf({ outcome }: Trip): string | undefined {
  const head = outcome && parseHead(outcome.stdout);
  if (!head || "cause" in head || head.status < 300 || head.status >= 400) return undefined;
  return headerOf(head.headers, "Location");
}

function addressOf(link: string, { target, headers }: ScriptRequest): string {
  const base = `http://${headerOf(headers, "Host") ?? "localhost"}${target}`;
  return URL.canParse(link, base) ? new URL(link, base).href.replace(/#.*/, "") : link;
}

/** A copy, since a view would keep the whole alive. */
function startOf(bytes: Buffer): Buffer {
  return Buffer.from(bytes.subarray(0, MAX_KEPT_BYTES));
}

export function isWhole(trip: Trip): boolean {
  return trip.request.body.length === trip.bodyBytes;
}
