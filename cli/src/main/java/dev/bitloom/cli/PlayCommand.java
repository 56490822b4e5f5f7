package dev.bitloom.cli;

import dev.bitloom.io.UdpSender;
import dev.bitloom.transport.StreamListener;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bitloom play}. */
@Command(
    name = "play",
    description = "Send a stream over UDP or RTP at a constant bit rate.",
    footer = {
      "%nExamples:",
      "  bitloom play carousel.ts udp://127.0.0.1:1234 --bitrate 2M --loop",
      "  bitloom play mux.ts rtp://239.1.1.1:5004 --bitrate 19.39M --interface eth1"
    })
final class PlayCommand implements Subcommand {
  @Mixin private InputOptions in;

  @Parameters(index = "1", paramLabel = "TO", description = "udp://HOST:PORT or rtp://HOST:PORT.")
  private String target;

  @Option(
      names = "--bitrate",
      required = true,
      paramLabel = "N",
      converter = Numbers.BitRate.class,
      description = "Bits a second of transport stream, such as 2000000 or 2M.")
  private long bitRate;

  @Option(names = "--loop", description = "Repeat the file until Ctrl-C or --duration.")
  private boolean loop;

  @Option(names = "--packets", paramLabel = "N", description = "Packets in a datagram. Default: 7.")
  private int packetsPerDatagram = 7;

  @Option(names = "--ttl", paramLabel = "N", description = "Time to live of multicast. Default: 1.")
  private int timeToLive = 1;

  private volatile boolean stopped;

  @Override
  public int run(Console console) throws IOException {
    if (loop && !canRepeat()) {
      throw new IllegalArgumentException("--loop needs a file, which can be read again");
    }
    var settings = UdpSender.to(in.address(target), bitRate);
    try (var sender =
        settings.packetsPerDatagram(packetsPerDatagram).timeToLive(timeToLive).open()) {
      if (canRepeat() || in.isLive()) {
        console.onInterrupt(this::stop);
      }
      StreamListener listener = untilStopped(sender);
      in.read(console, listener);
      while (loop && !stopped) {
        in.readQuietly(console, listener);
      }
      sender.flush();
      console.message("sent " + sender.packetCount() + " packets");
    }
    return DONE;
  }

  private StreamListener untilStopped(UdpSender sender) {
    long start = System.nanoTime();
    long limit = in.duration().map(Duration::toNanos).orElse(Long.MAX_VALUE);
    return StreamListener.ofPackets(
        (bytes, offset) -> {
          if (stopped || System.nanoTime() - start >= limit) {
            stop();
          } else {
            sender.onPacket(bytes, offset);
          }
        });
  }

  private void stop() {
    stopped = true;
    in.stop();
  }

  /** A file that is absent passes, so that opening it gives the better message. */
  private boolean canRepeat() {
    if (in.isLive() || in.location().equals("-")) {
      return false;
    }
    Path file = UserFiles.path(in.location());
    return Files.isRegularFile(file) || !Files.exists(file);
  }
}
