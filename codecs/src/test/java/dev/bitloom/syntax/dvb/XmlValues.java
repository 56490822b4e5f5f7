package dev.bitloom.syntax.dvb;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bitloom.runtime.Bytes;
import dev.bitloom.testsupport.Corpus;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;

/** The values in the corpus's XML files in document order, and ours in the same form. */
public final class XmlValues {
  private static final Pattern VALUE = Pattern.compile("=\"([^\"]*)\"|>\\s*([^<\\s][^<]*)<");

  private XmlValues() {}

  /** Returns the values of each table with a name, less those of the elements to pass over. */
  public static List<List<String>> tables(String file, String name, String... undeclared) {
    String xml = new String(Corpus.bytes(file), UTF_8);
    for (String element : undeclared) {
      xml = element(element).matcher(xml).replaceAll("");
    }
    return element(name).matcher(xml).results().map(table -> values(table.group())).toList();
  }

  /** Flattens numbers, flags, text, bytes and rows of those. Empty bytes are not in the XML. */
  public static List<String> row(Object... values) {
    var row = new ArrayList<String>();
    for (Object value : values) {
      if (value instanceof List<?> list) {
        row.addAll(row(list.toArray()));
      } else if (!(value instanceof Bytes bytes && bytes.isEmpty())) {
        row.add(normalize(value.toString()));
      }
    }
    return row;
  }

  public static <T> List<String> each(Iterable<T> loop, Function<T, Object> values) {
    var rows = new ArrayList<String>();
    loop.forEach(entry -> rows.addAll(row(values.apply(entry))));
    return rows;
  }

  private static Pattern element(String name) {
    return Pattern.compile("(?s)<" + name + "\\b[^>]*/>|<" + name + "\\b.*?</" + name + ">");
  }

  private static List<String> values(String xml) {
    return VALUE
        .matcher(xml)
        .results()
        .map(value -> value.group(1) != null ? value.group(1) : value.group(2).strip())
        .map(XmlValues::normalize)
        .toList();
  }

  private static String normalize(String value) {
    if (value.matches("\\d{1,3}(,\\d{3})+")) {
      return value.replace(",", "");
    }
    if (value.matches("0x\\p{XDigit}+")) {
      return Long.decode(value).toString();
    }
    boolean hex = value.matches("\\p{XDigit}{2}((\\s+|:)\\p{XDigit}{2})++");
    return hex ? value.replaceAll("\\s", "").toLowerCase(Locale.ROOT) : value;
  }
}
