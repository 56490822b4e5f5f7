package dev.bitloom.signalling;

import java.util.List;
import java.util.OptionalInt;

/**
 * Association tags that another service resolves: EN 301 192, 9.3.3.
 *
 * @param associationTags the tags
 * @param transportStreamId the stream that has that service
 * @param originalNetworkId its network, which only DVB's form of the descriptor gives
 * @param serviceId that service
 */
public record DeferredTags(
    List<Integer> associationTags,
    int transportStreamId,
    OptionalInt originalNetworkId,
    int serviceId) {
  /** Copies the tags. */
  public DeferredTags {
    associationTags = List.copyOf(associationTags);
  }
}
