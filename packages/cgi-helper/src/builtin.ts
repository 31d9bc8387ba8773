interface Builtins {
  "node:http": typeof import("node:http");
  "node:module": typeof import("node:module");
  "node:net": typeof import("node:net");
  "node:stream": typeof import("node:stream");
  "node:tty": typeof import("node:tty");
  "node:util": typeof import("node:util");
}

/** Loads one of Node's modules when it is first needed. An `import` would make every request pay for it. */
export function builtin<Name extends keyof Builtins>(name: Name): Builtins[Name] {
  // A built executable is CommonJS and has `require`; Node 18 has no getBuiltinModule.
  const load = "getBuiltinModule" in (process as object) ? process.getBuiltinModule.bind(process) : require;
  return load(name) as Builtins[Name];
}
