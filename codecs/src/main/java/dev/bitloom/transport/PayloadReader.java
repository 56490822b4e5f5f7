package dev.bitloom.transport;

import dev.bitloom.runtime.Bytes;
import dev.bitloom.syntax.mpeg.TransportPacketView;
import java.util.Arrays;
import java.util.Objects;

/**
 * Follows a PID that carries PES packets or a data pipe (ISO/IEC 13818-1, 2.4.3.3). It takes off
 * the adaptation fields, skips a duplicate, and says where payload was lost.
 *
 * <p>Give it the packets of one PID only. It allocates nothing, and is for one thread at a time.
 */
public final class PayloadReader implements PacketListener {
  private static final int NONE = -1;

  private final PayloadListener listener;
  private final Discards<PayloadDiscard> discards;
  private final TransportPacketView packet = new TransportPacketView();
  private final byte[] last = new byte[Packets.PAYLOAD_SIZE];
  private int lastLength;
  private int lastCounter = NONE;
  private boolean duplicated;

  /** Makes a reader that counts what it drops in {@code discards}. */
  public PayloadReader(PayloadListener listener, Discards<PayloadDiscard> discards) {
    this.listener = Objects.requireNonNull(listener);
    this.discards = Objects.requireNonNull(discards);
  }

  @Override
  public void onPacket(byte[] bytes, int offset) {
    if ((Packets.header(bytes, offset) & Packets.ERROR) != 0) {
      lose(PayloadDiscard.ERRORED_PACKET);
    } else if (!packet.tryWrap(bytes, offset, PACKET_SIZE)
        || packet.adaptationFieldControl() == 0) {
      lose(PayloadDiscard.MALFORMED_PACKET);
    } else {
      read();
    }
  }

  /** Forgets the counter, so that the next packet may be of another stream. */
  public void reset() {
    lastCounter = NONE;
  }

  private void read() {
    boolean mayJump =
        packet.hasAdaptationField() && packet.adaptationField().discontinuityIndicator();
    if (packet.hasAdaptationField() && packet.adaptationField().pcrFlag()) {
      listener.onClock(packet.adaptationField().pcr(), mayJump);
    }
    if (!packet.hasPayload()) {
      if (mayJump && packet.continuityCounter() != lastCounter) {
        reset();
      }
    } else if (isDuplicate()) {
      duplicated = true;
      discards.add(PayloadDiscard.DUPLICATE_PACKET);
    } else {
      if (!mayJump && !isInOrder()) {
        lose(PayloadDiscard.CONTINUITY_GAP);
      }
      accept(packet.payload());
    }
  }

  private boolean isInOrder() {
    return lastCounter == NONE
        || packet.continuityCounter() == ((lastCounter + 1) & Packets.COUNTER);
  }

  private boolean isDuplicate() {
    if (packet.continuityCounter() != lastCounter || duplicated) {
      return false;
    }
    Bytes payload = packet.payload();
    return Arrays.equals(
        last,
        0,
        lastLength,
        payload.array(),
        payload.offset(),
        payload.offset() + payload.length());
  }

  private void accept(Bytes payload) {
    lastCounter = packet.continuityCounter();
    lastLength = payload.length();
    payload.copyTo(last, 0);
    duplicated = false;
    if (packet.transportScramblingControl() != 0) {
      discards.add(PayloadDiscard.SCRAMBLED_PACKET);
      listener.onLoss();
    } else if (!payload.isEmpty()) {
      listener.onPayload(packet);
    }
  }

  private void lose(PayloadDiscard cause) {
    reset();
    discards.add(cause);
    listener.onLoss();
  }
}
