package dev.bitloom.io;

import static dev.bitloom.transport.FramingDiscard.SYNC_LOST;
import static dev.bitloom.transport.PacketListener.PACKET_SIZE;

import dev.bitloom.transport.PacketFramer;
import dev.bitloom.transport.SectionFramer;
import dev.bitloom.transport.StreamListener;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Tells an input's kind from its first bytes. Packets carry sections and sections can carry
 * packets, so both framers are tried, and the one that keeps in step better wins.
 */
final class Sniffer implements StreamListener {
  /** How many bytes to judge by, unless the input is shorter. */
  private static final int HEAD_SIZE = 1 << 14;

  private static final int GLANCE = 5 * PACKET_SIZE;
  private static final byte SYNC_BYTE = 0x47;
  private static final int LONGEST_SECTION = 4096;

  private long wellFormedBytes;
  private boolean hasIllFormed;

  private Sniffer() {}

  /**
   * Reads the bytes to judge by. If the first few leave no doubt, a slow pipe is not waited for.
   */
  static byte[] head(InputStream in) throws IOException {
    // A FileInputStream's readNBytes(int) may seek, which fails on a pipe.
    byte[] head = new byte[HEAD_SIZE];
    int count = in.readNBytes(head, 0, GLANCE);
    byte[] first = Arrays.copyOf(head, count);
    if (count < GLANCE || PcapReader.isCapture(first) || (isInStep(first) && !isText(first))) {
      return first;
    }
    return Arrays.copyOf(head, count + in.readNBytes(head, count, head.length - count));
  }

  private static boolean isInStep(byte[] packets) {
    for (int at = 0; at < packets.length; at += PACKET_SIZE) {
      if (packets[at] != SYNC_BYTE) {
        return false;
      }
    }
    return true;
  }

  /** Returns the kind. {@code PACKETS} is also the answer when they may yet start further on. */
  static InputKind kindOf(String name, byte[] head) throws InputFormatException {
    if (head.length == 0) {
      throw new InputFormatException(name + " is empty");
    }
    if (PcapReader.isCapture(head)) {
      return InputKind.CAPTURE;
    }
    if (isText(head)) {
      throw new InputFormatException(
          name + " is text, not a transport stream, sections or a capture");
    }
    if (head.length > 2 && head[0] == 0x1F && head[1] == (byte) 0x8B && head[2] == 8) {
      throw new InputFormatException(name + " is compressed with gzip: pipe it through zcat");
    }
    return new Sniffer().compareFramers(head);
  }

  private InputKind compareFramers(byte[] head) {
    var packets = new PacketFramer(this);
    packets.feed(head, 0, head.length);
    packets.finish();
    if (packets.packetCount() > 1 && packets.discards().total() == 0) {
      return InputKind.PACKETS;
    }
    var sections = new SectionFramer(this);
    sections.feed(head, 0, head.length);
    sections.finish();
    int cutOff = head.length < HEAD_SIZE ? 0 : LONGEST_SECTION;
    boolean allSections = wellFormedBytes >= head.length - cutOff && !hasIllFormed;
    boolean manySections = 2 * sections.verifiedBytes() > head.length;
    if (packets.packetCount() == 0) {
      return allSections || manySections ? InputKind.SECTIONS : InputKind.PACKETS;
    }
    boolean steadier =
        sections.discards().total() == 0
            || sections.discards().count(SYNC_LOST) < packets.discards().count(SYNC_LOST);
    return manySections && steadier ? InputKind.SECTIONS : InputKind.PACKETS;
  }

  @Override
  public void onPackets(byte[] bytes, int offset, int length) {}

  @Override
  public void onBareSection(byte[] bytes, int offset, int length) {
    boolean reservedBitsSet = (bytes[offset + 1] & 0x30) == 0x30;
    wellFormedBytes += reservedBitsSet ? length : 0;
    hasIllFormed |= !reservedBitsSet;
  }

  private static boolean isText(byte[] head) {
    for (byte b : head) {
      if (b >= 0 && b < ' ' && b != '\t' && b != '\n' && b != '\r' && b != '\f') {
        return false;
      }
    }
    return !StandardCharsets.UTF_8
        .newDecoder()
        .decode(ByteBuffer.wrap(head), CharBuffer.allocate(head.length), false)
        .isError();
  }
}
