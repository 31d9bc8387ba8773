import { cgi, json, jsonFile } from "cgi-helper";

export default cgi(async (request) =>
  json(await jsonFile<string[]>("names.json", []).update((names) => [...names, request.text()])),
);
