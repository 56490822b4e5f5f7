package dev.bitloom.carousel;

import static dev.bitloom.carousel.Wire.BLOCK;
import static dev.bitloom.carousel.Wire.CAROUSEL;
import static dev.bitloom.carousel.Wire.DII;
import static dev.bitloom.carousel.Wire.HOME_TAG;
import static dev.bitloom.carousel.Wire.at;
import static dev.bitloom.carousel.Wire.blocks;
import static dev.bitloom.carousel.Wire.cycle;
import static dev.bitloom.carousel.Wire.dii;
import static dev.bitloom.carousel.Wire.directory;
import static dev.bitloom.carousel.Wire.file;
import static dev.bitloom.carousel.Wire.gateway;
import static dev.bitloom.carousel.Wire.gatewayDsi;
import static dev.bitloom.carousel.Wire.join;
import static dev.bitloom.carousel.Wire.link;
import static dev.bitloom.carousel.Wire.name;
import static dev.bitloom.carousel.Wire.objectModule;
import static dev.bitloom.carousel.Wire.tappedModule;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.bitloom.syntax.biop.IorWriter;
import dev.bitloom.syntax.dsmcc.DeferredAssociationTagsDescriptorWriter;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Carousels on several PIDs, and several carousels in a stream. */
class SpreadCarouselTest {
  private static final int FIRST = 0x101;
  private static final int SECOND = 0x102;
  private static final int THIRD = 0x103;
  private static final Map<String, String> ANNEX_D =
      Map.of("dir1/f", "one", "dir2/f", "two", "dir3/f", "three");

  private final Bench bench = new Bench();

  /** TR 101 202, annex D. The third stream's DII has the same identification as the first's. */
  private void sendAnnexD() {
    byte[] gateway =
        gateway(name("dir1", on(1, 2, 0)), name("dir2", on(1, 3, 0)), name("dir3", on(3, 4, 0)));
    Wire.Part root = tappedModule(1, 0, 2, gateway);
    Wire.Part dir1 =
        tappedModule(2, 0, 1, join(directory(0, name("f", on(1, 2, 1))), file(1, "one")));
    Wire.Part dir2 =
        tappedModule(3, 0, 2, join(directory(0, name("f", on(1, 3, 1))), file(1, "two")));
    Wire.Part dir3 =
        tappedModule(4, 0, 3, join(directory(0, name("f", on(3, 4, 1))), file(1, "three")));
    bench
        .send(FIRST, gatewayDsi(on(1, 1, 0)), dii(DII, root, dir1, dir2))
        .send(FIRST, blocks(dir1));
    bench.send(SECOND, blocks(root, dir2));
    bench.send(THIRD, dii(DII, dir3)).send(THIRD, blocks(dir3));
  }

  private static Consumer<IorWriter> on(int tag, int moduleId, int key) {
    return at(CAROUSEL, tag, DII, moduleId, key);
  }

  /** One stream has a component tag, one an association tag, and one is in another service. */
  private void signalAnnexD() {
    bench.signal(
        ts -> {
          var service = ts.addService(1, 0x20);
          service.programDescriptor(
              d -> {
                var deferred = d.body(new DeferredAssociationTagsDescriptorWriter());
                deferred.associationTags().add(3);
                deferred.transportStreamId(1).programNumber(2).orgNetworkId(1);
              });
          service.addComponent(FIRST, 0x0B).componentTag(1).carouselId(CAROUSEL);
          service.addComponent(SECOND, 0x0B).associationTag(2);
          ts.addService(2, 0x21).addComponent(THIRD, 0x0B).componentTag(3);
        });
  }

  @Test
  void followsTagsInOneCycle() {
    signalAnnexD();
    sendAnnexD();

    assertThat(bench.files()).isEqualTo(ANNEX_D);
  }

  @Test
  void followsTagsWhoseSignallingComesLast() {
    sendAnnexD();
    signalAnnexD();

    assertThat(bench.files()).isEqualTo(ANNEX_D);
  }

