package dev.bitloom.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Puts extreme values into well-formed JSON, which a change of bytes seldom does. */
final class JsonEdges {
  private static final Pattern MEMBER =
      Pattern.compile("(\"\\w+\"):\\[?(\"[^\"\\\\]*\"|\\d+|true|false)");

  private static final List<String> VALUES =
      List.of(
          "0",
          "-1",
          "1.5",
          "256",
          "8191",
          "65536",
          "2147483647",
          "9223372036854775807",
          "1e400",
          "null",
          "{}",
          "[]",
          "\"\"",
          "\".\"",
          "\"\\ud800\\u0000\"",
          "\"" + "ab".repeat(300) + "\"",
          "\"9223372036854775807s\"",
          "\"999999999999999d\"",
          "\"+999999999-12-31T23:59:59Z\"");

  private JsonEdges() {}

  /** Returns the texts with one value replaced: each key once, with each extreme. */
  static List<byte[]> of(List<byte[]> texts) {
    var keys = new HashSet<String>();
    var variants = new ArrayList<byte[]>();
    for (byte[] bytes : texts) {
      String text = new String(bytes, UTF_8);
      for (Matcher member = MEMBER.matcher(text); member.find(); ) {
        if (keys.add(member.group(1))) {
          String before = text.substring(0, member.start(2));
          String after = text.substring(member.end(2));
          VALUES.forEach(value -> variants.add((before + value + after).getBytes(UTF_8)));
        }
      }
    }
    return variants;
  }
}
