import { expect, test } from "vitest";
import { callApp } from "../gateway/testing.ts";
import { cgi, upload, validate } from "../index.ts";
import { sniffType } from "./file-type.ts";

const HEIC = "\0\0\0\x18ftypheic\0\0\0\0mif1heic";

test.each([
  [HEIC, "image/heic"],
  ["\0\0\0\x18ftypmif1\0\0\0\0mif1heix", "image/heic"],
  ["\0\0\0\x18ftypmif1\0\0\0\0mif1avif", "image/avif"],
  ["\0\0\0\x14ftypisom\0\0\0\0mp41heic", "application/octet-stream"],
  ["\r\n%PDF-1.4", "application/pdf"],
  ["\xef\xbb\xbf %PDF-1.7", "application/pdf"],
  ["A PDF starts with %PDF-1.4", "text/plain"],
])("%j is %s", (start, type) => expect(sniffType(Buffer.from(start, "latin1"))).toBe(type));

test.each([
  [["image/*"], 422],
  [["image/*", "image/heic"], 200],
])("with the types %j a HEIC photo gets %i", async (types, status) => {
  const app = cgi(({ form }) => validate(form, { photo: upload({ types }) })?.photo.type);
  const body = `--b\r\nContent-Disposition: form-data; name=photo; filename=a\r\n\r\n${HEIC}\r\n--b--\r\n`;
  const headers = { "Content-Type": "multipart/form-data; boundary=b" };
  expect((await callApp(app, { body, headers })).status).toBe(status);
});
