package dev.bitloom.language;

import static dev.bitloom.language.Wire.assertWrites;
import static dev.bitloom.language.Wire.read;
import static dev.bitloom.testsupport.Hex.bytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bitloom.annotations.Bits;
import dev.bitloom.annotations.Count;
import dev.bitloom.annotations.Length;
import dev.bitloom.annotations.Structure;
import dev.bitloom.runtime.Bytes;
import dev.bitloom.runtime.IntLoop;
import dev.bitloom.runtime.LongLoop;
import dev.bitloom.runtime.Loop;
import dev.bitloom.runtime.MalformedException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LoopsTest {
  @Structure
  interface Loops {
    @Count(8) Loop<Group> counted();
    @Length(8) @Bits(16) IntLoop tags();
    @Count(8) @Bits(value = 40, signed = true) LongLoop offsets();
    Loop<Item> rest();
  }

  @Structure
  interface Group {
    @Bits(8) int id();
    @Length(8) Loop<Item> items();
  }

  @Structure
  interface Item {
    @Bits(16) int value();
  }

  @Structure
  interface Many {
    @Count(32) Loop<Group> groups();
  }

  private static final String LOOPS =
      """
      02  01 04 000A 000B  02 00   # two groups, of two items and none
      04 0005 FFFE                 # four bytes of tags
      01 FFFFFFFFFD                # one offset, -3
      0100 0200                    # items to the end
      """;

  @Test
  void readsLoopsByCountByLengthAndToTheEnd() {
    var view = read(new LoopsTestLoopsView(), LOOPS);
    List<String> seen = new ArrayList<>();
    for (Group group : view.counted()) {
      seen.add("group " + group.id() + " of " + view.counted().size());
      group.items().forEach(item -> seen.add("item " + item.value()));
    }
    assertThat(seen).containsExactly("group 1 of 2", "item 10", "item 11", "group 2 of 2");
    assertThat(view.tags().toArray()).containsExactly(5, 0xFFFE);
    assertThat(view.offsets()).isEqualTo(LongLoop.of(-3));
    assertThat(view.rest().size()).isEqualTo(2);
  }

  @Test
  void writesLoops() {
    assertWrites(
        new LoopsTestLoopsWriter(),
        out -> {
          var first = out.counted().add().id(1);
          first.items().add().value(10);
          first.items().add().value(11);
          out.counted().add().id(2).noItems();
          out.tags().add(5).add(0xFFFE);
          out.offsets().add(-3);
          out.rest().add().value(0x100);
          out.rest().add().value(0x200);
        },
        LOOPS);
  }

  @Test
  void aTruncatedEntryIsNoNormalEnd() {
    var view = new LoopsTestLoopsView();
    assertThat(view.tryWrap(Bytes.of(bytes("00 00 00 0100 02")))).isFalse();
    assertThat(view.tryWrap(Bytes.of(bytes("00 03 000500 00")))).isFalse();
    assertThatThrownBy(() -> view.wrap(Bytes.of(bytes("02 01 00 02 05 0000"))))
        .isInstanceOf(MalformedException.class)
        .hasMessageContaining("loops.counted[1].items_length");
  }

  @Test
  void aHugeCountEndsWithTheBytes() {
    assertThat(new LoopsTestManyView().tryWrap(Bytes.of(bytes("FFFFFFFF 0100")))).isFalse();
  }
}
