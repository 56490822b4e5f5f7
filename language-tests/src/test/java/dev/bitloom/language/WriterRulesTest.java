package dev.bitloom.language;

import static dev.bitloom.language.Wire.assertWrites;
import static dev.bitloom.testsupport.Hex.bytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bitloom.annotations.Bits;
import dev.bitloom.annotations.Count;
import dev.bitloom.annotations.Default;
import dev.bitloom.annotations.Length;
import dev.bitloom.annotations.Reserved;
import dev.bitloom.annotations.Structure;
import dev.bitloom.runtime.Bytes;
import dev.bitloom.runtime.Loop;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class WriterRulesTest {
  @Structure
  interface Order {
    @Bits(4) int first();
    @Bits(value = 4, signed = true) @Default int second();
    @Reserved(6) @Count(2) Loop<Line> lines();
    @Bits(16) int last();
  }

  @Structure
  interface Line {
    @Length(8) Bytes text();
  }

  record MyOrder(int first, int second, Loop<Line> lines, int last) implements Order {}

  record MyLine(Bytes text) implements Line {}

  private final WriterRulesTestOrderWriter out = new WriterRulesTestOrderWriter();

  @Test
  void copiesFromARecord() {
    var order = new MyOrder(1, -1, Loop.of(List.of(new MyLine(Bytes.ofUtf8("a")))), 2);
    assertWrites(out, writer -> writer.copyFrom(order), "1F FD 0161 0002");
    assertWrites(out, writer -> writer.first(7).copyFrom(order), "7F FD 0161 0002");
  }

  @Test
  void namesAValueThatIsTooWide() {
    out.wrap(new byte[9], 0);
    assertThatThrownBy(() -> out.first(16)).hasMessage("order.first: 16 does not fit 4 bits");
    assertThatThrownBy(() -> out.first(-1)).hasMessage("order.first: -1 does not fit 4 bits");
    assertThatThrownBy(() -> out.first(0).second(8))
        .hasMessage("order.second: 8 does not fit 4 signed bits");
  }

  @Test
  void namesAFieldThatIsMissedOrOutOfOrder() {
    assertThatThrownBy(() -> out.first(1)).hasMessageContaining("the writer is not open");
    assertThatThrownBy(() -> out.wrap(new byte[9], 0).last(1))
        .hasMessage("order.last: not legal here; expected first");
    assertThatThrownBy(() -> out.wrap(new byte[9], 0).first(1).first(1))
        .hasMessage("order.first: not legal here; expected second or lines");
    assertThatThrownBy(() -> out.wrap(new byte[9], 0).first(1).noLines().finish())
        .hasMessage("order.finish: not legal here; expected last");
    out.wrap(new byte[9], 0).first(1).lines().add();
    assertThatThrownBy(() -> out.last(1))
        .hasMessage("order.line.finish: not legal here; expected text");
  }

  @Test
  void anEndedEntryOrLoopTakesNoMore() {
    var lines = out.wrap(new byte[9], 0).first(1).lines();
    var line = lines.add().noText();
    assertThatThrownBy(line::finish).hasMessageContaining("finish the outermost writer");
    out.last(1);
    assertThatThrownBy(line::noText).hasMessageContaining("the writer is not open");
    assertThatThrownBy(lines::add).hasMessage("order.lines: not legal here; expected finish");
  }

  @Test
  void aLoopLeavesRoomForTheFieldsAfterIt() {
    assertWrites(
        out,
        writer -> {
          var lines = writer.first(1).lines();
          assertThat(lines.tryAdd(new MyLine(Bytes.ofUtf8("a")))).isTrue();
          assertThat(lines.tryAdd(new MyLine(new Bytes()))).isFalse();
          writer.last(2);
        },
        "10 FD 0161 0002");
  }

  @Test
  void aCountLimitsItsLoop() {
    var lines = out.wrap(new byte[99], 0).first(1).lines();
    var line = new MyLine(new Bytes());
    lines.add(line).add(line).add(line);
    assertThat(lines.tryAdd(line)).isFalse();
    assertThatThrownBy(lines::add).hasMessage("order.lines: over 3 entries");
    lines.rollback();
    assertThat(lines.count()).isEqualTo(3);
  }

  @Test
  void aDetachedViewOutlivesItsBytes() {
    byte[] buffer = bytes("1F FD 0161 0002");
    var view = new WriterRulesTestOrderView().wrap(buffer, 0, buffer.length);
    var copy = view.detach();
    Arrays.fill(buffer, (byte) 0);
    assertThat(copy.last()).isEqualTo(2);
    assertThat(copy.toString()).contains("first", "lines", "last");
    assertThat(view.tryWrap(buffer, 0, 1)).isFalse();
    assertThat(view).hasToString("order (not wrapped)");
  }
}
