package dev.bitloom.tsfs;

import dev.bitloom.carousel.CarouselObject;
import dev.bitloom.carousel.CarouselTree;
import dev.bitloom.carousel.ObjectCarousel;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** A file system as it stood at one moment. Immutable, and safe to hand to other threads. */
public final class Tsfs {
  private final CarouselTree tree;
  private final Optional<TsfsAddress> address;
  private final List<TsfsObject> objects;
  private final Map<String, TsfsObject> index = new HashMap<>();

  private Tsfs(ObjectCarousel carousel) {
    tree = carousel.tree();
    address = TsfsAddress.parse(carousel.serverId());
    objects =
        tree.objects().stream()
            .skip(1) // The gateway has no URI.
            .filter(object -> object.isFile() || object.isDirectory())
            .map(TsfsObject::of)
            .toList();
    objects.forEach(object -> index.putIfAbsent(key(object.uri()), object));
  }

  /** Takes a snapshot of a carousel. The time this takes grows with the number of URIs. */
  public static Tsfs of(ObjectCarousel carousel) {
    return new Tsfs(carousel);
  }

  /**
   * Tells a file system from another object carousel without a DST: by an ATSC address in its DSI,
   * or by a gateway that binds absolute URIs and nothing else.
   *
   * @param tree a snapshot of the carousel
   */
  public static boolean isFileSystem(ObjectCarousel carousel, CarouselTree tree) {
    List<CarouselObject> top = tree.root().map(tree::children).orElse(List.of());
    return TsfsAddress.parse(carousel.serverId()).isPresent()
        || (!top.isEmpty() && top.stream().allMatch(object -> Uris.isBase(object.name())));
  }

  /** Returns its NSAP address, if its DSI gives one. */
  public Optional<TsfsAddress> address() {
    return address;
  }

  /** Returns its files and directories, each directory before what it holds. */
  public List<TsfsObject> objects() {
    return objects;
  }

  /** Returns its files. One with several URIs comes once for each. */
  public List<TsfsObject> files() {
    return objects.stream().filter(TsfsObject::isFile).toList();
  }

  /**
   * Returns the object with a URI. The case of scheme and host, the spelling of escapes, dot
   * segments, a slash at the end and a fragment make no difference.
   */
  public Optional<TsfsObject> find(URI uri) {
    return Optional.ofNullable(index.get(key(Uris.withoutFragment(uri))));
  }

  /** Returns the tree beneath, which says what is missing. */
  public CarouselTree tree() {
    return tree;
  }

  private static String key(String uri) {
    return Uris.segments(uri).stream().map(Uris::escape).collect(Collectors.joining("/"));
  }
}
