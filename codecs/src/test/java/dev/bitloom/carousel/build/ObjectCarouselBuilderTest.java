package dev.bitloom.carousel.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.bitloom.carousel.CarouselTree;
import dev.bitloom.syntax.dsmcc.DownloadServerInitiateView;
import dev.bitloom.testsupport.Hex;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ObjectCarouselBuilderTest {
  private static final Content TEXT = Content.ofUtf8("hi");

  @Test
  void hasTheBytesOfTheGuidelinesTables() throws IOException {
    var builder = new ObjectCarouselBuilder().carouselId(7).componentTag(0x0B).compress(false);
    builder.addFile("a", TEXT);
    BuiltCarousel carousel = builder.build();
    List<byte[]> blocks = Sent.blocks(carousel);

    assertThat(
            new DownloadServerInitiateView()
                .wrap(Sent.message(carousel.controlSections().get(0)))
                .privateData()
                .toArray())
        .isEqualTo(Hex.bytes(ior("73726700", "0001", "00000001") + "00 00 0000"));
    assertThat(Sent.block(blocks.get(0)).blockData().toArray())
        .isEqualTo(
            Hex.bytes(
                "42494F50 0100 00 00 00000069 04 00000001 00000004 73726700 0000 00 00000055 0001"
                    + "01 02 6100 04 66696C00 01"
                    + ior("66696C00", "0002", "00000002")
                    + "0008 0000000000000002"));
    assertThat(Sent.block(blocks.get(1)).blockData().toArray())
        .isEqualTo(
            Hex.bytes(
                "42494F50 0100 00 00 00000022 04 00000002 00000004 66696C00"
                    + "0008 0000000000000002 00 00000006 00000002 6869"));
  }

  private static String ior(String kind, String module, String key) {
    return "00000004"
        + kind
        + "00000001 49534F06 0000002B 00 02"
        + "49534F50 0D 00000007"
        + module
        + "0100 04"
        + key
        + "49534F40 12 01 0000 0016 000B 0A 0001 80000002 03938700";
  }

  @Test
  void theOrderOfCallsMakesNoDifference() throws IOException {
    var one = new ObjectCarouselBuilder();
    var other = new ObjectCarouselBuilder();
    List.of("b/x", "a", "b/c/y").forEach(path -> one.addFile(path, Content.ofUtf8(path)));
    List.of("b/c/y", "b/x", "a").forEach(path -> other.addFile(path, Content.ofUtf8(path)));

    assertThat(new CarouselStream(one.build()).multiplexer().toByteArray())
        .isEqualTo(new CarouselStream(other.build()).multiplexer().toByteArray());
  }

  @Test
  void aChangedFileChangesItsModuleAndItsDiiAlone() throws IOException {
    BuiltCarousel first = numbered(300, -1).build();
    BuiltCarousel second = numbered(300, 150).build(first.state());

    assertThat(Sent.versions(second))
        .hasSize(301)
        .allSatisfy((id, version) -> assertThat(version).isEqualTo(id == 152 ? 1 : 0));
    assertThat(Sent.transactionIds(second))
        .containsExactly(0x8000_0000L, 0x8000_0002L, 0x8001_0005L, 0x8000_0006L);
    assertThat(numbered(300, 150).build(second.state()).state()).isEqualTo(second.state());
  }

  @Test
  void aNewFileLeavesTheOthersWhereTheyAre() throws IOException {
    var builder = numbered(5, -1);
    CarouselState state = builder.build().state();
    builder.addFile("0 sorts first", TEXT);

    assertThat(Sent.versions(builder.build(state)).values()).containsExactly(1, 0, 0, 0, 0, 0, 0);
  }

  @Test
  void versionsComeRound() throws IOException {
    CarouselState state = CarouselState.NONE;
    for (int i = 0; i < 257; i++) {
      state = numbered(1, i % 2).build(state).state();
    }
    BuiltCarousel last = numbered(1, 1).build(state);

    assertThat(Sent.versions(last)).containsEntry(2, 1);
    assertThat(Sent.transactionIds(last)).containsExactly(0x8000_0000L, 0x8101_0003L);
  }

  @Test
  void aFileThatOutgrowsASharedModuleLeavesItAlone() throws IOException {
    var small = new ObjectCarouselBuilder();
    var grown = new ObjectCarouselBuilder();
    small.addFile("a", TEXT);
    grown.addFile("a", Content.of(new byte[70_000]));
    List.of(small, grown).forEach(builder -> builder.addFile("b", TEXT));

    assertThat(grown.build(small.build().state()).state().format())
        .contains("place 3 4 fil/a", "place 2 3 fil/b");
  }

  @Test
  void chosenFilesAndDirectoriesAreRepeated() throws IOException {
    var builder = new ObjectCarouselBuilder().repeatDirectories(2);
    builder.addFile("often", TEXT).repeat(3);
    builder.addFile("seldom", TEXT);

    assertThat(Sent.blocks(builder.build()).stream().map(s -> Sent.block(s).moduleId()))
        .containsExactlyInAnyOrder(1, 1, 2, 2, 2, 3);
  }

  @Test
  void aFullDiiOfCompressedModulesFitsItsSection() throws IOException {
    var builder = new ObjectCarouselBuilder().sharedModuleSize(0);
    IntStream.range(0, 230).forEach(i -> builder.addFile("f" + i, Content.of(new byte[200])));
    assertThat(builder.build().controlSections().get(2)).hasSize(46 + 112 * 36);
  }

  @Test
  void refusesWhatABindingCannotHold() throws IOException {
    var builder = new ObjectCarouselBuilder();
    builder.addFile("n".repeat(254), TEXT);
    assertThat(Received.of(new CarouselStream(builder.build())).files())
        .containsOnlyKeys("n".repeat(254));

    assertThatIllegalArgumentException()
        .isThrownBy(() -> builder.addFile("d/" + "é".repeat(128), TEXT))
        .withMessageMatching("d/é+ has 256 bytes in its name, and the limit is 254");
    for (String path :
        List.of("", "a//b", "../a", "a\0b", "\uD800", "n".repeat(254), "n".repeat(254) + "/a")) {
      assertThatIllegalArgumentException().as(path).isThrownBy(() -> builder.addFile(path, TEXT));
    }
  }

  @Test
  void refusesADirectoryOfTooManyEntries() {
    var builder = new ObjectCarouselBuilder();
    IntStream.range(0, 65_536).forEach(i -> builder.addFile("wide/" + i, TEXT));
    assertThatIllegalArgumentException()
        .isThrownBy(builder::build)
        .withMessage("wide has 65536 entries, and the limit is 65535");
  }

  @Test
  void aFolderKeepsItsEmptyFilesAndFolders(@TempDir Path folder) throws IOException {
    Files.createDirectories(folder.resolve("a/empty"));
    Files.createFile(folder.resolve("a/nothing"));
    var builder = new ObjectCarouselBuilder();
    builder.addFolder(folder);
    CarouselTree tree =
        Received.of(new CarouselStream(builder.build())).receiver.objectCarousels().get(0).tree();

    assertThat(tree.objects())
        .map(Object::toString)
        .containsExactly("srg /", "dir /a", "dir /a/empty", "fil /a/nothing");
  }

  @Test
  void refusesLinksThatLeadNowhereOrInACircle(@TempDir Path folder) throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), folder);
    assertThatIOException()
        .isThrownBy(() -> Folder.list(folder))
        .withMessageEndingWith("link: a link back to a folder above it");

    Files.delete(link);
    Files.createSymbolicLink(link, folder.resolve("absent"));
    assertThatIOException()
        .isThrownBy(() -> Folder.list(folder))
        .withMessageEndingWith("link: a link that leads nowhere");
  }

  private static ObjectCarouselBuilder numbered(int count, int changed) {
    var builder = new ObjectCarouselBuilder().sharedModuleSize(0);
    for (int i = 0; i < count; i++) {
      builder.addFile("f" + (1000 + i), Content.ofUtf8(i == changed ? "new" : "old"));
    }
    return builder;
  }
}
