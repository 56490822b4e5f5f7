package dev.bitloom.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bitloom.transport.DemuxDiscard;
import dev.bitloom.transport.SectionFilter;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckerTest {
  private static final Rule SHORT = Rule.error("acme.short", "Acme 1, 2.3", "A section is short");

  private static final String BAD_BLOCK =
      "3C {B 0002 C1 00 00 11 03 1003 00000007 FF 00 {2 0001 00 FF 0000 AA}}";

  /** A PMT and an INT that agree on a version, which is 0 or 1. */
  private static final String VERSIONS =
      CarouselScripts.PAT
          + IntStream.range(0, 2)
              .mapToObj(
                  v ->
                      "$pmt%d = 02 {B 0001 C%X 00 00 FFFF F000 05 E102 {F 66 {1 000B {1 FFF000 01 E%d}}}}; $int%d = 4C {D 01 0F C%X 00 00 FFF000 00 F000};"
                          .formatted(v, 2 * v + 1, v, v, 2 * v + 1))
              .collect(Collectors.joining());

  private static byte[] stream(String text) {
    return new Script("", text).kept();
  }

  @Test
  void repeatsAreGroupedUnderTheFirstPlace() {
    CheckReport report =
        Script.check(stream("wait 3; 5 x 0101: " + BAD_BLOCK + "; 0102: " + BAD_BLOCK));

    assertThat(report.findings())
        .map(each -> each + " x" + each.count())
        .containsExactly(
            "block-section at PID 0x0101, packet 3, table_id_extension: is 0x02, not 0x01 x5",
            "block-section at PID 0x0102, packet 8, table_id_extension: is 0x02, not 0x01 x1");
  }

  @Test
  void pastTheLimitEachRuleStillShows() {
    byte[] stream =
        stream(
            "0101: "
                + BAD_BLOCK
                + "; 0102: "
                + BAD_BLOCK
                + "; 0103: "
                + BAD_BLOCK.replace("11 03", "11 04"));
    CheckReport report = Script.check(Checker.builder().maxFindings(1), stream);

    assertThat(Script.ids(report)).containsExactly("block-section", "download-message");
    assertThat(report.findingsLeftOut()).isEqualTo(2);
  }

  @Test
  void tablesOverTheLimitAreOwnedUpTo() {
    CheckReport report =
        Script.check(Checker.builder().maxTableBytes(300), CarouselScripts.DATA.kept());

    assertThat(report.findings()).isEmpty();
    assertThat(report.notChecked()).containsKey("some tables were over the memory limit");
  }

  @Test
  void anUpdateMayReachOneTableBeforeAnother() {
    String before = VERSIONS + "3 x 0100: $pmt0, 0102: $int0; 0102: $int1; 2 x 0100: $pmt0;";

    assertThat(Script.check(stream(before)).findings()).isEmpty();
    assertThat(Script.check(stream(before + "3 x 0100: $pmt1, 0102: $int1")).findings()).isEmpty();
  }

  @Test
  void aContradictionThatLastedIsFoundThoughItWasMended() {
    byte[] stream = stream(VERSIONS + "4 x 0100: $pmt0, 0102: $int1; 3 x 0100: $pmt1, 0102: $int1");

    assertThat(Script.ids(Script.check(stream))).containsExactly("int-version");
  }

  @Test
  void aLostSectionExcusesALongWait() {
    CheckReport report =
        Script.check(stream(VERSIONS + "0102: $int0; wait 3100; lose 0102; 0102: $int0"));

    assertThat(report.findings()).isEmpty();
    assertThat(report.transmissionErrors()).isEqualTo(Map.of(DemuxDiscard.CONTINUITY_GAP, 1L));
  }

  @Test
  void aDuplicatePacketIsNoLossButItsCounterOnOtherBytesIs() {
    byte[] twice = stream("2 x packet 47010110 AA");
    twice[188 + 3] = twice[3];
    assertThat(Script.check(twice).transmissionErrors()).isEmpty();

    twice[188 + 4] = 0;
    assertThat(Script.check(twice).transmissionErrors()).containsKey(DemuxDiscard.CONTINUITY_GAP);
  }

  @Test
  void withoutTimeItSaysSo() {
    CheckReport report = Script.check(Checker.builder(), StreamScripts.IP.broken("int-repetition"));

    assertThat(report.findings()).isEmpty();
    assertThat(report.timeSource()).isEqualTo(TimeSource.NONE);
    assertThat(report.notChecked().get("there is neither a PCR nor a bit rate"))
        .map(Rule::id)
        .contains("int-repetition", "main-buffer-overflow");
  }

  @ParameterizedTest
  @CsvSource({"29, 10, false", "32, 10, true", "32, 90, false"})
  void thePcrGivesTheTimeUnlessItJumps(int seconds, String flags, boolean late) {
    var text = new StringBuilder(VERSIONS);
    for (int second = 0; second <= seconds + 1; second++) {
      long base = ((1L << 33) + (second - 3) * 90_000L) % (1L << 33); // It wraps on the way.
      text.append(
          "packet 47020020 B7 %s %012X;"
              .formatted(second == 9 ? flags : "10", base << 15 | 0x7E00));
      text.append(second == 0 || second == seconds ? "0102: $int0;" : "wait 1;");
    }
    CheckReport report = Script.check(Checker.builder(), stream(text.toString()));

    assertThat(report.timeSource()).isEqualTo(TimeSource.PCR);
    assertThat(Script.ids(report)).isEqualTo(late ? List.of("int-repetition") : List.of());
  }

  @Test
  void anotherTeamAddsARule() {
    byte[] stream = stream("wait 1; 0200: E1 {B 0000 C1 00 00 AABBCC}");

    assertThat(
            Script.check(Checker.builder().add(new ShortSections(List.of(SHORT))), stream)
                .findings())
        .map(Finding::toString)
        .containsExactly("acme.short at PID 0x0200, packet 1, section_length: is long");
    assertThat(
            Script.check(
                    Checker.builder().add(new ShortSections(List.of(SHORT))).ignore("acme.short"),
                    stream)
                .findings())
        .isEmpty();
    assertThatThrownBy(
            () -> Script.check(Checker.builder().add(new ShortSections(List.of())), stream))
        .hasMessage("no check lists the rule acme.short");
  }

  @Test
  void wrongUseIsRefused() {
    assertThatThrownBy(() -> Checker.builder().ignore("nothing").build())
        .hasMessage("no rule has the id 'nothing'");
    assertThatThrownBy(
            () -> Checker.builder().add(new ShortSections(List.of(SHORT, SHORT))).build())
        .hasMessage("two rules have the id acme.short");
    assertThatThrownBy(() -> Rule.error("Not An Id", "", "")).hasMessageContaining("Not An Id");
    assertThatThrownBy(() -> new Checker().onPackets(new byte[9], 0, 9))
        .hasMessageContaining("not whole packets");
  }

  private record ShortSections(List<Rule> rules) implements Check {
    @Override
    public void start(CheckContext context) {
      context
          .sections()
          .subscribe(
              SectionFilter.onEveryPid().withTableId(0xE1),
              (pid, bytes, offset, length) -> {
                if (length > 12) {
                  context.report(SHORT, context.sectionPlace(pid), "section_length", "is long");
                }
              });
    }
  }
}
