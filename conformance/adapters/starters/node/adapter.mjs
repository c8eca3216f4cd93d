// A clausewise adapter. Fill in `answer`; the rest speaks the protocol.

const [NAME, VERSION] = ["my-implementation", "0.1"];
const LANGUAGE = "qcl";
const FEATURES = ["sem_arith"]; // The language's options that your implementation has on.
const DECIMAL = false; // Whether the language's numbers are exact decimals.

/**
 * Parses `source` when `op` is "parse"; runs it on `input` (or undefined) when it is "eval".
 * Returns {accepted: true} for a parse, {value: ...} for an eval, or
 * {error: {phase: "syntax" or "static" or "runtime" or "limit", message: "..."}}.
 * An integer is a bigint, a float a number, and an exact decimal {$number: "0.1"}.
 * An exception that escapes counts as a crash.
 */
// eslint-disable-next-line no-unused-vars
async function answer({ op, source, input }) {
  return { unsupported: "not written yet" };
}

/** JSON.parse would round numbers and lose `1.0`, so each is first put in a tag, as text. */
function tagNumber(token) {
  if (token.startsWith('"')) return token;
  const isInt = /^-?\d+$/.test(token) && BigInt.asIntN(64, BigInt(token)) === BigInt(token);
  return JSON.stringify({ [DECIMAL ? "$number" : isInt ? "$int" : "$float"]: token });
}

/** Turns tagged integers and floats into bigint and number. Other `$` values stay as they are. */
function decode(value, isPlain = false) {
  if (value === null || typeof value !== "object") return value;
  if (Array.isArray(value)) return value.map((item) => decode(item));
  const entries = Object.entries(value);
  const tag = entries.length === 1 && !isPlain && entries[0][0];
  if (tag === "$int") return BigInt(value.$int);
  if (tag === "$float") return Number(value.$float.replace("inf", "Infinity"));
  return Object.fromEntries(entries.map(([key, item]) => [key, decode(item, tag === "$object")]));
}

function encode(_key, value) {
  if (typeof value !== "bigint" && typeof value !== "number") return value;
  const tag = DECIMAL ? "$number" : typeof value === "bigint" ? "$int" : "$float";
  return { [tag]: String(value).replace("Infinity", "inf") };
}

async function respond(line) {
  const { id, op, source, features = FEATURES } = JSON.parse(line);
  const languages = { [LANGUAGE]: { features: FEATURES } };
  if (op === "hello") return { id, protocol: 1, name: NAME, version: VERSION, languages };
  if (String([...features].sort()) !== String([...FEATURES].sort())) {
    return { id, unsupported: "it has other features on" };
  }
  const { input } = JSON.parse(line.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g, tagNumber));
  const { value, calls, ...rest } = await answer({ op, source, input: decode(input) });
  return { id, ...rest, ...JSON.parse(JSON.stringify({ value, calls }, encode)) };
}

console.log = console.error; // A stray console.log() only logs.
let unread = "";
// Only a line feed ends a request; readline may also split at U+2028.
for await (const chunk of process.stdin.setEncoding("utf8")) {
  const lines = (unread + chunk).split("\n");
  unread = lines.pop();
  for (const line of lines) process.stdout.write(JSON.stringify(await respond(line)) + "\n");
}
