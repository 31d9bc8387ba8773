// Preloaded into an executable. It numbers each call that changes the disk, and at step FAULT_STEP sends the process
// FAULT_SIGNAL. A write that is killed gets half done. Each step is written to standard error.
// eslint-disable-next-line @typescript-eslint/no-require-imports -- it must patch the module that a built executable requires
const fs = require("node:fs");

const { writeSync } = fs;
const say = (text) => writeSync(2, `${text}\n`);
const names = new Map();
let step = 0;
let depth = 0;

for (const call of ["mkdir", "rmdir", "open", "write", "writeFile", "fsync", "rename", "unlink", "readdir"]) {
  const real = fs[`${call}Sync`];
  fs[`${call}Sync`] = (target, ...rest) => {
    const name = names.get(target) ?? (target === 1 ? "reply" : target);
    const counts = depth === 0 && (name === "reply" || String(name).startsWith(process.env.CGI_DATA_DIR));
    if (counts) {
      say(`step ${++step} ${call} ${name}`);
      if (step === Number(process.env.FAULT_STEP)) strike(call, target, rest);
    }
    depth++;
    try {
      const result = real(target, ...rest);
      if (call === "open") names.set(result, target);
      return result;
    } finally {
      depth--;
    }
  };
}

function strike(call, descriptor, [content, , , position]) {
  if (process.env.FAULT_SIGNAL === "SIGKILL" && call.startsWith("write") && descriptor !== 1) {
    const bytes = Buffer.from(content);
    writeSync(descriptor, bytes, 0, bytes.length >> 1, position);
  }
  say("struck");
  process.kill(process.pid, process.env.FAULT_SIGNAL);
}
