package dev.bitloom.check;

import dev.bitloom.carousel.Carousel;
import dev.bitloom.carousel.CarouselDiscard;
import dev.bitloom.carousel.CarouselListener;
import dev.bitloom.carousel.CarouselReceiver;
import dev.bitloom.carousel.DataModule;
import dev.bitloom.carousel.MissingObject;
import dev.bitloom.carousel.ModuleStatus;
import dev.bitloom.carousel.ObjectCarousel;
import dev.bitloom.transport.Discards;
import dev.bitloom.transport.SectionListener;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Assembles the carousels, and checks their modules and trees. */
final class ContentRules implements CarouselListener {
  static final Rule CORRUPT =
      Rule.error(
          "module-content",
          "EN 301 192, 8.2.6, 8.2.11",
          "A module has the CRC and the inflated size that its descriptors give");
  static final Rule UNREACHABLE =
      Rule.error(
          "object-dangling",
          "TR 101 202, 4.7.2.4, 4.7.4.1",
          "Each name leads to one sound object in the module that it names");
  static final Rule CYCLE = Rule.warning("directory-cycle", "A/95, 4", "No directory holds itself");

  static final List<Rule> RULES =
      Stream.of(List.of(CORRUPT, UNREACHABLE, CYCLE), ObjectRules.RULES, ReferenceRules.RULES)
          .flatMap(List::stream)
          .toList();

  private final CheckContext context;
  private final CarouselReceiver receiver;
  private final ReferenceRules references;
  private final SyntaxWalk walk;
  private final Recent<Integer, Place> lastModules;

  ContentRules(CheckContext context) {
    this.context = context;
    references = new ReferenceRules(context);
    walk = new SyntaxWalk(context);
    lastModules = new Recent<>(context);
    receiver =
        CarouselReceiver.builder()
            .limits(context.carouselLimits)
            .signalling(context.signalling())
            .listener(this)
            .build(context.follower);
    context.atEnd(this::finish);
  }

  @Override
  public void onObjectModule(DataModule module) {
    Place place = place(module.pid());
    lastModules.put(module.pid(), place);
    var objects =
        new ObjectRules(context, place, module.downloadId(), references.isFileSystem(module.pid()));
    objects.module(module.moduleId(), module.content().orElseThrow(), walk);
    references.add(module, place, objects);
  }

  @Override
  public void onModuleRefused(DataModule module) {
    if (module.status() == ModuleStatus.CORRUPT) {
      context.report(CORRUPT, place(module.pid()), "block_data", module.toString());
    }
  }

  /** Returns the packet or the section that has just ended a module. */
  private Place place(int pid) {
    return new Place(
        pid,
        pid == SectionListener.NO_PID ? context.bareSections : context.demux.packetCount() - 1);
  }

  private void finish() {
    for (ObjectCarousel carousel : receiver.objectCarousels()) {
      Place place =
          Objects.requireNonNullElse(lastModules.get(carousel.pid()), place(carousel.pid()));
      carousel.tree().missing().forEach(missing -> missing(place, missing));
    }
    Discards<CarouselDiscard> dropped = receiver.discards();
    if (Stream.of(
            CarouselDiscard.OVER_MEMORY_LIMIT,
            CarouselDiscard.MODULE_TOO_LARGE,
            CarouselDiscard.TOO_MANY_CAROUSELS,
            CarouselDiscard.TOO_MANY_DIIS)
        .anyMatch(cause -> dropped.count(cause) > 0)) {
      skipContent("some modules were over the carousel limits");
    } else if (!receiver.carousels().stream().allMatch(Carousel::isComplete)) {
      skipContent("not all of a carousel was received");
    }
  }

  private void missing(Place place, MissingObject missing) {
    if (missing.reason() == MissingObject.Reason.CORRUPT) {
      context.report(UNREACHABLE, place, "object_ref", missing.toString());
    } else if (missing.reason() == MissingObject.Reason.CYCLE) {
      context.report(CYCLE, place, "object_ref", missing.toString());
    }
  }

  private void skipContent(String reason) {
    Stream.concat(Stream.of(CORRUPT, UNREACHABLE, CYCLE), ObjectRules.RULES.stream())
        .forEach(rule -> context.skip(rule, reason));
  }
}
