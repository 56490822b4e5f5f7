package com.example.tables;

import dev.bitloom.check.Check;
import dev.bitloom.check.CheckContext;
import dev.bitloom.check.Rule;
import dev.bitloom.transport.SectionFilter;
import java.util.List;

/** Another team's rule, which quotes the stream. */
public final class NoTableE7 implements Check {
  private static final Rule RULE = Rule.error("acme.no-table-e7", "Acme 1, 2", "It is not sent");

  @Override
  public List<Rule> rules() {
    return List.of(RULE);
  }

  @Override
  public void start(CheckContext context) {
    context
        .sections()
        .subscribe(
            SectionFilter.onEveryPid().withTableId(0xE7),
            (pid, bytes, offset, length) ->
                context.report(
                    RULE,
                    context.sectionPlace(pid),
                    "table_id",
                    "holds " + (char) bytes[offset + 8]));
  }
}