  @Test
  void needsNoSignallingGivenTwoCycles() {
    sendAnnexD();
    assertThat(bench.files()).isEmpty();
    sendAnnexD();

    assertThat(bench.files()).isEqualTo(ANNEX_D);
  }

  @Test
  void needsNoSignallingAtTheEndOfARecording() {
    bench.receiver.select((pid, transactionId) -> pid == FIRST);
    sendAnnexD();
    bench.receiver.flush();

    assertThat(bench.files()).isEqualTo(ANNEX_D);
    assertThat(bench.receiver.carousels()).hasSize(1);
  }

  @Test
  void keepsApartCarouselsWithTheSameIds() {
    List<byte[]> one =
        cycle(objectModule(1, 0, gateway(name("f", at(1, 1))), file(1, "1".repeat(300))));
    List<byte[]> two =
        cycle(objectModule(1, 0, gateway(name("f", at(1, 1))), file(1, "2".repeat(300))));
    List<byte[]> someOfTwo = two.subList(2, two.size() - 1);

    // For two cycles the second PID's blocks look like those that the first is waiting for.
    bench.send(FIRST, one.subList(0, 2)).send(SECOND, someOfTwo).send(SECOND, someOfTwo);
    bench.send(FIRST, one.get(one.size() - 1)).send(FIRST, one).send(SECOND, two);

    assertThat(bench.receiver.objectCarousels())
        .extracting(carousel -> Bench.files(carousel).get("f"))
        .containsExactly("1".repeat(300), "2".repeat(300));
    assertThat(bench.heard()).filteredOn(line -> line.startsWith("~")).isEmpty();
  }

  @Test
  void keepsApartCarouselsOnOnePid() {
    bench.send(cycle(objectModule(1, 0, gateway(name("a", at(1, 1))), file(1, "x"))));
    sendOther(Bench.PID);

    assertThat(bench.receiver.objectCarousels())
        .extracting(carousel -> Bench.files(carousel).keySet())
        .containsExactly(Set.of("a"), Set.of("lib/util.js"));
  }

  @Test
  void followsALinkOnceItsTargetIsThere() {
    bench.send(
        cycle(
            objectModule(
                1,
                0,
                gateway(
                    name("shared", link(8, 2, "lib")),
                    name("one.js", link(8, 2, "lib", "util.js"))))));
    var waiting = bench.carousel().whenAvailable("shared/util.js");
    assertThat(bench.missing())
        .containsExactly("/shared UNRESOLVED_LINK", "/one.js UNRESOLVED_LINK");
    assertThat(bench.carousel().tree().isComplete()).isTrue();

    sendOther(SECOND);

    assertThat(bench.files()).containsOnly(entry("shared/util.js", "js"), entry("one.js", "js"));
    assertThat(waiting.getNow(null).path()).isEqualTo("shared/util.js");
  }

  @Test
  void doesNotFollowALinkIntoAnotherService() {
    bench.signal(ts -> ts.addService(3, 0x20).addComponent(SECOND, 0x0B).componentTag(HOME_TAG));
    bench.send(cycle(objectModule(1, 0, gateway(name("shared", link(8, 2, "lib"))))));
    sendOther(SECOND);

    assertThat(bench.missing()).containsExactly("/shared UNRESOLVED_LINK");
  }

  @Test
  void linksThatLeadInCirclesEnd() {
    bench.send(
        cycle(
            objectModule(
                1,
                0,
                gateway(name("up", link(CAROUSEL, 1)), name("self", link(CAROUSEL, 1, "self"))))));

    assertThat(bench.missing()).containsExactly("/up CYCLE", "/self UNRESOLVED_LINK");
  }

  private void sendOther(int pid) {
    Wire.Part module =
        objectModule(
            1,
            0,
            gateway(name("lib", at(8, HOME_TAG, DII, 1, 1))),
            directory(1, name("util.js", at(8, HOME_TAG, DII, 1, 2))),
            file(2, "js"));
    bench
        .send(pid, gatewayDsi(at(8, HOME_TAG, DII, 1, 0)), dii(DII, 8, BLOCK, module))
        .send(pid, blocks(8, BLOCK, module));
  }
}
