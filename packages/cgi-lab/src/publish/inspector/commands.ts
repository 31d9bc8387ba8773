import { asCurl } from "../../run/host/curl.ts";
import { scriptCommand } from "../../run/host/shell.ts";
import { argumentsOf } from "../../run/host/variables.ts";
import type { Trip } from "./trip.ts";

export function curlCommand({ request, variables }: Trip): string {
  return asCurl(`http://127.0.0.1:${variables.SERVER_PORT ?? ""}`, request);
}

/** Runs the script as the server did, with no server. */
export function byHandCommand({ request, variables, file }: Trip): string {
  const args = argumentsOf(request.target);
  return scriptCommand(file, { variables, args, input: request.body });
}
