// `node pack.mjs BINARY FOLDER` writes two npm packages to FOLDER: `clausewise`, which only starts
// the binary, and one that holds the binary for the platform that this runs on.
import { execFileSync, execSync } from "node:child_process";
import { chmodSync, copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

const PLATFORMS = ["linux-x64", "linux-arm64", "darwin-x64", "darwin-arm64", "win32-x64"];

if (process.argv.length !== 4) {
  console.error("usage: node pack.mjs BINARY FOLDER");
  process.exit(2);
}
const [binary, destination] = process.argv.slice(2).map((path) => resolve(path));
const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const version = execFileSync(binary, ["--version"], { encoding: "utf8" }).trim().split(" ")[1];
const platform = `${process.platform}-${process.arch}`;

function pack(manifest, program) {
  const folder = mkdtempSync(join(tmpdir(), "clausewise-"));
  const texts = ["README.md", "LICENSE-APACHE", "LICENSE-MIT"].map((name) => here(`../../${name}`));
  for (const file of [program, ...texts]) copyFileSync(file, join(folder, basename(file)));
  chmodSync(join(folder, basename(program)), 0o755);
  const whole = { version, license: "MIT OR Apache-2.0", ...manifest };
  writeFileSync(join(folder, "package.json"), JSON.stringify(whole, null, 2));
  const archive = execSync("npm pack --silent", { cwd: folder, encoding: "utf8" }).trim();
  mkdirSync(destination, { recursive: true });
  copyFileSync(join(folder, archive), join(destination, archive));
  rmSync(folder, { recursive: true });
  console.log(join(destination, archive));
}

pack(
  {
    name: "clausewise",
    description: "A conformance suite for QCL, FEL, FAQL, FlowSpec and the Qontinui DSL",
    type: "module",
    bin: { clausewise: "clausewise.js" },
    engines: { node: ">=18" },
    optionalDependencies: Object.fromEntries(PLATFORMS.map((own) => [`clausewise-${own}`, version])),
  },
  here("clausewise.js"),
);
pack(
  {
    name: `clausewise-${platform}`,
    description: `The clausewise binary for ${platform}`,
    os: [process.platform],
    cpu: [process.arch],
  },
  binary,
);
