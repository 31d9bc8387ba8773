import { expect, test } from "vitest";
import { parseRequest } from "./parse-request.ts";

test.each(["città", "Р", "加"])("the unquoted name %s arrives whole, and so does the rest", (name) => {
  const part = (disposition) => `--b\r\nContent-Disposition: form-data; ${disposition}\r\n\r\nZoë\r\n`;
  const body = `${part(`name=${name} `)}${part('name="é"')}${part(`name=${name}; filename=${name}`)}--b--\r\n`;
  const request = parseRequest({ CONTENT_TYPE: "multipart/form-data; boundary=b" }, Buffer.from(body));
  expect([...request.form]).toEqual([
    [name, "Zoë"],
    ["é", "Zoë"],
  ]);
  expect(request.uploads).toMatchObject([{ name, filename: name }]);
});
