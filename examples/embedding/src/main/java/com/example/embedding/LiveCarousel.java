package com.example.embedding;

import dev.bitloom.carousel.Carousel;
import dev.bitloom.carousel.CarouselListener;
import dev.bitloom.carousel.CarouselObject;
import dev.bitloom.carousel.CarouselReceiver;
import dev.bitloom.carousel.ObjectCarousel;
import dev.bitloom.io.Input;
import dev.bitloom.io.TerminalText;
import dev.bitloom.transport.SectionDemux;
import java.io.IOException;

/** Follows every object carousel, and prints its files as they come, change and go. */
public final class LiveCarousel implements CarouselListener {
  public static void main(String[] args) throws IOException {
    Inputs.require(args, 1, "LiveCarousel FILE|udp://HOST:PORT");
    var demux = new SectionDemux();
    try (var receiver = new CarouselReceiver(demux, new LiveCarousel());
        Input input = Inputs.open(args[0])) {
      input.feed(demux);
      receiver.flush();
    }
  }

  @Override
  public void onAdded(ObjectCarousel carousel, CarouselObject object) {
    print("added", object);
  }

  @Override
  public void onChanged(ObjectCarousel carousel, CarouselObject object) {
    print("changed", object);
  }

  @Override
  public void onRemoved(ObjectCarousel carousel, CarouselObject object) {
    print("removed", object);
  }

  @Override
  public void onComplete(Carousel carousel) {
    System.out.printf("carousel on PID 0x%04X is complete%n", carousel.pid());
  }

  private static void print(String event, CarouselObject object) {
    if (object.isFile()) {
      // A name from a stream may hold control characters.
      String path = TerminalText.escape(object.path());
      System.out.printf("%s %s, %d bytes%n", event, path, object.content().length());
    }
  }
}
