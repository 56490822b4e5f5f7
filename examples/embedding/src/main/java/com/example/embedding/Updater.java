package com.example.embedding;

import dev.bitloom.io.Input;
import dev.bitloom.io.TerminalText;
import dev.bitloom.ssu.Device;
import dev.bitloom.ssu.Download;
import dev.bitloom.ssu.Selection;
import dev.bitloom.ssu.Update;
import dev.bitloom.ssu.UpdateReceiver;
import dev.bitloom.transport.SectionDemux;
import java.io.IOException;
import java.time.Instant;
import java.util.Optional;

/** Downloads the software update for one receiver, and stops reading once it is whole. */
public final class Updater {
  private static final Device DEVICE = Device.of(0xACDE48, 3, 2).withSoftware(4, 3);

  private final SectionDemux demux = new SectionDemux();
  private final UpdateReceiver receiver =
      UpdateReceiver.builder().downloadFor(DEVICE).listener(this::stopWhenWhole).build(demux);
  private final Input input;

  private Updater(Input input) {
    this.input = input;
  }

  public static void main(String[] args) throws IOException {
    Inputs.require(args, 1, "Updater FILE|udp://HOST:PORT");
    Optional<Update> update;
    try (Input input = Inputs.open(args[0])) {
      update = new Updater(input).receive();
    }
    if (update.isEmpty() || !isWhole(update.get())) {
      System.out.println(update.isEmpty() ? "no update for this receiver" : "update incomplete");
      System.exit(1);
    }
    // A real receiver would wait for isAvailable(), and then flash the images.
    System.out.println("update is " + update.get().availability());
    for (Download.Image image : update.get().download().images()) {
      System.out.printf(
          "%s, %d bytes%n", TerminalText.escape(image.name()), image.content().length());
    }
  }

  private Optional<Update> receive() throws IOException {
    input.feed(demux);
    receiver.flush();
    return select().update();
  }

  private void stopWhenWhole() {
    Selection selection = select();
    if (selection.isSettled() && selection.update().filter(Updater::isWhole).isPresent()) {
      input.stop();
    }
  }

  private Selection select() {
    return receiver.select(DEVICE, receiver.streamTime().orElseGet(Instant::now));
  }

  private static boolean isWhole(Update update) {
    return update.download().isComplete();
  }
}
