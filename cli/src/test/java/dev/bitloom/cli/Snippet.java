package dev.bitloom.cli;

import java.net.URI;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.SimpleJavaFileObject;

/**
 * A page's block of Java as a compilation unit, with the page's line numbers.
 *
 * <p>A block holds whole types, which the page's other blocks can use; or the rows of a
 * declaration; or test methods; or statements. Free names come from {@link StandIns}, or from a
 * comment {@code <!-- given … -->} above the block, which holds imports, and fields or earlier
 * rows.
 */
final class Snippet extends SimpleJavaFileObject {
  private static final String GIVEN = "given";
  private static final Pattern IMPORT = Pattern.compile("\\bimport [\\w. *]+;");
  private static final Pattern TYPE =
      Pattern.compile("(?m)^(@.* )?(public |final )*(interface|class|record|enum) ");

  private final Page.Block block;
  private final String imports;

  Snippet(Page.Block block, String imports) {
    super(URI.create("page:///" + block.page().file().getFileName()), Kind.SOURCE);
    this.block = block;
    this.imports = imports;
  }

  @Override
  public String getCharContent(boolean ignoreEncodingErrors) {
    String comment = block.comment().replace('\n', ' ');
    String given = comment.startsWith(GIVEN) ? comment.substring(GIVEN.length()) : "";
    String ownImports =
        IMPORT
            .matcher(given + block.code())
            .results()
            .map(MatchResult::group)
            .collect(Collectors.joining());
    String page = block.page().file().getFileName().toString().replaceAll("\\W", "_");
    return "package docs.%s; %s %s".formatted(page, imports, ownImports)
        + wrap(withoutImports(given), withoutImports(block.code()));
  }

  /** Lets one block hold several public types. */
  @Override
  public boolean isNameCompatible(String simpleName, Kind kind) {
    return kind == Kind.SOURCE && !simpleName.endsWith("-info");
  }

  private String wrap(String given, String code) {
    String form;
    String standIns = "class Line%1$d extends " + StandIns.class.getName();
    if (TYPE.matcher(code).find()) {
      form = "%2$s %3$s";
    } else if (code.stripLeading().startsWith("@Test")) {
      form = standIns + " { %2$s %3$s }";
    } else if (code.stripLeading().startsWith("@")) {
      form = "@Structure interface Line%1$d { %2$s %3$s }";
    } else {
      form = standIns + " { %2$s void run() throws Exception { %3$s } }";
    }
    return String.format(
        Locale.ROOT, form, block.line(), given, "\n".repeat(block.line() - 1) + code);
  }

  private static String withoutImports(String code) {
    return IMPORT.matcher(code).replaceAll("");
  }
}
