// A clausewise adapter for Java 17 or later. Fill in `answer`; the rest speaks the protocol.

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.FutureTask;

public final class Adapter {
  static final String NAME = "my-implementation";
  static final String VERSION = "0.1";
  static final String LANGUAGE = "qcl";
  /** The edition that you follow, in a language that has editions. */
  static final String EDITION = null;
  /** The language's options that your implementation can turn on. */
  static final List<String> FEATURES = List.of("sem_arith");
  /** Those that the protocol turns on when a request lists none. Leave this as it is. */
  static final List<String> DEFAULT_FEATURES = List.of("sem_arith");
  /** The edition that a request means when it names none. Leave this as it is. */
  static final String DEFAULT_EDITION = null;
  /** Whether the language's numbers are exact decimals. */
  static final boolean DECIMAL = false;

  /**
   * Parses `source` when `op` is "parse"; runs it on `input` (or null) when it is "eval".
   *
   * <p>A parse gives {"accepted": true}. Either may give {"error": {"phase": "syntax", "message":
   * "..."}}, where the phase may also be "static", "runtime" or "limit".
   *
   * <p>
   * SHAPES
   *
   * <p>JSON is Map, List, String, Boolean and null. An integer is a Long, a float a Double, and an
   * exact decimal a BigDecimal. An exception that escapes counts as a crash.
   */
  static Map<String, Object> answer(
      String op, String source, Object input, Set<String> features, String edition)
      throws Exception {
    // Delete this once you turn on exactly `features`.
    if (!features.equals(Set.copyOf(DEFAULT_FEATURES))) return Map.of("unsupported", "features");
    return Map.of("unsupported", "not written yet");
  }

  static Map<String, Object> respond(Map<?, ?> request) throws Exception {
    if (request.get("op").equals("hello")) {
      Map<String, Object> support = new LinkedHashMap<>(Map.of("features", FEATURES));
      support.put("edition", EDITION);
      Map<String, Object> languages = Map.of(LANGUAGE, support);
      return Map.of("protocol", 1, "name", NAME, "version", VERSION, "languages", languages);
    }
    List<?> features = request.get("features") instanceof List<?> own ? own : DEFAULT_FEATURES;
    return answer(
        (String) request.get("op"),
        (String) request.get("source"),
        request.get("input"),
        Set.copyOf(features.stream().map(String::valueOf).toList()),
        request.get("edition") instanceof String edition ? edition : DEFAULT_EDITION);
  }

  static Void serve(PrintStream responses) throws Exception {
    var lines = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String line; (line = lines.readLine()) != null; ) {
      Map<?, ?> request = (Map<?, ?>) new Json(line).read(false);
      Map<String, Object> response = new LinkedHashMap<>(respond(request));
      response.put("id", request.get("id"));
      responses.println(Json.write(response));
      responses.flush();
    }
    return null;
  }

  public static void main(String[] arguments) throws Exception {
    PrintStream responses = System.out;
    System.setOut(System.err); // A stray println only logs.
    FutureTask<Void> work = new FutureTask<>(() -> serve(responses));
    new Thread(null, work, "adapter", 512L << 20).start(); // Some cases nest deeply.
    work.get();
  }

  /** The protocol's JSON, which the JDK has no reader for. Your own library will do as well. */
  static final class Json {
    private final String text;
    private int at;

    Json(String text) {
      this.text = text;
    }

    /** Turns tagged numbers into numbers, unless `isPlain`. Other `$` values stay as they are. */
    Object read(boolean isPlain) throws IOException {
      if (takes("null")) return null;
      if (takes("true")) return true;
      if (takes("false")) return false;
      if (takes("\"")) return string();
      if (takes("[")) {
        List<Object> items = new ArrayList<>();
        while (!takes("]")) items.add(read(false));
        return items;
      }
      if (takes("{")) {
        Map<String, Object> fields = new LinkedHashMap<>();
        while (!takes("}")) {
          String key = (String) read(false);
          fields.put(key, read(key.equals("$object") && !isPlain));
        }
        return isPlain || fields.size() != 1 ? fields : untagged(fields);
      }
      int start = at;
      while (at < text.length() && "+-.0123456789eE".indexOf(text.charAt(at)) >= 0) at++;
      if (at == start) throw new IOException("no JSON value at " + at);
      return number(text.substring(start, at));
    }

    private boolean takes(String token) {
      while (at < text.length() && " \t\r,:".indexOf(text.charAt(at)) >= 0) at++;
      boolean isNext = text.startsWith(token, at);
      if (isNext) at += token.length();
      return isNext;
    }

    private String string() {
      StringBuilder string = new StringBuilder();
      for (char next; (next = text.charAt(at++)) != '"'; string.append(next)) {
        if (next != '\\') continue;
        int escape = "\"\\/bfnrt".indexOf(text.charAt(at++));
        if (escape >= 0) next = "\"\\/\b\f\n\r\t".charAt(escape);
        else next = (char) Integer.parseInt(text.substring(at, at += 4), 16);
      }
      return string.toString();
    }

    private static Object number(String spelling) {
      if (DECIMAL) return new BigDecimal(spelling);
      boolean isLong = spelling.matches("-?\\d+") && new BigInteger(spelling).bitLength() < 64;
      return isLong ? (Object) Long.valueOf(spelling) : Double.valueOf(spelling);
    }

    private static Object untagged(Map<String, Object> fields) {
      if (fields.get("$int") instanceof String digits) return number(digits);
      if (fields.get("$number") instanceof String digits) return new BigDecimal(digits);
      if (fields.get("$float") instanceof String digits) {
        return Double.valueOf(digits.replace("inf", "Infinity"));
      }
      return fields;
    }

    static String write(Object value) {
      if (value instanceof Map<?, ?> fields) {
        StringJoiner json = new StringJoiner(",", "{", "}");
        fields.forEach((key, part) -> json.add(write(key.toString()) + ":" + write(part)));
        return json.toString();
      }
      if (value instanceof Collection<?> items) {
        StringJoiner json = new StringJoiner(",", "[", "]");
        items.forEach(item -> json.add(write(item)));
        return json.toString();
      }
      if (value instanceof String string) {
        StringBuilder json = new StringBuilder("\"");
        for (char own : string.toCharArray()) {
          boolean isPlain = own >= ' ' && own <= '~' && own != '"' && own != '\\';
          json.append(isPlain ? own : String.format("\\u%04x", (int) own));
        }
        return json + "\"";
      }
      if (value instanceof Double number && !Double.isFinite(number)) {
        return write(Map.of("$float", number.toString().replace("Infinity", "inf")));
      }
      return String.valueOf(value);
    }
  }
}
