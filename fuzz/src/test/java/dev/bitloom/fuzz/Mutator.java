package dev.bitloom.fuzz;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Random;

/** Changes seeds at random, with no guidance. */
record Mutator(List<byte[]> seeds, Random random) {
  private static final byte[] EDGES = {0, 1, 0x7F, (byte) 0x80, (byte) 0xFF};

  byte[] next() {
    byte[] input = anySeed().clone();
    for (int changes = 1 + random.nextInt(4); changes > 0 && input.length > 0; changes--) {
      int at = random.nextInt(input.length);
      switch (random.nextInt(5)) {
        case 0 -> input[at] = (byte) (input[at] ^ (1 << random.nextInt(8)));
        case 1 -> input[at] = EDGES[random.nextInt(EDGES.length)];
        case 2 -> input[at] = (byte) (input[at] + random.nextInt(9) - 4);
        case 3 -> input[at] = input[random.nextInt(input.length)];
        default -> input = splice(input, at);
      }
    }
    return input;
  }

  /** Replaces some bytes with a stretch of another seed. */
  private byte[] splice(byte[] input, int at) {
    byte[] other = anySeed();
    int from = random.nextInt(other.length + 1);
    int resume = Math.min(input.length, at + random.nextInt(16));
    var out = new ByteArrayOutputStream();
    out.write(input, 0, at);
    out.write(other, from, Math.min(other.length - from, random.nextInt(16)));
    out.write(input, resume, input.length - resume);
    return out.toByteArray();
  }

  private byte[] anySeed() {
    return seeds.get(random.nextInt(seeds.size()));
  }
}
