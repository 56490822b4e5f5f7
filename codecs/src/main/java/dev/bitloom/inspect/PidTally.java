package dev.bitloom.inspect;

import dev.bitloom.syntax.mpeg.PesPrefixView;
import dev.bitloom.syntax.mpeg.TransportPacket;
import dev.bitloom.transport.Discards;
import dev.bitloom.transport.PayloadDiscard;
import dev.bitloom.transport.PayloadListener;
import dev.bitloom.transport.PayloadReader;

/** The faults, the clock and the kind of payload of one PID. */
final class PidTally implements PayloadListener {
  static final long TICKS_PER_SECOND = 27_000_000;
  static final int NONE = -1;
  private static final long PCR_PERIOD = 300L << 33;

  final int pid;
  final Discards<PayloadDiscard> discards = new Discards<>(PayloadDiscard.values());
  long payloads;
  long unitStarts;

  /** The id of its last PES packet. */
  int streamId = NONE;

  /** The time, and the packets of all PIDs, between those of its PCRs that follow on. */
  long clockTicks;

  long clockPackets;
  long clockJumps;

  private final PayloadReader reader = new PayloadReader(this, discards);
  private final PesPrefixView pes = new PesPrefixView();
  private long index;
  private long lastPcr = NONE;
  private long lastPcrIndex;

  PidTally(int pid) {
    this.pid = pid;
  }

  void onPacket(long indexInStream, byte[] bytes, int offset) {
    index = indexInStream;
    reader.onPacket(bytes, offset);
  }

  boolean hasPcr() {
    return lastPcr != NONE;
  }

  @Override
  public void onPayload(TransportPacket packet) {
    payloads++;
    if (packet.payloadUnitStartIndicator()) {
      unitStarts++;
      if (pes.tryWrap(packet.payload())) {
        streamId = pes.streamId();
      }
    }
  }

  @Override
  public void onClock(long pcr, boolean newTimeBase) {
    if (hasPcr() && !newTimeBase) {
      long step = Math.floorMod(pcr - lastPcr, PCR_PERIOD);
      if (step > TICKS_PER_SECOND) {
        clockJumps++;
      } else {
        clockTicks += step;
        clockPackets += index - lastPcrIndex;
      }
    }
    lastPcr = pcr;
    lastPcrIndex = index;
  }
}
