import { readFileSync } from "node:fs";
import { join } from "node:path";
import { runCgi, scratch, writeScript } from "../tests/support/programs.ts";
import { deployedApp } from "./cgi-call.ts";

export const SUM = "FirstNumber=54&SecondNumber=22";

/**
 * Installs the Perl version of an app, as FastCGI if the path ends in `.fcgi`. It gets the frame of our own page, so
 * that both send as much. `floats` makes addup do less work than ours: its sums are then inexact.
 */
export async function perlPeer(name: string, path: string, { floats = false } = {}): Promise<string> {
  const { body } = await runCgi(await deployedApp(name), {
    query: SUM,
    variables: { CGI_DATA_DIR: scratch() },
  });
  const [, top, bottom] = /^(.*<\/h1>\n).*(<\/main>.*)$/s.exec(body) ?? [];
  if (top === undefined || bottom === undefined) throw new Error(`The page of ${name} has no heading`);

  const isFast = path.endsWith(".fcgi");
  return writeScript(
    path,
    `#!/usr/bin/perl
use strict;
use warnings;
use ${isFast ? "CGI::Fast" : "CGI"};
use CGI::Carp;
use constant EXACT => ${floats ? 0 : 1};
chomp(my $top = <<'END');\n${top}\nEND
chomp(my $bottom = <<'END');\n${bottom}\nEND
${readFileSync(join(import.meta.dirname, `peers/${name}.pl`), "utf8")}
${isFast ? "while (my $query = CGI::Fast->new) { answer($query) }" : "answer(CGI->new);"}
`,
  );
}
