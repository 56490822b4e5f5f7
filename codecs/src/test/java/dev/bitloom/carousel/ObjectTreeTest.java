package dev.bitloom.carousel;

import static dev.bitloom.carousel.Wire.BLOCK;
import static dev.bitloom.carousel.Wire.CAROUSEL;
import static dev.bitloom.carousel.Wire.DII;
import static dev.bitloom.carousel.Wire.HOME_TAG;
import static dev.bitloom.carousel.Wire.TIME_OUT;
import static dev.bitloom.carousel.Wire.at;
import static dev.bitloom.carousel.Wire.block;
import static dev.bitloom.carousel.Wire.blocks;
import static dev.bitloom.carousel.Wire.cycle;
import static dev.bitloom.carousel.Wire.dii;
import static dev.bitloom.carousel.Wire.directory;
import static dev.bitloom.carousel.Wire.file;
import static dev.bitloom.carousel.Wire.gateway;
import static dev.bitloom.carousel.Wire.gatewayDsi;
import static dev.bitloom.carousel.Wire.join;
import static dev.bitloom.carousel.Wire.name;
import static dev.bitloom.carousel.Wire.object;
import static dev.bitloom.carousel.Wire.objectModule;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.tuple;

import dev.bitloom.syntax.biop.FileInfoView;
import dev.bitloom.syntax.dsmcc.AssociationTagDescriptorWriter;
import dev.bitloom.testsupport.Hex;
import dev.bitloom.transport.SectionDemux;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ObjectTreeTest {
  private static final Wire.Part ROOT =
      objectModule(1, 0, gateway(name("a", at(2, 1)), name("b", at(3, 1))));
  private static final Wire.Part A = objectModule(2, 0, file(1, "alpha"));
  private static final Wire.Part B = objectModule(3, 0, file(1, "beta".repeat(100)));

  private final Bench bench = new Bench();

  @Test
  void partialCarouselGivesWhatIsWholeAndNamesTheRest() {
    List<byte[]> cycle = cycle(ROOT, A, B);
    var waiting = bench.receiver.whenAvailable("/a");

    bench.send(cycle.subList(0, cycle.size() - 1));

    assertThat(bench.files()).containsOnly(entry("a", "alpha"));
    assertThat(bench.carousel().tree().missing())
        .extracting(Object::toString)
        .containsExactly("/b: module 0x0003 has 400 of its 444 bytes");
    assertThat(bench.carousel().progress())
        .extracting(
            Progress::completeModules, Progress::modules, p -> p.bytes() - p.receivedBytes())
        .containsExactly(2, 3, 44L);
    assertThat(waiting.getNow(null).content().toUtf8()).isEqualTo("alpha");
    assertThat(bench.carousel().whenAvailable("b")).isNotDone();
  }

  @Test
  void closingCancelsTheWaitsAndSilencesTheListener() {
    var waiting = bench.receiver.whenAvailable("never");
    var closing = bench.receiver.whenAvailable("a").thenRun(bench.receiver::close);

    bench.send(cycle(ROOT, A, B));

    assertThat(closing).isCompleted();
    assertThat(waiting).isCancelled();
    assertThat(bench.receiver.whenAvailable("never")).isCancelled();
    assertThat(bench.receiver.whenAvailable("a")).isCompleted();
    assertThat(bench.heard()).noneMatch(call -> call.endsWith("b"));
  }

  @Test
  void takesTheSectionsInReverse() {
    List<byte[]> cycle = cycle(ROOT, A, B);
    Collections.reverse(cycle);

    assertThat(bench.send(cycle).files()).containsOnlyKeys("a", "b");
    assertThat(bench.receiver.carousels()).hasSize(1);
  }

  @Test
  void takesBareSections() {
    cycle(ROOT, A, B).forEach(section -> bench.demux.feedSection(section, 0, section.length));

    assertThat(bench.carousel().pid()).isEqualTo(-1);
    assertThat(bench.files()).containsOnlyKeys("a", "b");
  }

  @Test
  void findsTheGatewayWithoutItsDsi() {
    bench.send(dii(DII, ROOT, A, B)).send(blocks(ROOT, A, B)).receiver.flush();

    assertThat(bench.files()).containsOnlyKeys("a", "b");
  }

  @Test
  void reportsModulesWithNeitherDsiNorGateway() {
    bench.send(dii(DII, ROOT, A)).send(blocks(A)).receiver.flush();

    assertThat(bench.missing()).containsExactly("/ NOT_RECEIVED");
  }

  @Test
  void reportsAddedChangedAndRemovedFiles() {
    Wire.Part root =
        objectModule(
            1,
            0,
            gateway(name("a", at(2, 1)), name("d", at(1, 1)), name("same", at(2, 2))),
            directory(1, name("x", at(2, 2))));
    bench.send(cycle(root, objectModule(2, 0, file(1, "one"), file(2, "same"))));
    assertThat(bench.heard())
        .containsExactly("+/", "+/d", "+/a one", "+/same same", "+/d/x same", "complete");
    CarouselTree before = bench.carousel().tree();

    root =
        objectModule(
            1, 1, gateway(name("a", at(2, 1)), name("same", at(2, 2)), name("n", at(2, 3))));
    Wire.Part files = objectModule(2, 1, file(1, "two"), file(2, "same"), file(3, "new"));
    bench.send(dii(0x8001_0003L, root, files));
    assertThat(bench.heard()).isEmpty();
    assertThat(bench.files()).containsEntry("a", "one");
    assertThat(bench.missing()).contains("/a OUTDATED");

    bench.send(blocks(root, files));
    assertThat(bench.heard()).containsExactly("-/d/x", "-/d", "~/a two", "+/n new", "complete");
    assertThat(before.find("d/x")).isPresent();
  }

  @Test
  void neverReadsANewModuleThroughAnOldDirectory() {
    bench
        .send(
            cycle(
                objectModule(1, 0, gateway(name("a", at(2, 1)), name("b", at(2, 2)))),
                objectModule(2, 0, file(1, "A"), file(2, "B"))))
        .heard();
    Wire.Part root = objectModule(1, 1, gateway(name("a", at(2, 2)), name("b", at(2, 1))));
    Wire.Part swapped = objectModule(2, 1, file(1, "B"), file(2, "A"));

    bench.send(blocks(swapped)).send(dii(0x8001_0003L, root, swapped)).send(blocks(root));

    assertThat(bench.heard()).isEmpty();
    assertThat(bench.files()).containsOnly(entry("a", "A"), entry("b", "B"));
    assertThat(bench.carousel().isComplete()).isTrue();
  }

  @Test
  void neverJoinsBlocksOfTwoVersionsEvenWhenAVersionNumberReturns() {
    Wire.Part other = objectModule(3, 1, file(1, "BETA".repeat(100)));
    Wire.Part again = objectModule(3, 0, file(1, "bETA".repeat(100)));
    bench
        .send(gatewayDsi(at(1, 0)), dii(DII, ROOT, A, B))
        .send(blocks(ROOT, A))
        .send(blocks(B).subList(0, 2));

    bench
        .send(dii(0x8001_0003L, ROOT, A, other))
        .send(blocks(B).subList(2, 4))
        .send(blocks(other).subList(0, 2));
    bench.send(dii(0x8002_0002L, ROOT, A, again)).send(blocks(again));

    assertThat(bench.files()).containsEntry("b", "bETA".repeat(100));
    assertThat(bench.receiver.discards().count(CarouselDiscard.STALE_BLOCK)).isEqualTo(2);
  }

  @Test
  void matchesDiisOnTheirIdentificationAlone() {
    Wire.Part root =
        objectModule(1, 0, gateway(name("a", at(CAROUSEL, HOME_TAG, 0x8000_0004L, 2, 1))));
    Wire.Part stale = objectModule(2, 9, file(1, "stale"));

    bench.send(cycle(root, stale)).send(dii(0x8123_0005L, A)).send(blocks(A));

    assertThat(bench.heard()).containsExactly("+/", "+/a alpha", "complete");
  }

  @Test
  void forgivesAWrongTransactionIdOrDownloadIdInTheSecondCycle() {
    Wire.Part only = objectModule(1, 0, gateway(name("a", at(1, 1))), file(1, "alpha"));
    for (long downloadId : new long[] {CAROUSEL, 99}) {
      byte[] dii = dii(downloadId == 99 ? DII : 0x8000_0008L, downloadId, BLOCK, only);
      Bench wrong =
          new Bench()
              .send(gatewayDsi(at(1, 0)), dii)
              .send(blocks(downloadId, BLOCK, only))
              .send(dii);

      assertThat(wrong.files()).containsOnlyKeys("a");
    }
  }

  @Test
  void readsFullTypeIds() {
    byte[] body = Hex.bytes("0000 00 00000006 00000002 6869");
    byte[] full = object(1, "DSM::File", 0, out -> out.body(body));
    byte[] corba = object(2, "IDL:DSM/File:1.0", 0, out -> out.body(body));

    bench.send(
        cycle(objectModule(1, 0, gateway(name("a", at(1, 1)), name("b", at(1, 2))), full, corba)));

    assertThat(bench.files()).containsOnly(entry("a", "hi"), entry("b", "hi"));
  }

  @Test
  void passesNamesOnAsSent() {
    var latin = new Wire.Name(Hex.bytes("63 61 66 E9"), at(1, 2));
    bench.send(
        cycle(
            objectModule(
                1,
                0,
                gateway(name("lid://tv.example/app", at(1, 1))),
                directory(1, latin),
                file(2, "x"))));

    CarouselObject file =
        bench.carousel().tree().find("lid://tv.example/app/caf\u00e9").orElseThrow();
    assertThat(file.names()).containsExactly("lid://tv.example/app", "caf\u00e9");
    assertThat(file.rawName()).hasToString("636166e9");
    assertThat(new FileInfoView().wrap(file.objectInfo()).contentSize()).isEqualTo(1);
    assertThat(bench.carousel().find(file.path())).isPresent();
  }

  @Test
  void aBrokenObjectCostsOnlyItself() {
    byte[] broken = object(1, "fil", 0, out -> out.body(Hex.bytes("FFFF")));
    byte[] root = gateway(name("broken", at(1, 1)), name("fine", at(1, 2)), name("fine", at(1, 1)));

    bench.send(cycle(objectModule(1, 0, root, broken, file(2, "x"))));

    assertThat(bench.files()).containsOnlyKeys("fine");
    assertThat(bench.missing()).containsExactly("/ CORRUPT", "/broken CORRUPT");
    assertThat(bench.receiver.discards().toMap())
        .containsOnly(entry(CarouselDiscard.MALFORMED_OBJECT, 1L));
  }

  @Test
  void aListenerThatThrowsLosesNothing() {
    var demux = new SectionDemux();
    var paths = new ArrayList<String>();
    new CarouselReceiver(
        demux,
        new CarouselListener() {
          @Override
          public void onAdded(ObjectCarousel carousel, CarouselObject object) {
            paths.add(object.path());
            if (paths.size() == 1) {
              throw new IllegalStateException("once");
            }
          }
        });
    byte[] bytes = join(gateway(name("a", at(1, 1))), file(1, "x"));
    Wire.Part module = objectModule(1, 0, bytes);
    byte[] dsi = gatewayDsi(at(1, 0));
    for (byte[] section :
        List.of(dii(DII, CAROUSEL, 4000, module), block(CAROUSEL, 1, 0, 0, bytes))) {
      demux.feedSection(section, 0, section.length);
    }

    assertThatThrownBy(() -> demux.feedSection(dsi, 0, dsi.length)).hasMessage("once");
    demux.feedSection(dsi, 0, dsi.length);

    assertThat(paths).containsExactly("", "a");
  }

  @Test
  void memoryStaysFlatThroughUpdatesAndLoss() {
    var random = new Random(1);
    var id = new TransactionId(1, 0, false);
    var marks = new HashSet<Long>();
    bench.send(gatewayDsi(at(1, 0)));
    for (int update = 0; update < 600; update++, id = id.next()) {
      Wire.Part root = objectModule(1, update % 256, gateway(name("f" + update % 10, at(2, 1))));
      Wire.Part file =
          objectModule(2, update % 256, file(1, String.valueOf(update % 10).repeat(300)));
      bench.send(blocks(file, root).stream().filter(block -> random.nextBoolean()).toList());
      bench.send(dii(id.value(), root, file));
      if (random.nextBoolean()) {
        bench.send(blocks(file, root));
        assertThat(bench.files())
            .containsOnly(entry("f" + update % 10, String.valueOf(update % 10).repeat(300)));
        marks.add(bench.receiver.memoryInUse());
      }
    }

    assertThat(marks).hasSize(1);
  }

  @Test
  void timesOutEachKindOfWaitOnce() {
    long second = 1_000_000_000;
    bench.receiver.advanceTo(100 * second);
    bench.signal(
        ts ->
            ts.addService(1, 0x20)
                .addComponent(Bench.PID, 0x0B)
                .descriptor(
                    d ->
                        d.body(new AssociationTagDescriptorWriter())
                            .associationTag(HOME_TAG)
                            .use(0)
                            .transactionId(0x8000_0000L)
                            .timeout(TIME_OUT)));
    bench.receiver.advanceTo(106 * second);
    bench.send(gatewayDsi(at(1, 0))).receiver.advanceTo(112 * second);
    bench.send(dii(DII, ROOT, B)).send(blocks(ROOT)).send(blocks(B).get(0));
    bench.receiver.advanceTo(113 * second);
    assertThat(bench.timeouts).hasSize(2);

    bench.receiver.advanceTo(200 * second);
    bench.receiver.advanceTo(300 * second);

    assertThat(bench.timeouts)
        .extracting(Timeout::kind, Timeout::id)
        .containsExactly(
            tuple(Timeout.Kind.DSI, 0x8000_0000L),
            tuple(Timeout.Kind.DII, DII),
            tuple(Timeout.Kind.BLOCK, 3L),
            tuple(Timeout.Kind.MODULE, 3L),
            tuple(Timeout.Kind.DOWNLOAD, CAROUSEL));
  }
}
