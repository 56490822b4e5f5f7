package dev.bitloom.io;

import dev.bitloom.runtime.Bytes;
import dev.bitloom.transport.Discards;
import dev.bitloom.transport.PacketFramer;
import java.util.Arrays;

/** Puts RTP payloads back in order of sequence number. Only those behind a gap are held. */
final class RtpOrder {
  static final int MOST_OVERTAKING = 2047;

  // Beyond these the sender has started again (RFC 3550, A.1).
  private static final int MOST_BEHIND = 100;
  private static final int MOST_AHEAD = 3000;

  private static final int EMPTY = -1;

  private final PacketFramer framer;
  private final Discards<NetworkDiscard> discards;
  private final int overtaking;
  private final byte[][] slots;
  private final int[] lengths;
  private int held;
  private long ssrc = -1;
  private int due;

  /** A datagram counts as lost once more than {@code overtaking} later ones are due. */
  RtpOrder(PacketFramer framer, Discards<NetworkDiscard> discards, int overtaking) {
    this.overtaking = overtaking;
    // A power of two, so that slots stay in step when the sequence number wraps.
    slots = new byte[Integer.highestOneBit(2 * overtaking + 1)][0];
    lengths = new int[slots.length];
    this.framer = framer;
    this.discards = discards;
    Arrays.fill(lengths, EMPTY);
  }

  void push(long source, int sequenceNumber, Bytes payload) {
    int ahead = (short) (sequenceNumber - due);
    if (source != ssrc || ahead < -MOST_BEHIND - overtaking || ahead > MOST_AHEAD) {
      finish();
      ssrc = source;
      due = sequenceNumber;
      ahead = 0;
    }
    for (; ahead > overtaking; ahead--) {
      advance();
    }
    int slot = sequenceNumber % slots.length;
    if (ahead < 0 || lengths[slot] != EMPTY) {
      discards.add(NetworkDiscard.RTP_REPEATED_OR_LATE);
    } else if (ahead == 0) {
      due = (char) (due + 1);
      framer.feedDatagram(payload.array(), payload.offset(), payload.length());
    } else {
      hold(slot, payload);
    }
    while (lengths[due % slots.length] != EMPTY) {
      advance();
    }
  }

  /** Gives up waiting, and hands on all that is held. */
  void finish() {
    while (held > 0) {
      advance();
    }
  }

  private void hold(int slot, Bytes payload) {
    if (slots[slot].length < payload.length()) {
      slots[slot] = new byte[payload.length()];
    }
    payload.copyTo(slots[slot], 0);
    lengths[slot] = payload.length();
    held++;
  }

  private void advance() {
    int slot = due % slots.length;
    int length = lengths[slot];
    due = (char) (due + 1);
    if (length == EMPTY) {
      discards.add(NetworkDiscard.RTP_LOST);
    } else {
      lengths[slot] = EMPTY;
      held--;
      framer.feedDatagram(slots[slot], 0, length);
    }
  }
}
