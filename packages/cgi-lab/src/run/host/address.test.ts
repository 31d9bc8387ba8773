import { expect, test } from "vitest";
import { readAddress } from "./address.ts";

test.each([
  ["/cgi-bin/a.cgi?x=/y", { scriptName: "/cgi-bin/a.cgi", pathInfo: "" }],
  ["/cgi-bin/a.cgi/b.cgi/c%20d/", { scriptName: "/cgi-bin/a.cgi", pathInfo: "/b.cgi/c d/" }],
  ["//x/../cgi-bin/./a.cgi", { scriptName: "/cgi-bin/a.cgi", pathInfo: "" }],
  ["/folder/", { scriptName: "/folder", pathInfo: "/" }],
  ["/", { scriptName: "/", pathInfo: "/" }],
  ["/../a.cgi", { status: 400 }],
  ["/a%zz", { status: 400 }],
  ["/a.cgi%2fb", { status: 404 }],
])("%s is read as %j", (target, expected) => {
  expect(readAddress(target, (path) => path.endsWith(".cgi"))).toMatchObject(expected);
});
