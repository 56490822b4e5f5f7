package dev.bitloom.transport;

import static dev.bitloom.transport.PacketListener.PACKET_SIZE;
import static dev.bitloom.transport.Packets.ADAPTATION;
import static dev.bitloom.transport.Packets.COUNTER;
import static dev.bitloom.transport.Packets.ERROR;
import static dev.bitloom.transport.Packets.HEADER_SIZE;
import static dev.bitloom.transport.Packets.PAYLOAD;
import static dev.bitloom.transport.Packets.SCRAMBLING;
import static dev.bitloom.transport.Packets.UNIT_START;

import dev.bitloom.transport.Subscriptions.ForPackets;
import java.util.Arrays;

/** Follows the packets of one PID (ISO/IEC 13818-1, 2.4.3.3), and passes on the sound payloads. */
final class PidReader {
  private static final int NONE = -1;
  private static final int FIELDS =
      ERROR | UNIT_START | SCRAMBLING | ADAPTATION | PAYLOAD | COUNTER;
  private static final int PCR_START = 6;
  private static final int PCR_END = 12;

  final Reassembler sections;
  ForPackets[] packetSubscriptions = Subscriptions.NO_PACKETS;

  /** Whether the demux will call {@link #keepLastPacket} before it lets go of the array. */
  boolean listed;

  private final int pid;
  private final Dispatcher dispatcher;
  private boolean wantsSections;

  /** The fields of a next packet that is in order and all payload, or {@link #NONE}. */
  private int expected = NONE;

  /**
   * Where the last packet with a payload lies in the caller's array, or {@link #NONE} if it is in
   * {@link #kept}. Only the last packet of a chunk is copied to tell duplicates by.
   */
  private int lastOffset = NONE;

  private final byte[] kept = new byte[PACKET_SIZE];

  /** The value of {@link #accepted} when a duplicate was last skipped. */
  private long duplicated = NONE;

  private long accepted;
  private long pausedAt = NONE;
  private int expectedAtPause;

  PidReader(int pid, Dispatcher dispatcher) {
    this.pid = pid;
    this.dispatcher = dispatcher;
    this.sections = new Reassembler(pid, dispatcher);
    update(0);
  }

  /**
   * Catches up with the subscriptions, and returns whether anyone wants this PID by number.
   *
   * @param packetCount how many packets the PID has had, read or not
   */
  boolean update(long packetCount) {
    boolean named = sections.subscriptions().length > 0;
    boolean wanted = pid != Packets.NULL_PID && (named || dispatcher.onEveryPid.length > 0);
    if (wantsSections && !wanted) {
      pausedAt = packetCount;
      expectedAtPause = expected;
      expected = NONE;
    } else if (wanted && !wantsSections) {
      if (packetCount == pausedAt) { // One listener handed over to another: nothing was missed.
        expected = expectedAtPause;
      } else {
        sections.forget();
      }
    }
    wantsSections = wanted;
    return named || packetSubscriptions.length > 0;
  }

  void onPacket(int header, byte[] bytes, int offset) {
    if (packetSubscriptions.length > 0) {
      dispatcher.deliver(packetSubscriptions, bytes, offset);
    }
    if ((header & FIELDS) == expected) {
      accept(header, offset);
      sections.onFullPayload(bytes, offset + HEADER_SIZE);
    } else if (wantsSections) {
      onOtherPacket(header, bytes, offset);
    }
  }

  /**
   * Reads the packets right after the one with this header that only add to the middle of the open
   * section, and returns their number. Most packets of a data PID come this way.
   */
  int readRun(int header, byte[] bytes, int offset, int end) {
    if (expected == NONE || packetSubscriptions.length > 0) {
      return 0;
    }
    int base = (header & ~FIELDS) | PAYLOAD;
    int most = sections.middlePayloadsDue();
    int count = 0;
    int at = offset;
    while (count < most
        && at <= end - PACKET_SIZE
        && Packets.header(bytes, at) == (base | ((expected + count) & COUNTER))) {
      count++;
      at += PACKET_SIZE;
    }
    if (count > 0) {
      accept(expected + count - 1, at - PACKET_SIZE);
      sections.onMiddlePayloads(bytes, offset + HEADER_SIZE, count);
    }
    return count;
  }

