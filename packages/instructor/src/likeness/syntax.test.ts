import { LANGUAGES } from "@cgi-lab/cli/internal/run/host/languages.ts";
import { expect, test } from "vitest";
import { syntaxOf } from "./syntax.ts";

test.each(LANGUAGES.flatMap(({ extensions }) => extensions))(
  "a %s file runs, so it is compared",
  (extension) => {
    expect(syntaxOf(`work${extension}`, "").comments).not.toEqual([]);
  },
);
