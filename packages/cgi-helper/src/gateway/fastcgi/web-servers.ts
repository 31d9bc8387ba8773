import { builtin } from "../../builtin.ts";
import { writeStandardError } from "../descriptors.ts";
import type { BareSocket } from "./socket.ts";

/**
 * Tells which connections may be served. With FCGI_WEB_SERVER_ADDRS set, only those over TCP from one of its
 * addresses may (FastCGI specification, section 3.2).
 */
export function webServerTest(addresses = ""): (socket: BareSocket) => boolean {
  if (addresses.trim() === "") return () => true;
  const { BlockList, isIP } = builtin("node:net");
  const familyOf = (address: string): "ipv4" | "ipv6" => (isIP(address) === 6 ? "ipv6" : "ipv4");
  // It knows each way to write an address, such as ::ffff:127.0.0.1.
  const listed = new BlockList();
  for (const address of addresses.match(/[^\s,]+/g) ?? []) {
    if (isIP(address)) listed.addAddress(address, familyOf(address));
    else writeStandardError(`FCGI_WEB_SERVER_ADDRS has “${address}”, which is not an IP address\n`);
  }

  return ({ remoteAddress }) => {
    if (remoteAddress && listed.check(remoteAddress, familyOf(remoteAddress))) return true;
    const peer = remoteAddress ?? "a Unix socket";
    writeStandardError(`Closed a FastCGI connection: FCGI_WEB_SERVER_ADDRS does not list ${peer}\n`);
    return false;
  };
}
