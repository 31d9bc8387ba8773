// Checks types in a thread of its own, so that no verdict waits for it. The libraries' files are parsed only once.
const { relative, sep } = require("node:path");
const { parentPort, workerData } = require("node:worker_threads");

const { typescript, root, settings } = workerData;
const ts = require(typescript);
const { options, fileNames } = ts.parseJsonConfigFileContent(
  { ...JSON.parse(settings), include: [] },
  ts.sys,
  root,
);
const host = ts.createCompilerHost(options);
const parsed = new Map();

host.getSourceFile = (path, version) => {
  const text = host.readFile(path);
  if (text === undefined) return undefined;
  if (parsed.get(path)?.text !== text) parsed.set(path, ts.createSourceFile(path, text, version));
  return parsed.get(path);
};

function describe({ file, start, messageText }) {
  const { line } = file.getLineAndCharacterOfPosition(start);
  const place = `${relative(root, file.fileName).replaceAll(sep, "/")}, line ${line + 1}`;
  const code = file.text.slice(file.getLineStarts()[line], file.getLineEndOfPosition(start)).trim();
  return `${place}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}\n    ${code}`;
}

parentPort.on("message", (files) => {
  // A plain program may import nothing, and is a module all the same.
  const asModules = { ...options, moduleDetection: ts.ModuleDetectionKind.Force };
  const program = ts.createProgram([...files, ...fileNames], asModules, host);
  const own = files.flatMap((path) => program.getSourceFile(path) ?? []);
  parentPort.postMessage(own.flatMap((file) => program.getSemanticDiagnostics(file)).map(describe));
});
