package dev.bitloom.carousel.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import dev.bitloom.runtime.Crc32;
import dev.bitloom.syntax.dsmcc.DownloadInfoIndicationView;
import dev.bitloom.syntax.dsmcc.DownloadServerInitiateView;
import dev.bitloom.syntax.dvb.CarouselType;
import dev.bitloom.testsupport.Hex;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DataCarouselBuilderTest {
  private static final Content DIGITS = Content.ofUtf8("123456789");

  @Test
  void oneLayerHasTheBytesOfAnnexA() throws IOException {
    var builder = new DataCarouselBuilder().downloadId(7).blockSize(5);
    builder.addModule("a", DIGITS);
    BuiltCarousel carousel = builder.build();

    assertThat(carousel.type()).isEqualTo(CarouselType.ONE_LAYER);
    assertThat(carousel.controlSections().stream().map(Sent::withoutCrc))
        .containsExactly(
            Hex.bytes(
                "3BB03C 0000 C1 00 00  11 03 1002 80000000 FF 00 0027"
                    + "00000007 0005 00 00 00000000 00000000 0000 0001"
                    + "0001 00000009 00 09 020161 05040376E6E7  0000"));
    assertThat(Sent.blocks(carousel).stream().map(Sent::withoutCrc))
        .containsExactly(
            Hex.bytes(
                "3CB020 0001 C1 00 01  11 03 1003 00000007 FF 00 000B 0001 00 FF 0000 3132333435"),
            Hex.bytes(
                "3CB01F 0001 C1 01 01  11 03 1003 00000007 FF 00 000A 0001 00 FF 0001 36373839"));
  }

  @Test
  void keepsTheNumberingAndLayoutOfASoftwareUpdate() throws IOException {
    BuiltCarousel carousel = update().layout(GroupLayout.TS_102_006).build();

    assertThat(Sent.transactionIds(carousel)).containsExactly(0x8005_0001L, 0x8000_0002L);
    assertThat(groupInfo(carousel))
        .isEqualTo(
            Hex.bytes(
                "0002 80000002 00000009 000D 0001 01 09 01 ACDE48 0003 0002 00 0000 0000"
                    + "80000004 00000000 0000 0000 0000"));
    assertThat(Sent.versions(carousel)).containsExactly(entry(0x0200, 40));
    assertThat(Sent.message(Sent.blocks(carousel).get(0)).downloadId()).isEqualTo(0x8000_0002L);
  }

  @Test
  void theGeneralLayoutEndsWithItsPrivateData() throws IOException {
    assertThat(groupInfo(update().privateData(new byte[] {9}).build()))
        .isEqualTo(
            Hex.bytes(
                "0002 80000002 00000009 000D 0001 01 09 01 ACDE48 0003 0002 00 0000"
                    + "80000004 00000000 0000 0000  0001 09"));
  }

  @Test
  void aSharedModuleIsSentOnce() throws IOException {
    var builder = new DataCarouselBuilder();
    ModuleBuilder shared = builder.addGroup().addModule("a", DIGITS);
    builder.addGroup().share(shared);
    BuiltCarousel carousel = builder.build();

    assertThat(carousel.controlSections()).hasSize(3);
    assertThat(Sent.blocks(carousel)).hasSize(1);
  }

  @Test
  void aChangeGoesUpThroughItsDiiToTheDsi() throws IOException {
    BuiltCarousel first = twoGroups("x").build();
    BuiltCarousel same = twoGroups("x").build(first.state());
    BuiltCarousel changed = twoGroups("y").build(CarouselState.parse(same.state().format()));

    assertThat(Sent.transactionIds(same)).containsExactly(0x8000_0000L, 0x8000_0002L, 0x8000_0004L);
    assertThat(Sent.transactionIds(changed))
        .containsExactly(0x8001_0001L, 0x8000_0002L, 0x8001_0005L);
    assertThat(Sent.versions(changed)).containsExactly(entry(1, 0), entry(2, 1));
  }

  @Test
  void anotherBlockSizeIsAnotherVersion() throws IOException {
    CarouselState state = twoGroups("x").build().state();
    assertThat(Sent.versions(twoGroups("x").blockSize(4).build(state)).values()).containsOnly(1);
  }

  @Test
  void anIdThatIsUsedAgainGetsANewVersion() throws IOException {
    CarouselState emptied = new DataCarouselBuilder().build(twoGroups("x").build().state()).state();
    var builder = new DataCarouselBuilder();
    builder.addModule("new", Content.ofUtf8("new"));
    assertThat(Sent.versions(builder.build(emptied))).containsExactly(entry(1, 1));
  }

  @Test
  void repeatedModulesAreSpreadOverEachCycle() throws IOException {
    var builder = new DataCarouselBuilder().blockSize(1).compress(false);
    builder.addModule("long", Content.of(new byte[6]));
    builder.addModule("often", Content.of(new byte[1])).repeat(3);

    assertThat(Sent.drain(builder.build().blocks(2)).stream().map(s -> Sent.block(s).moduleId()))
        .containsExactly(2, 1, 1, 2, 1, 1, 2, 1, 1, 2, 1, 1, 2, 1, 1, 2, 1, 1);
  }

  @Test
  void fillsADiiToTheLastByteAndThenNeedsTwoLayers() throws IOException {
    var builder = new DataCarouselBuilder();
    for (int i = 0; i < 162; i++) {
      builder.addModule("file-" + (1000 + i), DIGITS);
    }
    assertThat(builder.build().controlSections()).singleElement().matches(s -> s.length == 4096);

    builder.addModule("last", DIGITS);
    assertThat(builder.build().controlSections()).hasSize(3);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> builder.type(CarouselType.ONE_LAYER).build())
        .withMessageContainingAll("last", "4050");
  }

  @Test
  void refusesAModuleOfTooManyBlocks() throws IOException {
    var builder = new DataCarouselBuilder().blockSize(1);
    builder.addModule("fits", Content.of(Sent.noise(1, 65_536)));
    builder.addModule("shrinks", Content.of(new byte[70_000]));
    assertThat(builder.build().moduleCount()).isEqualTo(2);

    builder.addModule("big.bin", Content.of(Sent.noise(1, 65_537)));
    assertThatIllegalArgumentException()
        .isThrownBy(builder::build)
        .withMessage(
            "big.bin needs a module of 65537 bytes, and the limit is 65536 (65536 blocks of 1)");
  }

  @Test
  void refusesALongNameAndTooManyGroups() {
    var named = new DataCarouselBuilder();
    named.addModule("n".repeat(250), DIGITS);
    assertThatIllegalArgumentException()
        .isThrownBy(named::build)
        .withMessageContainingAll("nnn", "255");

    var grouped = new DataCarouselBuilder();
    IntStream.range(0, 400).forEach(i -> grouped.addGroup());
    assertThatIllegalArgumentException()
        .isThrownBy(grouped::build)
        .withMessageContainingAll("group 338", "4048");
  }

  @Test
  void noticesAFileThatChangesBeforeItIsSent(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a.txt"), "before");
    var builder = new DataCarouselBuilder();
    builder.addFolder(folder);
    BuiltCarousel carousel = builder.build();

    for (String text : List.of("BEFORE", "short", "and longer")) {
      Files.writeString(file, text);
      assertThatThrownBy(() -> Sent.blocks(carousel))
          .isInstanceOf(UncheckedIOException.class)
          .hasMessageContaining("a.txt changed");
    }
  }

  @Test
  void theCrcOfALongModuleIsThatOfAllItsBytes() throws IOException {
    byte[] bytes = Sent.noise(2, 150_001);
    var builder = new DataCarouselBuilder();
    builder.addModule("a", Content.of(bytes)).withoutName();
    var dii =
        new DownloadInfoIndicationView()
            .wrap(Sent.message(builder.build().controlSections().get(0)));

    assertThat(dii.modules().iterator().next().moduleInfo().toString())
        .isEqualTo("0504%08x", new Crc32().compute(bytes, 0, bytes.length));
  }

  private static DataCarouselBuilder twoGroups(String second) {
    var builder = new DataCarouselBuilder();
    builder.addGroup().addModule("a", DIGITS);
    builder.addGroup().addModule("b", Content.ofUtf8(second));
    return builder;
  }

  private static DataCarouselBuilder update() {
    var builder = new DataCarouselBuilder().transactionId(0x8005_0001L);
    builder
        .addGroup()
        .transactionId(0x8000_0002L)
        .downloadId(0x8000_0002L)
        .compatibility(
            out ->
                out.descriptors()
                    .add()
                    .descriptorType(1)
                    .specifierData(0xACDE48)
                    .model(3)
                    .version(2))
        .addModule("kernel", DIGITS)
        .id(0x0200)
        .version(40);
    builder.addGroup().withoutDii();
    return builder;
  }

  private static byte[] groupInfo(BuiltCarousel carousel) {
    var message = Sent.message(carousel.controlSections().get(0));
    return new DownloadServerInitiateView().wrap(message).privateData().toArray();
  }
}
