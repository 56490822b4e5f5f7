package dev.bitloom.carousel.build;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** A fingerprint by which a rebuild knows what has changed: 128 bits of SHA-256. */
final class Digest {
  private static final int SIZE = 16;

  private final MessageDigest sha;

  Digest() {
    try {
      sha = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every Java platform has SHA-256", e);
    }
  }

  Digest add(byte[] bytes) {
    return add(bytes, bytes.length);
  }

  Digest add(byte[] bytes, int length) {
    sha.update(bytes, 0, length);
    return this;
  }

  Digest add(long number) {
    return add(ByteBuffer.allocate(Long.BYTES).putLong(number).array());
  }

  String finish() {
    return HexFormat.of().formatHex(sha.digest(), 0, SIZE);
  }
}
