package dev.bitloom.language;

import static dev.bitloom.language.Wire.assertNeedsEveryByte;
import static dev.bitloom.language.Wire.assertWrites;
import static dev.bitloom.language.Wire.read;
import static dev.bitloom.testsupport.Hex.bytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bitloom.annotations.Bits;
import dev.bitloom.annotations.Default;
import dev.bitloom.annotations.Flag;
import dev.bitloom.annotations.Fragment;
import dev.bitloom.annotations.If;
import dev.bitloom.annotations.Include;
import dev.bitloom.annotations.Reserved;
import dev.bitloom.annotations.Section;
import dev.bitloom.annotations.Structure;
import dev.bitloom.annotations.Via;
import dev.bitloom.runtime.Bytes;
import dev.bitloom.runtime.Loop;
import dev.bitloom.runtime.OverflowException;
import java.time.Instant;
import org.junit.jupiter.api.Test;

class SectionsTest {
  @Fragment
  interface Versioned {
    @Reserved(2) @Bits(5) int versionNumber();
    @Flag @Default("true") boolean currentNext();
    @Bits(8) @Default int sectionNumber();
    @Bits(8) @Default("sectionNumber") int lastSectionNumber();
  }

  @Section(tableId = 0x00, privateIndicator = false, maxLength = 17)
  interface Pat extends Versioned {
    @Bits(16) int transportStreamId();
    @Include(Versioned.class) Loop<Program> programs();
  }

  @Structure
  interface Program {
    @Bits(16) int number();
    @Reserved(3) @Bits(13) int pid();
  }

  @Section(tableId = 0x3B, lastTableId = 0x3C, checksumIf = "!sectionSyntaxIndicator")
  interface Download {
    Bytes payload();
  }

  @Section(tableId = 0x70, syntaxIndicator = false, crc = false)
  interface Time {
    @Bits(40) @Via(Mjd.class) Instant time();
  }

  @Section(tableId = 0xFC, syntaxIndicator = false, crc = false, reservedBitsName = "sapType")
  interface Splice {
    int sapType();
    @If("sapType == 1") @Bits(8) int extra();
  }

  /** A date as MJD, and a time of day in BCD. */
  static final class Mjd {
    private static final int EPOCH = 40587;

    private Mjd() {}

    static Instant decode(long bits) {
      int clock = Integer.parseInt(Long.toHexString(bits & 0xFFFFFF));
      int seconds = clock / 10000 * 3600 + clock / 100 % 100 * 60 + clock % 100;
      return Instant.ofEpochSecond(((bits >> 24) - EPOCH) * 86400 + seconds);
    }

    static long encode(Instant time) {
      String clock = time.toString().substring(11, 19).replace(":", "");
      return (time.getEpochSecond() / 86400 + EPOCH) << 24 | Long.parseLong(clock, 16);
    }
  }

  /** The PAT that FFmpeg writes by default, whose CRC is widely quoted. */
  private static final String PAT = "00 B00D 0001 C1 00 00 0001 F000 2AB104B2";

  @Test
  void aSectionGetsItsHeaderItsFragmentAndItsCrc() {
    assertWrites(
        new SectionsTestPatWriter(),
        out -> out.transportStreamId(1).versionNumber(0).programs().add().number(1).pid(0x1000),
        PAT);
    var view = read(new SectionsTestPatView(), PAT);
    assertThat(view.currentNext()).isTrue();
    assertThat(view.sectionLength()).isEqualTo(13);
    assertThat(view.crc32()).isEqualTo(0x2AB104B2L);
    assertThat(view.isIntact()).isTrue();
    assertThat(read(view, PAT.replace("F000", "F001")).isIntact()).isFalse();
    assertNeedsEveryByte(view, PAT);
    assertThat(view.tryWrap(Bytes.of(bytes("01" + PAT.substring(2))))).isFalse();
  }

  @Test
  void aFlagChoosesTheChecksum() {
    // 0x3B700701 + 0x02030000 is 0x3D730701, which is then inverted.
    String hex = "3B 7007 010203 C28CF8FE";
    assertWrites(
        new SectionsTestDownloadWriter(),
        out -> out.tableId(0x3B).sectionSyntaxIndicator(false).payload(bytes("010203")),
        hex);
    var view = new SectionsTestDownloadView();
    assertThat(read(view, hex).isIntact()).isTrue();
    assertThat(read(view, "3B B007 010203 C28CF8FE").isIntact()).isFalse();
  }

  @Test
  void oneOfSeveralTableIdsMustBeGiven() {
    var out = new SectionsTestDownloadWriter();
    assertThatThrownBy(() -> out.wrap(new byte[9], 0).noPayload())
        .hasMessage("download.payload: not legal here; expected tableId");
    assertThatThrownBy(() -> out.wrap(new byte[9], 0).tableId(0x3D))
        .hasMessage("download.tableId: 61 is not this table's id");
  }

  @Test
  void theReservedBitsOfTheHeaderMayBeAField() {
    assertThat(read(new SectionsTestSpliceView(), "FC 5001 07").sapType()).isEqualTo(1);
    assertWrites(new SectionsTestSpliceWriter(), out -> out.sapType(1).extra(7), "FC 5001 07");
    assertWrites(new SectionsTestSpliceWriter(), out -> {}, "FC 7000");
  }

  @Test
  void aFieldMayHaveAUsersOwnType() {
    // The example in EN 300 468, 5.2.5.
    String hex = "70 7005 C079124500";
    Instant time = Instant.parse("1993-10-13T12:45:00Z");
    assertThat(read(new SectionsTestTimeView(), hex).time()).isEqualTo(time);
    assertWrites(new SectionsTestTimeWriter(), out -> out.time(time), hex);
  }

  @Test
  void entriesThatDoNotFitGoToTheNextSection() {
    var out = new SectionsTestPatWriter().wrap(new byte[99], 0);
    var programs = out.transportStreamId(1).versionNumber(0).programs();
    assertThat(out.remaining()).isEqualTo(8);
    assertThat(programs.tryWrite(program -> program.number(1).pid(1))).isTrue();
    assertThat(programs.tryAdd(read(new SectionsTestProgramView(), "0002 E002"))).isTrue();
    assertThat(programs.tryWrite(program -> program.number(3).pid(3))).isFalse();
    assertThatThrownBy(() -> programs.add().number(3))
        .isInstanceOf(OverflowException.class)
        .hasMessage("pat.program.number: needs 2 bytes, but its limit leaves 0");
    programs.rollback();
    assertThat(programs.count()).isEqualTo(2);
    assertThat(out.finish()).isEqualTo(20);
  }
}
