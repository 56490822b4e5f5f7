package dev.bitloom.io;

import dev.bitloom.carousel.CarouselObject;
import dev.bitloom.carousel.CarouselTree;
import dev.bitloom.carousel.ObjectCarousel;
import dev.bitloom.tsfs.Tsfs;
import dev.bitloom.tsfs.TsfsObject;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Gives the objects of a carousel their paths and times: by their URIs if it is a TSFS. */
final class ObjectPlaces {
  /** The names are still the sender's text. */
  record Place(List<String> names, Optional<Instant> modified) {}

  private final boolean hasUris;
  private final Map<String, Integer> namesakes = new HashMap<>();

  ObjectPlaces(ObjectCarousel carousel, CarouselTree tree) {
    hasUris = Tsfs.isFileSystem(carousel, tree);
  }

  /** Call this once for each object. A file whose URI is another's gets a number. */
  Place of(CarouselObject object) {
    if (!hasUris) {
      return new Place(object.names(), Optional.empty());
    }
    TsfsObject named = TsfsObject.of(object);
    List<String> names = named.segments();
    if (object.isFile()) {
      names = distinct(names.isEmpty() ? object.names() : names);
    }
    return new Place(names, named.lastModified());
  }

  private List<String> distinct(List<String> wanted) {
    var names = new ArrayList<>(wanted);
    int last = names.size() - 1;
    for (int count; (count = namesakes.merge(String.join("\0", names), 1, Integer::sum)) > 1; ) {
      names.set(last, names.get(last) + "~" + count);
    }
    return names;
  }
}
