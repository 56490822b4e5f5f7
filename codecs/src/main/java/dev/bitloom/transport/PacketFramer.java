package dev.bitloom.transport;

import static dev.bitloom.transport.PacketListener.PACKET_SIZE;
import static dev.bitloom.transport.SyncSearch.SYNC;

/**
 * Cuts bytes into transport packets. The packets may take 188, 192 or 204 bytes each and start
 * anywhere; sync that is lost is found again. How the bytes are divided among calls does not
 * matter.
 *
 * <p>A packet is handed on once the start of the next confirms it. Runs of 188-byte packets are
 * handed on in the caller's own array. Nothing is allocated after construction. Not thread-safe.
 */
public final class PacketFramer {
  private final StreamListener listener;
  private final Discards<FramingDiscard> discards = new Discards<>(FramingDiscard.values());
  private final SyncSearch search = new SyncSearch();
  private final Carry carry = new Carry(SyncSearch.LOOKAHEAD, this::scan);

  /** The packet after which sync was lost. It is whole unless the next one starts inside it. */
  private final byte[] doubtful = new byte[PACKET_SIZE];

  private boolean hasDoubtful;
  private boolean locked;
  private long searched;
  private long packets;

  /** Makes a framer that hands the 188 bytes of each packet to a listener. */
  public PacketFramer(StreamListener listener) {
    this.listener = listener;
  }

  /** Takes the next bytes of the input. */
  public void feed(byte[] bytes, int offset, int length) {
    carry.push(bytes, offset, length);
  }

  /**
   * Takes the next bytes from a datagram. If they are whole 188-byte packets, as is usual, all are
   * handed on at once, with no wait for what follows.
   */
  public void feedDatagram(byte[] bytes, int offset, int length) {
    int at = offset;
    while (at + PACKET_SIZE <= offset + length && bytes[at] == SYNC) {
      at += PACKET_SIZE;
    }
    if (length > 0 && at == offset + length) {
      finish();
      search.assume(PACKET_SIZE);
      deliver(bytes, offset, length);
    } else {
      feed(bytes, offset, length);
    }
  }

  /** Ends the input, and hands on the packets that were waiting. Another input may follow. */
  public void finish() {
    carry.finish();
  }

  /** Returns the bytes that a packet takes in the input: 188, 192, 204, or 0 if not yet known. */
  public int packetSize() {
    return search.stride();
  }

  /** Returns how many packets were handed on. */
  public long packetCount() {
    return packets;
  }

  /** Returns what was dropped. */
  public Discards<FramingDiscard> discards() {
    return discards;
  }

  private int scan(byte[] bytes, int from, int end, boolean last) {
    int at = from;
    boolean wasLocked;
    do {
      wasLocked = locked;
      at = locked ? follow(bytes, at, end) : hunt(bytes, at, end, last);
    } while (locked != wasLocked);
    if (last) {
      endInput(bytes, at, end);
    }
    return at;
  }

  private int follow(byte[] bytes, int from, int end) {
    int stride = search.stride();
    int at = from;
    while (at < end - stride && bytes[at + stride] == SYNC) {
      at += stride;
    }
    if (stride != PACKET_SIZE) {
      for (int packet = from; packet < at; packet += stride) {
        deliver(bytes, packet, PACKET_SIZE);
      }
    } else if (at > from) {
      deliver(bytes, from, at - from);
    }
    if (at >= end - stride) {
      return at;
    }
    discards.add(FramingDiscard.SYNC_LOST);
    System.arraycopy(bytes, at, doubtful, 0, PACKET_SIZE);
    hasDoubtful = true;
    locked = false;
    searched = 1;
    return at + 1;
  }

  private int hunt(byte[] bytes, int from, int end, boolean last) {
    int limit = end - (last ? PACKET_SIZE : SyncSearch.LOOKAHEAD);
    int at = from;
    for (; at <= limit; at++, searched++) {
      if (bytes[at] != SYNC) {
        continue;
      }
      if (hasDoubtful && searched % search.stride() == 0 && isBackInStep(bytes, at, end)) {
        return lock(at);
      }
      boolean mayBeShort = last && (packets > 0 || searched < SyncSearch.WITH_PARITY);
      if (search.match(bytes, at, end, mayBeShort)) {
        searched += search.position() - at;
        return lock(search.position());
      }
    }
    return at;
  }

  /** After a damaged sync byte, packets go on where they were due, and less proof is needed. */
  private boolean isBackInStep(byte[] bytes, int at, int end) {
    int next = at + search.stride();
    return search.isPlausible(bytes, at)
        && (next >= end || bytes[next] == SYNC || searched == 2L * search.stride());
  }

  private int lock(int at) {
    settleSearch();
    locked = true;
    return at;
  }

  /** Accounts for the bytes that a search has passed over. */
  private void settleSearch() {
    int stride = search.stride();
    long skipped = searched;
    if (!hasDoubtful) {
      skipped -= stride == SyncSearch.TIME_STAMPED ? stride - PACKET_SIZE : 0;
    } else if (searched >= PACKET_SIZE) {
      deliver(doubtful, 0, PACKET_SIZE);
      skipped -= stride;
    } else {
      discards.add(FramingDiscard.TRUNCATED_PACKET);
    }
    discards.add(FramingDiscard.SKIPPED_BYTES, Math.max(0, skipped));
    hasDoubtful = false;
    searched = 0;
  }

  private void endInput(byte[] bytes, int at, int end) {
    if (!locked) {
      searched += end - at;
      settleSearch();
    } else if (end - at >= PACKET_SIZE) {
      deliver(bytes, at, PACKET_SIZE);
    } else {
      discards.add(FramingDiscard.TRUNCATED_PACKET);
      discards.add(FramingDiscard.SKIPPED_BYTES, end - at);
    }
    locked = false;
  }

  private void deliver(byte[] bytes, int offset, int length) {
    packets += length / PACKET_SIZE;
    listener.onPackets(bytes, offset, length);
  }
}
