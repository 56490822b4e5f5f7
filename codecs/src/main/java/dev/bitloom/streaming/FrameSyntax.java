package dev.bitloom.streaming;

/** Says where the frames of a higher protocol end. EN 301 192 leaves that to each protocol. */
@FunctionalInterface
public interface FrameSyntax {
  /** What {@link #frameSize} returns when it must see more bytes. */
  int NEEDS_MORE = 0;

  /** What {@link #frameSize} returns when no frame begins at the offset. */
  int NO_FRAME = -1;

  /** Returns the size in bytes of the frame at an offset, which may be more than is available. */
  int frameSize(byte[] bytes, int offset, int available);
}
