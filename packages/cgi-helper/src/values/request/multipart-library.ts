// A module of its own, so that the library is evaluated only for a multipart request.
export { parseMultipart } from "@remix-run/multipart-parser";
