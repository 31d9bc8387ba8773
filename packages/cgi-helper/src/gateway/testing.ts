export { callApp, type TestRequest, type TestResponse } from "./call-app.ts";
