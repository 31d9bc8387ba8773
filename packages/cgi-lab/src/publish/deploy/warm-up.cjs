// Runs a deployed executable for one request, under the host's own Node, and saves what V8 compiled for it.
// The request is made up, so it must have no effect: the program reaches only the files in the current folder, and
// has no network and no child processes. That guards against accidents; it is the user's own program.
const fs = require("node:fs");
const path = require("node:path");
const vm = require("node:vm");

const HARMLESS =
  /^(assert|async_hooks|buffer|crypto|events|os|path|querystring|stream|timers|url|util|zlib)\b/;
const TAKES_TWO_PATHS = /^(copyFile|cp|link|rename|symlink)Sync$/;

const [script, realCache, newCache] = process.argv.splice(2);
const folder = process.cwd();

class SavedScript extends vm.Script {
  constructor(source, options) {
    super(source, options);
    process.on("exit", () => {
      const bytecode = this.createCachedData();
      fs.writeFileSync(newCache, Buffer.concat([Buffer.from(source), bytecode, bytecode]));
    });
  }
}

function confined(name) {
  return (...args) => {
    const paths = args.slice(0, TAKES_TWO_PATHS.test(name) ? 2 : 1).filter((arg) => typeof arg !== "number");
    if (paths.every((each) => (path.resolve(each) + path.sep).startsWith(folder + path.sep)))
      return fs[name](...args);
    throw Object.assign(new Error("A warm-up reaches no files but its own"), { code: "EACCES" });
  };
}

/** Lets the loader read the executable, and gives it the cache of the request before, to add to. */
function readFileSync(file, options) {
  if (file === script) return fs.readFileSync(script, options);
  return confined("readFileSync")(file === realCache ? newCache : file, options);
}

// The helper reads its input with `read`. The other functions that take a callback are left out.
const fileFunctions = Object.keys(fs).filter((name) => name.endsWith("Sync") || name === "read");
const STAND_INS = {
  fs: {
    ...Object.fromEntries(fileFunctions.map((name) => [name, confined(name)])),
    readFileSync,
    constants: fs.constants,
  },
  vm: { Script: SavedScript },
};

function requireHarmless(id) {
  const name = id.replace(/^node:/, "");
  return STAND_INS[name] ?? (HARMLESS.test(name) ? require(id) : {});
}

for (const name of ["fetch", "WebSocket", "EventSource"]) delete globalThis[name];
if (process.getBuiltinModule) process.getBuiltinModule = requireHarmless;
process.kill = () => true;
process.argv[1] = path.join(folder, path.basename(script));

const scope = {
  exports: {},
  require: requireHarmless,
  module: { filename: script, path: path.dirname(script) },
  __filename: script,
  __dirname: path.dirname(script),
};
vm.compileFunction(fs.readFileSync(script, "utf8"), Object.keys(scope))(...Object.values(scope));
