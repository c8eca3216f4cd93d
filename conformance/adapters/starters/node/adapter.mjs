// A clausewise adapter. Fill in `answer`; the rest speaks the protocol.

const [NAME, VERSION] = ["my-implementation", "0.1"];
const LANGUAGE = "qcl";
const EDITION = null; // The edition that you follow, in a language that has editions.
const FEATURES = ["sem_arith"]; // The language's options that your implementation can turn on.

// What the protocol means when a request does not say. Leave these as they are.
const DEFAULT_FEATURES = ["sem_arith"];
const DEFAULT_EDITION = null;
const DECIMAL = false; // Whether the language's numbers are exact decimals.

/**
 * Parses `source` when `op` is "parse"; runs it on `input` (or undefined) when it is "eval".
 *
 * A parse gives {"accepted": true}. Either may give {"error": {"phase": "syntax", "message":
 * "..."}}, where the phase may also be "static", "runtime" or "limit".
 *
 * SHAPES
 *
 * An integer is a bigint, a float a number, and an exact decimal {$number: "0.1"}.
 * An exception that escapes counts as a crash.
 */
// eslint-disable-next-line no-unused-vars
async function answer({ op, source, input, features, edition }) {
  // Delete this once you turn on exactly `features`, a sorted list.
  if (String(features) !== String(DEFAULT_FEATURES)) return { unsupported: "features" };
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

/** JSON text in which no number is rounded, and an integer stays apart from a float. */
function encode(value) {
  if (typeof value === "bigint") return String(value);
  if (typeof value === "number") {
    return JSON.stringify({ [DECIMAL ? "$number" : "$float"]: String(value).replace("Infinity", "inf") });
  }
  if (value === null || typeof value !== "object") return JSON.stringify(value ?? null);
  if (Array.isArray(value)) return `[${value.map(encode)}]`;
  return `{${Object.keys(value).map((key) => `${JSON.stringify(key)}:${encode(value[key])}`)}}`;
}

async function respond(line) {
  const request = JSON.parse(line);
  const { id, op, source, features = DEFAULT_FEATURES, edition = DEFAULT_EDITION } = request;
  const languages = { [LANGUAGE]: { features: FEATURES, edition: EDITION } };
  if (op === "hello") return JSON.stringify({ id, protocol: 1, name: NAME, version: VERSION, languages });
  const input = decode(JSON.parse(line.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g, tagNumber)).input);
  // The number of a row is a count, and no decimal.
  if (DECIMAL && Array.isArray(input?.repeat)) input.repeat = request.input.repeat;
  const { value, calls, ...rest } = await answer({ op, source, input, features: [...features].sort(), edition });
  const exact = Object.entries({ value, calls }).filter(([, part]) => part !== undefined);
  const head = JSON.stringify({ ...rest, id }).slice(0, -1);
  return `${[head, ...exact.map(([key, part]) => `"${key}":${encode(part)}`)]}}`;
}

console.log = console.error; // A stray console.log() only logs.
let unread = "";
// Only a line feed ends a request; readline may also split at U+2028.
for await (const chunk of process.stdin.setEncoding("utf8")) {
  const lines = (unread + chunk).split("\n");
  unread = lines.pop();
  for (const line of lines) process.stdout.write((await respond(line)) + "\n");
}
