package dev.bitloom.carousel.build;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitloom.carousel.Carousel;
import dev.bitloom.carousel.CarouselListener;
import dev.bitloom.carousel.CarouselObject;
import dev.bitloom.carousel.DataModule;
import dev.bitloom.carousel.ObjectCarousel;
import dev.bitloom.runtime.Bytes;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Random trees through a channel that loses, repeats and reorders, with updates in mid-cycle. */
class RandomTreePropertiesTest {
  private static final int VERSIONS = 4;

  private interface Profile {
    BuiltCarousel build(Map<String, Bytes> files, Random options, CarouselState previous)
        throws IOException;
  }

  @Property(tries = 60, seed = "1", shrinking = ShrinkingMode.OFF)
  void anObjectCarouselGivesOneWholeVersionOfEachFile(@ForAll long seed) throws IOException {
    check(
        seed,
        (files, options, previous) -> {
          var builder =
              new ObjectCarouselBuilder()
                  .blockSize(16 + options.nextInt(500))
                  .sharedModuleSize(options.nextInt(4000))
                  .compress(options.nextBoolean())
                  .repeatDirectories(1 + options.nextInt(2));
          files.forEach((path, bytes) -> builder.addFile(path, Content.of(bytes.array())));
          return builder.build(previous);
        });
  }

  @Property(tries = 60, seed = "2", shrinking = ShrinkingMode.OFF)
  void aDataCarouselGivesOneWholeVersionOfEachFile(@ForAll long seed) throws IOException {
    check(
        seed,
        (files, options, previous) -> {
          var builder =
              new DataCarouselBuilder()
                  .blockSize(16 + options.nextInt(500))
                  .compress(options.nextBoolean())
                  .layout(options.nextBoolean() ? GroupLayout.EN_301_192 : GroupLayout.TS_102_006);
          var groups =
              IntStream.range(0, options.nextInt(4)).mapToObj(i -> builder.addGroup()).toList();
          boolean crc = options.nextBoolean();
          files.forEach(
              (path, bytes) -> {
                Content content = Content.of(bytes.array());
                ModuleBuilder module =
                    groups.isEmpty()
                        ? builder.addModule(path, content)
                        : groups
                            .get(Math.floorMod(path.hashCode(), groups.size()))
                            .addModule(path, content);
                if (!crc) {
                  module.withoutCrc();
                }
              });
          return builder.build(previous);
        });
  }

  private static void check(long seed, Profile profile) throws IOException {
    var random = new Random(seed);
    var files = new TreeMap<String, Bytes>();
    var history = new HashMap<String, Set<Bytes>>();
    var received = new Received(new OnlyWholeVersions(history));
    CarouselState state = CarouselState.NONE;
    List<byte[]> cycle = List.of();
    for (int version = 0; version < VERSIONS; version++) {
      mutate(files, random, version == 0 ? 1 + random.nextInt(40) : 1 + random.nextInt(8));
      files.forEach(
          (path, bytes) -> history.computeIfAbsent(path, p -> new HashSet<>()).add(bytes));
      BuiltCarousel carousel = profile.build(files, new Random(seed), state);
      state = CarouselState.parse(carousel.state().format());
      List<byte[]> late =
          cycle.stream().filter(s -> s[0] == 0x3C && random.nextInt(4) == 0).toList();
      cycle =
          Stream.concat(carousel.controlSections().stream(), Sent.blocks(carousel).stream())
              .toList();

      List<byte[]> damaged = damage(Stream.concat(late.stream(), cycle.stream()).toList(), random);
      received.send(damaged);
      received.send(damage(cycle, random).stream().limit(random.nextInt(cycle.size())).toList());
      received
          .files()
          .forEach((path, bytes) -> assertThat(history.get(path)).as(path).contains(bytes));
    }
    for (int i = 0; i < 12; i++) {
      received.send(damage(cycle, random));
    }
    assertThat(received.files()).isEqualTo(files);
    assertThat(received.receiver.carousels()).singleElement().matches(Carousel::isComplete);
  }

  private static List<byte[]> damage(List<byte[]> sections, Random random) {
    var damaged = new ArrayList<byte[]>();
    for (byte[] section : sections) {
      int fate = random.nextInt(10);
      damaged.addAll(Collections.nCopies(fate < 2 ? 0 : fate < 9 ? 1 : 2, section));
    }
    Collections.shuffle(damaged, random);
    return damaged;
  }

  private static void mutate(Map<String, Bytes> files, Random random, int changes) {
    for (int i = 0; i < changes; i++) {
      var paths = List.copyOf(files.keySet());
      String old = paths.size() < 2 ? null : paths.get(random.nextInt(paths.size()));
      switch (old == null ? 5 : random.nextInt(6)) {
        case 0 -> files.remove(old);
        case 1 -> files.put(old, Bytes.of(Sent.noise(random.nextLong(), files.get(old).length())));
        case 2 -> files.put(old, content(random));
        default -> files.put(path(random), content(random));
      }
    }
  }

  private static String path(Random random) {
    var path = new StringBuilder();
    for (int depth = random.nextInt(4); depth > 0; depth--) {
      path.append(List.of("a/", "b c/", "日本/").get(random.nextInt(3)));
    }
    return path + "file-" + random.nextInt(50);
  }

  private static Bytes content(Random random) {
    byte[] bytes = Sent.noise(random.nextLong(), random.nextInt(8) == 0 ? 0 : random.nextInt(3000));
    Arrays.fill(bytes, 0, random.nextBoolean() ? bytes.length / 2 : 0, (byte) 'x');
    return Bytes.of(bytes);
  }

  private record OnlyWholeVersions(Map<String, Set<Bytes>> history) implements CarouselListener {
    @Override
    public void onAdded(ObjectCarousel carousel, CarouselObject object) {
      if (object.isFile()) {
        assertThat(history.get(object.path())).as(object.path()).contains(object.content());
      }
    }

    @Override
    public void onChanged(ObjectCarousel carousel, CarouselObject object) {
      onAdded(carousel, object);
    }

    @Override
    public void onModule(DataModule module) {
      assertThat(history.get(module.name().orElseThrow())).contains(module.content().orElseThrow());
    }
  }
}
