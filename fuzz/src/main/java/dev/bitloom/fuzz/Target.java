package dev.bitloom.fuzz;

import java.io.IOException;
import java.util.List;

/** Gives bytes to a part of Bitloom, and checks what that part promises for any input. */
interface Target {
  /** Runs one input. Whatever this throws is a fault. */
  void run(byte[] input) throws IOException;

  /** Returns well-formed inputs to start from. They are the same in every run. */
  List<byte[]> seeds() throws IOException;

  /** Returns inputs with extreme values, which a fuzzer would be slow to find. */
  default List<byte[]> edgeCases() throws IOException {
    return List.of();
  }

  /** Returns inputs made from a file of packets, sections or captured frames. */
  default List<byte[]> seedsFrom(byte[] file) throws IOException {
    return List.of();
  }
}
