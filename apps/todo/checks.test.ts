import { testChecks } from "@cgi-lab/cli/testing";
import checks from "./checks.ts";

testChecks(checks, import.meta.dirname);
