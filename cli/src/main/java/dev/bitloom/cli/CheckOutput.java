package dev.bitloom.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.bitloom.check.CheckReport;
import dev.bitloom.check.Finding;
import dev.bitloom.check.Rule;
import dev.bitloom.check.Severity;
import dev.bitloom.io.InputReport;
import dev.bitloom.io.NetworkDiscard;
import dev.bitloom.io.TerminalText;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The result of {@code bitloom check}, as text and as JSON. */
final class CheckOutput {
  private static final int FORMAT_VERSION = 1;
  private static final int MOST_RULES_NAMED = 8;

  private final CheckReport report;
  private final Map<Enum<?>, Long> transmission = new LinkedHashMap<>();

  CheckOutput(CheckReport report, InputReport input) {
    this.report = report;
    transmission.putAll(input.discards());
    transmission.remove(NetworkDiscard.OTHER_FLOW);
    transmission.putAll(report.transmissionErrors());
  }

  void print(PrintWriter out) {
    for (Finding finding : report.findings()) {
      Rule rule = finding.rule();
      String repeats = finding.count() > 1 ? ", first of " + finding.count() : "";
      out.println(
          Json.name(rule.severity()) + " " + rule.id() + " at " + finding.place() + repeats);
      out.println("  " + TerminalText.escape(finding.field() + ": " + finding.message()));
      out.println("  " + rule.summary() + " (" + rule.clause() + ")");
    }
    if (report.findingsLeftOut() > 0) {
      out.println(report.findingsLeftOut() + " more departures from these rules are left out");
    }
    report
        .notChecked()
        .forEach(
            (reason, rules) ->
                out.println("Not fully checked, as " + reason + ": " + names(rules)));
    if (!transmission.isEmpty()) {
      out.println(
          "Transmission errors, which are no findings: " + InputReport.describe(transmission));
    }
    out.println(
        counted(report.count(Severity.ERROR), "error")
            + " and "
            + counted(report.count(Severity.WARNING), "warning")
            + " in "
            + (report.packets() > 0
                ? counted(report.packets(), "packet")
                : counted(report.sections(), "section")));
  }

  void write(JsonGenerator json) throws IOException {
    json.writeNumberField("format_version", FORMAT_VERSION);
    json.writeNumberField("errors", report.count(Severity.ERROR));
    json.writeNumberField("warnings", report.count(Severity.WARNING));
    json.writeNumberField("packets", report.packets());
    json.writeNumberField("sections", report.sections());
    json.writeStringField("time_source", Json.name(report.timeSource()));
    json.writeArrayFieldStart("findings");
    for (Finding finding : report.findings()) {
      write(json, finding);
    }
    json.writeEndArray();
    json.writeNumberField("findings_left_out", report.findingsLeftOut());
    json.writeArrayFieldStart("not_checked");
    for (var skipped : report.notChecked().entrySet()) {
      json.writeStartObject();
      json.writeStringField("reason", skipped.getKey());
      json.writeArrayFieldStart("rules");
      for (Rule rule : skipped.getValue()) {
        json.writeString(rule.id());
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    json.writeEndArray();
    Json.counts(json, "transmission_errors", transmission);
  }

  private static void write(JsonGenerator json, Finding finding) throws IOException {
    json.writeStartObject();
    json.writeStringField("rule", finding.rule().id());
    json.writeStringField("severity", Json.name(finding.rule().severity()));
    json.writeStringField("clause", finding.rule().clause());
    json.writeStringField("field", finding.field());
    if (finding.place().isBare()) {
      json.writeNumberField("section", finding.place().index());
    } else {
      json.writeNumberField("pid", finding.place().pid());
      json.writeNumberField("packet", finding.place().index());
    }
    json.writeNumberField("count", finding.count());
    json.writeStringField("message", finding.message());
    json.writeEndObject();
  }

  private static String names(List<Rule> rules) {
    return rules.size() > MOST_RULES_NAMED
        ? rules.size() + " rules, which --json lists"
        : rules.stream().map(Rule::id).collect(Collectors.joining(", "));
  }

  private static String counted(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
