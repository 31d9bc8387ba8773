import { basename } from "node:path";
import type { Pair } from "../values/request/fields.ts";
import { encodeFields } from "../values/request/urlencoded.ts";
import { variableFor } from "../values/request/variables.ts";
import { percentEncode } from "../text/percent.ts";
import { cgiHost } from "./cgi-host.ts";
import { writeAll, writeStandardError } from "./descriptors.ts";
import { readOnce, type Host, type Program } from "../exchange/host.ts";

const USAGE = `[OPTION...] [NAME=VALUE...]

Runs this CGI program with these fields, and prints its response.

  --post                  send the fields by POST
  --header "NAME: VALUE"  add a request header
  --cookie NAME=VALUE     add a cookie
  --path-info /PATH       set what follows the script's name in the URL
  --body-only             print the body alone
  --help                  print this
`;

/** Without a server, the request comes from the arguments. Under one it never does: `?--help` is no flag. */
export function terminalHost(program: Program, args: readonly string[]): Host {
  const script = basename(program.path);
  const variables: Record<string, string> = { SCRIPT_NAME: script, SERVER_SOFTWARE: "terminal" };
  const fields: Pair[] = [];
  const cookies: string[] = [];
  let post = false;
  let bodyOnly = false;

  const refuse = (complaint: string): never => {
    writeStandardError(`${script}: ${complaint}\nUsage: ${script} ${USAGE}`);
    process.exit(2);
  };
  const rest = [...args];
  for (let arg = rest.shift(); arg !== undefined; arg = rest.shift()) {
    const [name, attached] = splitAt("=", arg);
    const value = (): string => attached || (rest.shift() ?? refuse(`${name} needs a value`));
    if (name === "--post") post = true;
    else if (name === "--body-only") bodyOnly = true;
    else if (name === "--path-info") variables.PATH_INFO = value();
    else if (name === "--cookie") cookies.push(value().replace(/(?<==).*/s, percentEncode));
    else if (name === "--header") {
      const [header, text] = splitAt(":", value());
      variables[variableFor(header.trim())] = text.trim();
    } else if (name === "--help" || name === "-h") {
      writeAll(1, Buffer.from(`Usage: ${script} ${USAGE}`));
      process.exit(0);
    } else if (name.startsWith("-")) refuse(`there is no option ${name}`);
    else fields.push([name, attached]);
  }

  const body = Buffer.from(post ? encodeFields(fields) : "");
  if (cookies.length > 0) variables.HTTP_COOKIE = cookies.join("; ");
  if (!post && fields.length > 0) variables.QUERY_STRING = encodeFields(fields);
  variables.REQUEST_METHOD = post ? "POST" : "GET";

  const host = cgiHost(program, {});
  return {
    ...host,
    variables: { ...process.env, ...variables, CONTENT_LENGTH: String(body.length) },
    isTerminal: true,
    read: readOnce(body),
    write: (head, bytes) => host.write(bodyOnly ? "" : head, bytes),
  };
}

function splitAt(separator: string, text: string): Pair {
  const [before = "", ...after] = text.split(separator);
  return [before, after.join(separator)];
}
