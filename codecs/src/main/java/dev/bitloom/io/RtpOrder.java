package dev.bitloom.io;

import dev.bitloom.runtime.Bytes;
import dev.bitloom.transport.Discards;
import dev.bitloom.transport.PacketFramer;
import java.time.Duration;
import java.util.Arrays;
import java.util.zip.CRC32;

/** Puts RTP payloads back in order of sequence number. Only those behind a gap are held. */
final class RtpOrder {
  static final int MOST_OVERTAKING = 2047;

  // Beyond these the sender has started again (RFC 3550, A.1).
  private static final int MOST_BEHIND = 100;
  private static final int MOST_AHEAD = 3000;

  private static final long LONGEST_WAIT = Duration.ofMillis(500).toNanos();
  private static final int EMPTY = -1;
  private static final long UNSEEN = -1;

  private final Source source;
  private final PacketFramer framer;
  private final Discards<NetworkDiscard> discards;
  private final int overtaking;
  private final byte[][] slots;
  private final int[] lengths;
  private final long[] arrivals;

  /** The CRCs of the latest payloads, which tell a repeat from a number that is used again. */
  private final long[] crcs;

  private final CRC32 crc = new CRC32();
  private int held;
  private long waitingSince;
  private long ssrc = -1;
  private int due;
  private boolean hasDelivered;

  RtpOrder(Source source, PacketFramer framer, Discards<NetworkDiscard> discards) {
    this.source = source;
    this.framer = framer;
    this.discards = discards;
    overtaking = source.overtaking;
    slots = new byte[ringSize(overtaking)][0];
    lengths = new int[slots.length];
    arrivals = new long[slots.length];
    crcs = new long[ringSize(MOST_BEHIND + 2 * overtaking)];
    Arrays.fill(lengths, EMPTY);
  }

  void push(long sender, int sequenceNumber, Bytes payload) {
    crc.reset();
    crc.update(payload.array(), payload.offset(), payload.length());
    if (sender != ssrc || startsAgain(sequenceNumber)) {
      // In a recording, nobody minds waiting for datagrams that the first has overtaken.
      boolean waits = ssrc < 0 && source instanceof ByteSource;
      finish();
      Arrays.fill(crcs, UNSEEN);
      ssrc = sender;
      due = (char) (sequenceNumber - (waits ? overtaking : 0));
    }
    int ahead = ahead(sequenceNumber);
    for (; ahead > overtaking; ahead--) {
      advance();
    }
    int slot = sequenceNumber % slots.length;
    if (ahead < 0 || lengths[slot] != EMPTY) {
      discards.add(NetworkDiscard.RTP_REPEATED_OR_LATE);
    } else {
      crcs[sequenceNumber % crcs.length] = crc.getValue();
      if (ahead == 0) {
        due = (char) (due + 1);
        deliver(payload.array(), payload.offset(), payload.length());
      } else {
        hold(slot, payload);
      }
    }
    while (lengths[due % slots.length] != EMPTY) {
      advance();
    }
  }

  /** Gives up a wait that has lasted too long. Returns the nanoseconds until one may have. */
  long expire(long now) {
    if (held > 0 && now - waitingSince >= LONGEST_WAIT) {
      finish();
    }
    return held > 0 ? LONGEST_WAIT - (now - waitingSince) : Long.MAX_VALUE;
  }

  /** Gives up waiting, and hands on all that is held. */
  void finish() {
    while (held > 0) {
      advance();
    }
  }

  /** Returns a power of two above a number, so that a ring stays in step when numbers wrap. */
  private static int ringSize(int above) {
    return Integer.highestOneBit(2 * above + 1);
  }

  private int ahead(int sequenceNumber) {
    return (short) (sequenceNumber - due);
  }

  /** Tells whether a number is far off, or has lately come with other bytes than those at hand. */
  private boolean startsAgain(int sequenceNumber) {
    int ahead = ahead(sequenceNumber);
    if (ahead < -MOST_BEHIND - overtaking || ahead > MOST_AHEAD) {
      return true;
    }
    boolean taken =
        ahead < 0 || (ahead <= overtaking && lengths[sequenceNumber % slots.length] != EMPTY);
    long before = taken ? crcs[sequenceNumber % crcs.length] : UNSEEN;
    return before != UNSEEN && before != crc.getValue();
  }

  private void hold(int slot, Bytes payload) {
    if (slots[slot].length < payload.length()) {
      slots[slot] = new byte[payload.length()];
    }
    payload.copyTo(slots[slot], 0);
    lengths[slot] = payload.length();
    arrivals[slot] = source.nanos;
    if (held++ == 0) {
      waitingSince = source.nanos;
    }
  }

  private void advance() {
    int number = due;
    due = (char) (due + 1);
    if (lengths[number % slots.length] != EMPTY) {
      release(number % slots.length);
      return;
    }
    crcs[number % crcs.length] = UNSEEN;
    if (hasDelivered) {
      discards.add(NetworkDiscard.RTP_LOST);
    }
  }

  /** Hands on a held payload, under the time at which it came. */
  private void release(int slot) {
    int length = lengths[slot];
    lengths[slot] = EMPTY;
    held--;
    long now = source.nanos;
    source.nanos = arrivals[slot];
    deliver(slots[slot], 0, length);
    source.nanos = now;
    waitingSince = now;
  }

  private void deliver(byte[] bytes, int offset, int length) {
    hasDelivered = true;
    framer.feedDatagram(bytes, offset, length);
  }
}
