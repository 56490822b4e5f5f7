package dev.bitloom.check;

import dev.bitloom.syntax.mpeg.AdaptationField;
import dev.bitloom.syntax.mpeg.TransportPacketView;
import dev.bitloom.transport.PacketListener;
import java.util.Arrays;

/**
 * Gives each packet its time. With a PCR, packets wait for the next one, and their times lie evenly
 * between the two (ISO/IEC 13818-1, 2.4.2.2).
 */
final class StreamClock {
  private static final int SIZE = PacketListener.PACKET_SIZE;
  private static final int MAX_WAITING_BYTES = (1 << 16) * SIZE;
  private static final long TICKS_PER_SECOND = 27_000_000;
  private static final long PCR_RANGE = 300L << 33;
  private static final int NO_PID = -1;

  private final TransportPacketView packet = new TransportPacketView();
  private final PacketListener next;
  private final long bitRate;
  private byte[] waiting = new byte[64 * SIZE];
  private int waitingBytes;
  private int pcrPid = NO_PID;
  private long lastPcr;
  private double now;
  private double packetNanos;
  private boolean ran;

  /** Takes a bit rate, or 0 to follow the PCR. */
  StreamClock(long bitRate, PacketListener next) {
    this.bitRate = bitRate;
    this.next = next;
  }

  void accept(byte[] bytes, int offset) {
    if (bitRate > 0) {
      send(bytes, offset, 8e9 * SIZE / (double) bitRate);
      return;
    }
    boolean hasPcr = hasPcr(bytes, offset);
    if (hasPcr) {
      onPcr(packet.adaptationField());
    } else if (waitingBytes == MAX_WAITING_BYTES) {
      flush();
    }
    if (pcrPid == NO_PID) {
      send(bytes, offset, 0);
    } else {
      hold(bytes, offset);
    }
  }

  /** Sends on what is waiting, without a time. */
  void flush() {
    release(0);
    pcrPid = NO_PID;
  }

  boolean isRunning() {
    return packetNanos > 0;
  }

  /** Returns when the packet at hand begins to arrive. */
  long start() {
    return (long) now;
  }

  long end() {
    return (long) (now + packetNanos);
  }

  TimeSource source() {
    if (!ran) {
      return TimeSource.NONE;
    }
    return bitRate > 0 ? TimeSource.BIT_RATE : TimeSource.PCR;
  }

  private boolean hasPcr(byte[] bytes, int offset) {
    return packet.tryWrap(bytes, offset, SIZE)
        && packet.hasAdaptationField()
        && packet.adaptationField().pcrFlag()
        && !packet.transportErrorIndicator()
        && (pcrPid == NO_PID || pcrPid == packet.pid());
  }

  private void onPcr(AdaptationField field) {
    long ticks = Math.floorMod(field.pcr() - lastPcr, PCR_RANGE);
    boolean jumps = field.discontinuityIndicator() || ticks > TICKS_PER_SECOND;
    release(jumps ? 0 : ticks * 1e9 / TICKS_PER_SECOND);
    pcrPid = packet.pid();
    lastPcr = field.pcr();
  }

  private void hold(byte[] bytes, int offset) {
    if (waitingBytes == waiting.length) {
      waiting = Arrays.copyOf(waiting, 2 * waitingBytes);
    }
    System.arraycopy(bytes, offset, waiting, waitingBytes, SIZE);
    waitingBytes += SIZE;
  }

  private void release(double nanos) {
    int length = waitingBytes;
    waitingBytes = 0;
    for (int at = 0; at < length; at += SIZE) {
      send(waiting, at, nanos * SIZE / length);
    }
  }

  private void send(byte[] bytes, int offset, double nanos) {
    now += packetNanos;
    packetNanos = nanos;
    ran |= nanos > 0;
    next.onPacket(bytes, offset);
  }
}
