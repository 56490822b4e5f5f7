package com.example.embedding;

import dev.bitloom.io.Input;
import dev.bitloom.io.UdpAddress;
import java.io.IOException;
import java.nio.file.Path;

/** What the three programs share: their arguments. */
final class Inputs {
  private Inputs() {}

  /** Opens a file, or listens at {@code udp://HOST:PORT}. */
  static Input open(String location) throws IOException {
    return UdpAddress.isAddress(location)
        ? Input.listen(UdpAddress.parse(location))
        : Input.open(Path.of(location));
  }

  /** Ends the program unless it has so many arguments. */
  static void require(String[] args, int count, String usage) {
    if (args.length != count) {
      System.err.println("usage: " + usage);
      System.exit(2);
    }
  }
}
