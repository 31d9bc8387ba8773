import { callApp } from "cgi-helper/testing";
import { expect, test } from "vitest";
import environ from "./main.ts";

test("under a server it hides all but CGI, HTTP and well-known variables", async () => {
  const hidden = ["HTTP_COOKIE", "HTTP_PROXY", "HTTP_X_API_KEY", "REDIRECT_HTTP_AUTHORIZATION", "AWS_REGION"];
  const variables = Object.fromEntries([...hidden, "HTTP_REFERER", "REMOTE_ADDR"].map((name) => [name, "x"]));
  const { environment } = JSON.parse(
    (await callApp(environ, { variables, headers: { Accept: "application/json" } })).body,
  );
  expect(Object.keys(environment).filter((name) => environment[name] === "(hidden)")).toEqual(hidden.sort());
});

test("it explains each CGI variable", async () => {
  expect((await callApp(environ)).body).toMatch(/QUERY_STRING<\/code> <small>What follows the \?/);
});
