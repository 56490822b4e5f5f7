package dev.bitloom.signalling;

import dev.bitloom.runtime.Bytes;

/**
 * What a component carries, as one descriptor says.
 *
 * @param id the {@code data_broadcast_id}; {@link dev.bitloom.syntax.dvb.DataBroadcastId} names
 *     some
 * @param selector the selector bytes, whose layout the id decides; they must not be changed
 * @param source which descriptor said so
 */
public record DataBroadcast(int id, Bytes selector, Source source) {
  /** The two descriptors that announce data. */
  public enum Source {
    /** A {@code data_broadcast_id_descriptor} of the stream. */
    PMT,
    /** A {@code data_broadcast_descriptor} of the service, with the stream's component tag. */
    SDT
  }
}
