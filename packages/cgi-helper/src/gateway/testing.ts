export { callApp, type TestRequest, type TestResponse } from "./call-app.ts";
export { browse, type TestBrowser, type TestPage } from "./browse.ts";
