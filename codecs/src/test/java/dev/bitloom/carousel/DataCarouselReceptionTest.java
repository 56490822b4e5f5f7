package dev.bitloom.carousel;

import static dev.bitloom.carousel.Wire.BLOCK;
import static dev.bitloom.carousel.Wire.CAROUSEL;
import static dev.bitloom.carousel.Wire.DII;
import static dev.bitloom.carousel.Wire.block;
import static dev.bitloom.carousel.Wire.blocks;
import static dev.bitloom.carousel.Wire.compressed;
import static dev.bitloom.carousel.Wire.crcOf;
import static dev.bitloom.carousel.Wire.dataModule;
import static dev.bitloom.carousel.Wire.deflate;
import static dev.bitloom.carousel.Wire.dii;
import static dev.bitloom.carousel.Wire.dsi;
import static dev.bitloom.carousel.Wire.groupDsi;
import static dev.bitloom.carousel.Wire.named;
import static dev.bitloom.carousel.Wire.section;
import static dev.bitloom.carousel.Wire.utf8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.tuple;

import dev.bitloom.syntax.dsmcc.DownloadCancelWriter;
import dev.bitloom.syntax.dsmcc.SsuGroupInfoIndicationWriter;
import dev.bitloom.testsupport.Hex;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DataCarouselReceptionTest {
  private static final long TOP = 0x8000_0000L;
  private static final long OTHER = 0x8000_0004L;
  private static final byte[] NONE = {};
  private static final byte[] TEXT = utf8("0123456789".repeat(25));
  private static final Wire.Part A = dataModule(1, 0, TEXT, named("a"));
  private static final Wire.Part B = dataModule(2, 0, utf8("b"), named("b"));

  private final Bench bench = new Bench();

  @Test
  void receivesOneLayer() {
    bench.send(dii(TOP, A, dataModule(0, 0, NONE))).send(blocks(A));

    assertThat(bench.heard())
        .containsExactly("+module 0", "+module 1", "group 80000000", "complete");
    assertThat(bench.data().hasTwoLayers()).isFalse();
    assertThat(bench.data().files())
        .extracting(DataFile::name, file -> file.content().orElseThrow().length())
        .containsExactly(tuple(Optional.of("a"), 250), tuple(Optional.empty(), 0));
  }

  @Test
  void aNameIsDvbTextOrBareUtf8() {
    bench.send(
        dii(
            TOP,
            dataModule(0, 0, NONE, Hex.bytes("02 03 6E C265")),
            dataModule(1, 0, NONE, Hex.bytes("02 04 15 6E C3A9")),
            dataModule(2, 0, NONE, Hex.bytes("02 03 6E C3A9"))));

    assertThat(bench.data().files())
        .extracting(file -> file.name().orElseThrow())
        .containsExactly("né", "né", "né");
  }

  @Test
  void keysModulesByDownloadId() {
    Wire.Part other = dataModule(2, 0, utf8("c"));
    bench
        .send(dii(TOP, 1, BLOCK, B), dii(TOP, 2, BLOCK, other))
        .send(blocks(2, BLOCK, other))
        .send(blocks(1, BLOCK, B));

    assertThat(contents()).containsExactly("b", "c");
  }

  @Test
  void groupsShareAModule() {
    bench
        .send(
            groupDsi(TOP, group(DII), group(OTHER), new Wire.Group(0x8000_0006L, 0, NONE)),
            dii(DII, A, B),
            dii(OTHER, B))
        .send(blocks(B, A));

    assertThat(bench.heard())
        .containsExactly("+module 2", "group 80000004", "+module 1", "group 80000002", "complete");
    assertThat(bench.data().files()).hasSize(2);
    assertThat(bench.data().progress()).isEqualTo(new ModuleTally(2, 2, 251, 251));
  }

  @Test
  void readsTheLayoutOfSsu() {
    bench.send(
        dsi(
            TOP,
            dsi -> {
              var groups = dsi.privateData(new SsuGroupInfoIndicationWriter()).groups();
              for (long id : new long[] {DII, OTHER}) {
                var group = groups.add().groupId(id).groupSize(1);
                group.groupCompatibility();
                group.groupInfo(Hex.bytes(id == DII ? "0B05 ACDE480001" : "0A05 ACDE480002"));
              }
            }));

    assertThat(bench.data().groups())
        .extracting(
            DataGroup::groupId, group -> group.subgroupTag().orElseThrow(), DataGroup::isDescribed)
        .containsExactly(tuple(DII, 0xACDE480001L, false), tuple(OTHER, 0xACDE480002L, false));
  }

  @Test
  void joinsLinkedModulesAcrossLinkedGroups() {
    Wire.Part first = dataModule(5, 0, utf8("one "), named("all"), Hex.bytes("0403 00 0003"));
    Wire.Part middle = dataModule(3, 0, utf8("two "), Hex.bytes("B403 01 0004"));
    Wire.Part last = dataModule(4, 0, utf8("three"), Hex.bytes("0403 02 FFFF"));
    bench.send(
        groupDsi(
            TOP,
            new Wire.Group(OTHER, 1, Hex.bytes("0805 02 00000000")),
            new Wire.Group(DII, 1, Hex.bytes("0805 00 80000004"))));

    bench.send(dii(DII, middle, first)).send(blocks(first, middle, last));
    assertThat(bench.data().files()).extracting(DataFile::isComplete).containsExactly(false);
    bench.send(dii(OTHER, last));

    assertThat(bench.data().groups())
        .extracting(DataGroup::groupIds)
        .containsExactly(List.of(DII, OTHER));
    assertThat(contents()).containsExactly("one two three");
    assertThat(bench.heard()).containsOnlyOnce("group 80000002", "complete");
  }

  @Test
  void aRingOfLinkedModulesIsBroken() {
    Wire.Part one = dataModule(1, 0, NONE, Hex.bytes("0403 01 0002"));
    Wire.Part two = dataModule(2, 0, NONE, Hex.bytes("0403 01 0001"));

    assertThat(bench.send(dii(TOP, one, two)).data().files())
        .extracting(DataFile::isComplete)
        .containsExactly(false, false);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void followsLocationDescriptors(boolean signalled) {
    if (signalled) {
      bench.signal(
          ts -> {
            var service = ts.addService(1, 0x20);
            for (int i = 0; i < 3; i++) {
              service.addComponent(Bench.PID + i, 0x0B).componentTag(i);
            }
          });
    }
    Wire.Part far = dataModule(1, 0, utf8("far"), Hex.bytes("060102"));
    bench
        .send(Bench.PID + 2, blocks(far))
        .send(Bench.PID + 1, dii(DII, far))
        .send(groupDsi(TOP, new Wire.Group(DII, 3, Hex.bytes("060101"))));
    if (!signalled) {
      bench.receiver.flush();
    }

    assertThat(contents()).containsExactly("far");
    assertThat(bench.receiver.carousels()).hasSize(1);
  }

  @Test
  void acceptsACrcOverEitherForm() {
    byte[] sent = deflate(TEXT, 1);
    Wire.Part one = dataModule(1, 0, sent, compressed(250), crcOf(sent));
    Wire.Part two = dataModule(2, 0, sent, crcOf(TEXT), compressed(250));

    bench.send(dii(TOP, one, two)).send(blocks(one, two));

    assertThat(contents()).containsExactly("0123456789".repeat(25), "0123456789".repeat(25));
  }

  @Test
  void fetchesAModuleAgainAfterAWrongCrc() {
    Wire.Part module = dataModule(1, 0, utf8("good"), crcOf(utf8("good")));
    bench.send(dii(TOP, module), block(CAROUSEL, 1, 0, 0, utf8("evil")));
    assertThat(bench.data().files().get(0).problem())
        .contains("module 0x0001 is refused: its CRC is wrong");

    bench.send(blocks(module));

    assertThat(contents()).containsExactly("good");
  }

  @Test
  void countsBlocksThatDoNotFit() {
    bench.send(
        dii(TOP, A),
        block(CAROUSEL, 1, 0, 0, new byte[99]),
        block(CAROUSEL, 1, 0, 3, new byte[100]),
        block(CAROUSEL, 1, 0, 2, new byte[100]));

    assertThat(bench.receiver.discards().toMap())
        .containsOnly(entry(CarouselDiscard.MISFIT_BLOCK, 3L));
  }

  @Test
  void aCancelKeepsWhatIsWholeUntilTheDiiReturns() {
    byte[] cancel =
        section(
            0x3B,
            TOP,
            m ->
                m.transactionId(TOP)
                    .body(new DownloadCancelWriter())
                    .downloadId(CAROUSEL)
                    .downloadCancelReason(5));
    bench.send(dii(TOP, A, B)).send(blocks(B)).send(blocks(A).get(0), cancel, cancel);
    assertThat(bench.heard()).containsExactly("+module 2", "cancel 7 5");
    assertThat(bench.data().groups().get(0).modules())
        .extracting(DataModule::status)
        .containsExactly(ModuleStatus.CANCELLED, ModuleStatus.COMPLETE);

    assertThat(bench.send(dii(TOP, A, B)).send(blocks(A)).data().isComplete()).isTrue();
  }

  @Test
  void anUpdateKeepsUnchangedModulesAndDropsWithdrawnGroups() {
    Wire.Part gone = dataModule(3, 0, utf8("gone"));
    bench
        .send(groupDsi(TOP, group(DII), group(OTHER)), dii(DII, A, B), dii(OTHER, gone))
        .send(blocks(A, B, gone))
        .heard();
    Wire.Part changed = dataModule(2, 1, utf8("B"));

    bench.send(groupDsi(0x8001_0001L, group(0x8001_0003L)));
    assertThat(bench.data().groups()).extracting(DataGroup::isComplete).containsExactly(false);
    bench.send(dii(0x8001_0003L, A, changed)).send(blocks(changed));

    assertThat(bench.heard())
        .containsExactly("-module 3", "+module 2", "group 80010003", "complete");
  }

  @Test
  void downloadIdsThatChangeWithEachVersionLeaveNothingBehind() {
    var marks = new HashSet<Long>();
    var id = new TransactionId(1, 0, false);
    for (int i = 0; i < 20; i++, id = id.next()) {
      bench
          .send(dii(id.value(), id.value(), BLOCK, A), groupDsi(TOP, group(id.value())))
          .send(blocks(id.value(), BLOCK, A));
      marks.add(bench.receiver.memoryInUse());
    }

    assertThat(marks).hasSize(1);
    assertThat(bench.data().files()).hasSize(1);
  }

  @Test
  void assemblesOnlyTheChosenGroup() {
    bench.receiver.select((pid, transactionId) -> false);
    bench
        .send(groupDsi(TOP, group(DII), group(OTHER)), dii(DII, A), dii(OTHER, B))
        .send(blocks(A, B));
    assertThat(bench.heard()).isEmpty();

    bench.receiver.select((pid, transactionId) -> transactionId == OTHER);

    assertThat(bench.heard()).containsExactly("+module 2", "group 80000004");
  }

  private static Wire.Group group(long id) {
    return new Wire.Group(id, 1, NONE);
  }

  private List<String> contents() {
    return bench.data().files().stream()
        .map(file -> file.content().orElseThrow().toUtf8())
        .toList();
  }
}
