import type { Outcome } from "../host/run-script.ts";
import type { ScriptRequest } from "../host/variables.ts";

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
}

export type Recording = Omit<Trip, "id" | "bodyBytes">;

export const MAX_TRIPS = 100;
export const MAX_KEPT_BYTES = 65_536;

/** The latest trips, each cut to a bounded size. */
export class History {
  readonly trips: Trip[] = [];
  #nextId = 1;

  add(recording: Recording): void {
    const { request, outcome, response } = recording;
    this.trips.unshift({
      ...recording,
      id: this.#nextId++,
      request: { ...request, body: startOf(request.body) },
      bodyBytes: request.body.length,
      outcome: outcome && { ...outcome, stdout: startOf(outcome.stdout), stderr: startOf(outcome.stderr) },
      response: startOf(response),
    });
    this.trips.length = Math.min(this.trips.length, MAX_TRIPS);
  }

  find(id: number): Trip | undefined {
    return this.trips.find((trip) => trip.id === id);
  }
}

/** A copy, since a view would keep the whole alive. */
function startOf(bytes: Buffer): Buffer {
  return Buffer.from(bytes.subarray(0, MAX_KEPT_BYTES));
}

export function isWhole(trip: Trip): boolean {
  return trip.request.body.length === trip.bodyBytes;
}