  void keepLastPacket(byte[] bytes) {
    if (lastOffset != NONE) {
      System.arraycopy(bytes, lastOffset, kept, 0, PACKET_SIZE);
      lastOffset = NONE;
    }
    listed = false;
  }

  void finish() {
    expected = NONE;
    pausedAt = NONE;
    if (wantsSections) {
      sections.abandon(DemuxDiscard.CUT_BY_END);
    }
  }

  private void accept(int header, int offset) {
    expected = PAYLOAD | ((header + 1) & COUNTER);
    lastOffset = offset;
    accepted++;
  }

  private void onOtherPacket(int header, byte[] bytes, int offset) {
    int start = Packets.payloadStart(header, bytes, offset);
    if ((header & ERROR) != 0) {
      lose(DemuxDiscard.ERRORED_PACKET);
    } else if ((header & (ADAPTATION | PAYLOAD)) == 0 || start > PACKET_SIZE) {
      lose(DemuxDiscard.MALFORMED_PACKET);
    } else if ((header & PAYLOAD) == 0) {
      if (!isExpected(header + 1) && isDiscontinuous(header, bytes, offset)) {
        expected = NONE;
        sections.abandon(DemuxDiscard.INCOMPLETE_SECTION);
      }
    } else if (isExpected(header) || survivesJump(header, bytes, offset)) {
      accept(header, offset);
      onPayload(header, bytes, offset + start, offset + PACKET_SIZE);
    }
  }

  private void onPayload(int header, byte[] bytes, int from, int end) {
    if ((header & SCRAMBLING) != 0) {
      sections.fail(DemuxDiscard.SCRAMBLED_PACKET);
    } else if ((header & UNIT_START) != 0 && from < end) {
      sections.onUnitStart(bytes, from, end);
    } else {
      sections.onContinuation(bytes, from, end);
    }
  }

  private boolean isExpected(int counter) {
    return expected == NONE || ((counter ^ expected) & COUNTER) == 0;
  }

  /** Deals with a counter out of order, and returns whether the packet is to be read. */
  private boolean survivesJump(int header, byte[] bytes, int offset) {
    if (isExpected(header + 1) && duplicated != accepted && repeatsLast(header, bytes, offset)) {
      duplicated = accepted;
      sections.faults.add(DemuxDiscard.DUPLICATE_PACKET);
      return false;
    }
    if (isDiscontinuous(header, bytes, offset)) {
      sections.abandon(DemuxDiscard.INCOMPLETE_SECTION);
    } else {
      sections.fail(DemuxDiscard.CONTINUITY_GAP);
    }
    return true;
  }

  /** A duplicate has every byte of its original, except that its PCR is its own. */
  private boolean repeatsLast(int header, byte[] bytes, int offset) {
    byte[] last = lastOffset == NONE ? kept : bytes;
    int at = Math.max(lastOffset, 0);
    int rest =
        readAdaptation(header, bytes, offset) && dispatcher.adaptation.pcrFlag()
            ? PCR_END
            : PCR_START;
    return Arrays.equals(last, at, at + PCR_START, bytes, offset, offset + PCR_START)
        && Arrays.equals(
            last, at + rest, at + PACKET_SIZE, bytes, offset + rest, offset + PACKET_SIZE);
  }

  private boolean isDiscontinuous(int header, byte[] bytes, int offset) {
    return readAdaptation(header, bytes, offset) && dispatcher.adaptation.discontinuityIndicator();
  }

  private boolean readAdaptation(int header, byte[] bytes, int offset) {
    return (header & ADAPTATION) != 0
        && dispatcher.adaptation.tryWrap(bytes, offset + HEADER_SIZE, Packets.PAYLOAD_SIZE);
  }

  /** Drops a packet whose counter cannot be trusted either. */
  private void lose(DemuxDiscard cause) {
    expected = NONE;
    sections.fail(cause);
  }
}
