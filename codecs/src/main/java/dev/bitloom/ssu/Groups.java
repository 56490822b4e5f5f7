package dev.bitloom.ssu;

import dev.bitloom.carousel.DataCarousel;
import dev.bitloom.carousel.DataGroup;
import dev.bitloom.carousel.TransactionId;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Predicate;

/** Finds the group that an entry of a UNT means: TS 102 006, 9.4.2.2, 9.5.2.8 and 9.6.2. */
final class Groups {
  private Groups() {}

  static boolean isEmpty(DataGroup group) {
    return group.size() == 0 && group.modules().isEmpty();
  }

  /** Returns the DSI's groups, or the one layer. A DII alone does not show what its DSI wraps. */
  static List<DataGroup> of(DataCarousel carousel) {
    return carousel.groups().stream()
        .filter(
            group ->
                group.isListed()
                    || (!carousel.hasTwoLayers()
                        && TransactionId.identificationOf(group.groupId()) == 0))
        .toList();
  }

  /**
   * Returns the best group for an entry. A group with a subgroup tag is only for entries with that
   * tag, and one with other compatibility than the entry's must pass the test.
   */
  static Optional<DataGroup> find(
      List<DataGroup> groups, Offer offer, Predicate<Compatibility> fits) {
    OptionalLong tag = offer.subgroupTag();
    Predicate<DataGroup> equivalent =
        group -> Compatibility.of(group.compatibility()).isEquivalent(offer.compatibility());
    return groups.stream()
        .filter(group -> sameSubgroup(tag, group.subgroupTag()))
        .filter(
            equivalent.or(
                group -> {
                  var compatibility = Compatibility.of(group.compatibility());
                  return compatibility.isEmpty() ? tag.isPresent() : fits.test(compatibility);
                }))
        .min(
            Comparator.<DataGroup, Boolean>comparing(group -> !group.subgroupTag().equals(tag))
                .thenComparing(group -> !equivalent.test(group))
                .thenComparing(Groups::isEmpty));
  }

  /** Only the low 16 bits have to agree. */
  private static boolean sameSubgroup(OptionalLong a, OptionalLong b) {
    return a.isPresent() == b.isPresent() && (short) a.orElse(0) == (short) b.orElse(0);
  }
}
