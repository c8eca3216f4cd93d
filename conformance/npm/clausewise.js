#!/usr/bin/env node
// Runs the binary from the package for this platform.
import { spawn } from "node:child_process";
import { createRequire } from "node:module";

const name = `clausewise-${process.platform}-${process.arch}`;
const file = process.platform === "win32" ? "clausewise.exe" : "clausewise";

function fail(cause) {
  console.error(`error: ${cause}`);
  process.exit(2);
}

let binary;
try {
  binary = createRequire(import.meta.url).resolve(`${name}/${file}`);
} catch {
  fail(`the binary is in the package ${name}, which is not installed; install it beside this one`);
}

const child = spawn(binary, process.argv.slice(2), { stdio: "inherit" });
// The binary prints what it has found before it ends. A terminal sends it Ctrl-C by itself, and a
// second one would cut that short.
process.on("SIGINT", () => {});
process.on("SIGTERM", () => child.kill("SIGTERM"));
child.on("error", (error) => fail(`cannot start ${binary}: ${error.message}`));
child.on("exit", (code) => process.exit(code ?? 2));
