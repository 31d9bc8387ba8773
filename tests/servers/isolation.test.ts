import { execFileSync } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { bundle } from "../../packages/cgi-lab/src/run/build/bundle.ts";
import { findApp, labRoot } from "../../packages/cgi-lab/src/base/lab.ts";
import { bubblewrap } from "../../packages/instructor/src/sandbox/bubblewrap.ts";
import { copyOfProject } from "../support/command.ts";
import { finished, isRoot, NODE_PATH, run, scratch, start, until, writeScript } from "../support/programs.ts";

const SECRET = "the-teachers-secret";
const PROGRAM = 'import { cgi } from "cgi-helper";\nexport default cgi(() => String(found));\n';
const USERS = [
  { who: "the user who runs the tests" },
  ...(isRoot ? [{ who: "an ordinary user", uid: 4321 }] : []),
];

/** The processes of this machine that have `word` among their arguments. */
function processesWith(word) {
  return fs.readdirSync("/proc").filter((id) => {
    try {
      return fs.readFileSync(`/proc/${id}/cmdline`, "latin1").split("\0").includes(word);
    } catch {
      return false;
    }
  });
}

describe.each(USERS)("as $who", ({ uid }) => {
  let root = labRoot;

  // The checkout may lie where that user cannot read it.
  beforeAll(() => {
    if (!uid) return;
    root = join(scratch(), "lab");
    execFileSync("cp", ["-a", labRoot, root]);
    execFileSync("chmod", ["-R", "a+rX", root]);
  });

  /** A teacher's home, closed to others, with a secret, a submission and the temporary folder in it. */
  function newHome(files = {}) {
    const home = scratch();
    const all = { "secret.txt": SECRET, "tmp/.keep": "", "class/ada/.keep": "", ...files };
    for (const [name, text] of Object.entries(all)) writeScript(join(home, name), text);
    if (uid)
      for (const name of ["", ...fs.readdirSync(home, { recursive: true })])
        fs.chownSync(join(home, name), uid, uid);
    fs.chmodSync(home, 0o700);
    return home;
  }

  function startIn(home, order, { node = process.execPath, first = "" } = {}) {
    const whole = JSON.stringify({ project: root, submission: join(home, "class/ada"), ...order });
    const words = [node, "--import", "tsx", "tests/support/in-sandbox.ts", whole];
    const env = { PATH: NODE_PATH, HOME: home, TMPDIR: join(home, "tmp"), TSX_DISABLE_CACHE: "1" };
    return start("bash", ["-c", `${first}\nexec "$@"`, "-", ...words], { cwd: root, env, uid, gid: uid });
  }

  async function inSandbox(home, order, options) {
    const { stdout, stderr, code } = await finished(startIn(home, order, options));
    expect(code, stderr).toBe(0);
    expect(fs.readdirSync(join(home, "tmp")).filter((name) => name.startsWith("cgi-lab"))).toEqual([]);
    return JSON.parse(stdout);
  }

  test("a script keeps its own files, and sees and changes none of the teacher's", async () => {
    const home = newHome({ "class/bob/work.pl": SECRET });
    const paths = [
      join(home, "secret.txt"),
      join(home, "class/bob/work.pl"),
      join(root, "apps/addup/checks.ts"),
    ];
    const [own, reading, writing, inherited] = await inSandbox(
      home,
      {
        scripts: [
          "echo kept > data && chmod 600 data script && cat data && whoami",
          paths.map((path) => `cat '${path}'`).join("\n"),
          `echo spoilt > '${paths[1]}'`,
          "bash -c 'cat <&40'",
        ],
      },
      { first: `exec 40< '${paths[0]}'` },
    );
    expect(own).toMatchObject({ stdout: "kept\nstudent\n", files: ["data", "script"] });
    expect(reading.stdout).toBe("");
    expect(reading.stderr.match(/No such file/g)).toHaveLength(3);
    expect(writing.exitCode).not.toBe(0);
    expect(fs.readFileSync(paths[1], "utf8")).toBe(SECRET);
    expect(inherited).toMatchObject({ stdout: "", stderr: expect.stringContaining("Bad file descriptor") });
  });

  test("a script cannot become root in a user namespace of its own", async () => {
    const [{ stdout, stderr }] = await inSandbox(newHome(), { scripts: ["unshare -Ur id -u"] });
    expect([stdout, stderr]).toEqual(["", expect.stringContaining("unshare failed")]);
  });

  test("bubblewrap 0.6, which has no --size, isolates too, and a folder's size is watched", async () => {
    const old = `#!/bin/sh
      case " $* " in *" --version "*) echo bubblewrap 0.6.1; exit;; *" --size "*) exit 1;; esac
      exec /usr/bin/bwrap "$@"`;
    const home = newHome({ "bin/bwrap": old });
    const scripts = ["whoami", "for n in 1 2 3; do head -c 2000000 /dev/zero > $n; done; sleep 20"];
    const [who, disk] = await inSandbox(home, { scripts }, { first: `PATH='${home}/bin':$PATH` });
    expect([who.stdout, disk.stderr]).toEqual(["student\n", "It wrote more than 4 MiB. It was stopped."]);
  });

  test("a private folder among the system's files is covered up", async () => {
    const order = { scripts: ["ls /usr/share/doc/bubblewrap"] };
    const [[shown], [covered]] = [
      await inSandbox(newHome(), order),
      await inSandbox(newHome(), { ...order, privatePaths: ["/usr/share/doc/bubblewrap"] }),
    ];
    expect([shown.stdout === "", covered.stdout === ""]).toEqual([false, true]);
  });

  test("a script cannot reach a server that it reaches outside", async () => {
    let visits = 0;
    const server = createServer((socket) => (visits++, socket.end())).listen(0, "127.0.0.1");
    onTestFinished(() => server.close());
    await once(server, "listening");
    const script = `perl -MIO::Socket::INET -e 'IO::Socket::INET->new("127.0.0.1:${server.address().port}") or die $!'`;
    const [inside] = await inSandbox(newHome(), { scripts: [script] });
    expect([inside.stderr, visits]).toEqual([expect.stringContaining("Connection refused"), 0]);
    expect((await run("sh", ["-c", script])).code).toBe(0);
  });

  test("links that lead out and named pipes are gone before the grader looks", async () => {
    const home = newHome();
    const script = `touch data; ln -s data near; ln -s '${home}/secret.txt' far; ln -s .. up; mkfifo pipe
      mkdir closed; ln -s '${home}' closed/far; ln -s '${home}' "$(printf 'caf\\351')"; chmod 300 closed`;
    const [{ files }] = await inSandbox(home, { scripts: [script] });
    expect(files).toEqual(["closed", "data", "near", "script"]);
  });

  test("each limit stops a script, and the next starts afresh", async () => {
    const [memory, processes, files, disk, elsewhere, runner, next] = await inSandbox(newHome(), {
      scripts: [
        `for n in 1 2 3 4; do perl -e 'vec($x, 50_000_000, 8) = 1; sleep 20' & done; wait`,
        "for n in $(seq 40); do sleep 20 & done; wait",
        "touch $(seq 150); sleep 20",
        "for folder in . /tmp /dev/shm; do for n in 1 2 3; do head -c 2000000 /dev/zero > $folder/$n; done; done",
        "for folder in / /dev /etc; do test -w $folder && echo $folder; done",
        "kill -KILL $PPID; sleep 20",
        "ls /tmp/1 /dev/shm/1; head -c 3000000 /dev/zero > data",
      ],
    });
    expect(memory.stderr).toBe("It used more than 160 MiB of memory. It was stopped.");
    expect(processes.stderr).toBe("It started more than 30 processes. It was stopped.");
    expect(files.stderr).toBe("It made more than 100 files. It was stopped.");
    expect(disk.stderr.match(/No space left/g)).toHaveLength(3);
    expect(elsewhere.stdout).toBe("");
    expect(runner.stderr).toBe("It ended the process that started it.");
    expect(next).toMatchObject({ stdout: "", exitCode: 0 });
  });

  test("one sandbox serves on, until a script leaves something in it", async () => {
    const where = 'dirname "$PWD"';
    const results = await inSandbox(newHome(), { scripts: [where, `${where}; touch /tmp/left`, where] });
    const [first, second, third] = results.map(({ stdout }) => stdout);
    expect([second === first, third === first]).toEqual([true, false]);
  });

  test("a script has no powers, and is refused memory that no limit counts", async () => {
    const [powers, shared] = await inSandbox(newHome(), {
      scripts: [
        "grep -E '^(CapEff|NoNewPrivs)' /proc/self/status",
        "perl -e 'shmget(0, 4096, 0600) // die $!'",
      ],
    });
    expect(powers.stdout).toMatch(/^CapEff:\s0+\nNoNewPrivs:\s1\n$/);
    expect(shared.stderr).toContain("Function not implemented");
  });

  test("a process that has left its group ends with its request", async () => {
    const [, { stdout }] = await inSandbox(newHome(), {
      scripts: ["setsid sleep 25 > /dev/null 2>&1 & sleep 0.2", "cat /proc/[0-9]*/comm"],
    });
    expect(stdout).toContain("script");
    expect(stdout).not.toContain("sleep");
  });

  test("nothing runs on when the grader is killed", async () => {
    const seconds = `50.${process.pid}${uid ?? ""}`;
    const grader = startIn(newHome(), { scripts: [`setsid sleep ${seconds} & wait`] });
    await until(() => processesWith(seconds).length > 0, "the script");
    grader.kill("SIGKILL");
    await until(() => processesWith(seconds).length === 0, "its end");
    expect(processesWith(seconds)).toEqual([]);
  });

  test("an interpreter that is out of sight leaves the submission not marked", async () => {
    const home = newHome({ "bin/perl": "#!/bin/sh\n" });
    const [hidden, missing] = await inSandbox(home, {
      scripts: [`#!${home}/bin/perl\n`, "#!/no/such/perl\n"],
    });
    expect(hidden.NotMarked).toContain(`cannot see ${home}/bin/perl`);
    expect(missing.stderr).toContain("ENOENT");
  });

  test("TypeScript imports its own files and the libraries, and nothing else", async () => {
    const map = JSON.stringify({ version: 3, sources: ["../../secret.txt"], names: [], mappings: "AAAA" });
    const home = newHome({
      "class/bob/sum.ts": `export default "${SECRET}";`,
      "class/ada/sum.ts": 'export default "my own sum";',
      "class/ada/own.ts": `import found from "./sum.ts"; import "big.js"; import "dice-roller";\n${PROGRAM}`,
      "class/ada/classmate.ts": `import found from "../bob/sum.ts";\n${PROGRAM}`,
      "class/ada/teacher.ts": `import found from "../../secret.txt";\n${PROGRAM}`,
      "class/ada/solution.ts": `export { default } from "${root}/apps/addup/src/main.ts";`,
      "class/ada/link.ts": `import found from "./linked.ts";\n${PROGRAM}`,
      "class/ada/map.ts": `const found = 1;\n${PROGRAM}//# sourceMappingURL=data:application/json;base64,${btoa(map)}`,
    });
    fs.symlinkSync(join(home, "class/bob/sum.ts"), join(home, "class/ada/linked.ts"));
    const bundles = ["own", "map", "classmate", "teacher", "solution", "link"].map((name) => `${name}.ts`);
    const [own, mapped, ...refused] = await inSandbox(home, { bundles });
    expect(own.code).toContain("my own sum");
    expect(atob(/json;base64,(\S+)/.exec(mapped.code)[1])).not.toContain(SECRET);
    expect(refused).toEqual(
      Array(4).fill({ CompileError: expect.stringMatching(/resolve|find|not installed/i) }),
    );
  });

  test.each(["course", "course/node_modules/cgi-lab"])(
    "node, and the project as ~/%s, may lie in the home",
    async (place) => {
      const solution = `export { default } from "../../${place}/apps/addup/src/main.ts";`;
      const home = newHome({
        "class/ada/own.ts": `const found = 1;\n${PROGRAM}`,
        "class/ada/solution.ts": solution,
      });
      const [node, project] = [join(home, ".nvm/bin/node"), join(home, place)];
      fs.cpSync(process.execPath, node);
      fs.cpSync(copyOfProject(), project, {
        recursive: true,
        filter: (path) => !path.endsWith("/node_modules"),
      });
      for (const folder of ["", "packages/cgi-lab", "packages/cgi-helper", "packages/instructor"])
        fs.symlinkSync(join(root, folder, "node_modules"), join(project, folder, "node_modules"));

      const scripts = [`"$NODE" -p '6 * 7'; cat '${home}/secret.txt' '${project}/package.json'`];
      const [ran, own, stolen] = await inSandbox(
        home,
        { project, scripts, bundles: ["own.ts", "solution.ts"] },
        { node },
      );
      expect(ran.stdout).toBe("42\n");
      expect(own).toEqual({ code: expect.stringContaining("Built by cgi-lab") });
      expect(Object.keys(stolen)).toEqual(["CompileError"]);
    },
  );
});

test("an app is bundled in the sandbox just as it is outside", async () => {
  const { folder, main } = findApp("guestbook");
  const room = (await bubblewrap()).roomFor(folder);
  expect(await room.bundle(main)).toBe(await bundle(main));
});

test("a plain program in the sandbox can import proper-lockfile, with nothing installed beside it", async () => {
  const folder = scratch();
  const main = writeScript(
    join(folder, "main.ts"),
    'import { lock } from "proper-lockfile"; await lock("a");',
  );
  expect(await (await bubblewrap()).roomFor(folder).bundle(main)).toContain("contains proper-lockfile");
});
