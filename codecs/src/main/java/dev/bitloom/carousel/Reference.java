package dev.bitloom.carousel;

import dev.bitloom.runtime.Bytes;
import dev.bitloom.syntax.atsc.AtscCarouselNsapAddressView;
import dev.bitloom.syntax.biop.BiopProfileBodyView;
import dev.bitloom.syntax.biop.ConnBinderView;
import dev.bitloom.syntax.biop.DvbCarouselNsapAddressView;
import dev.bitloom.syntax.biop.Ior;
import dev.bitloom.syntax.biop.LiteComponent;
import dev.bitloom.syntax.biop.LiteOptionsProfileBodyView;
import dev.bitloom.syntax.biop.ObjectKind;
import dev.bitloom.syntax.biop.ObjectLocationView;
import dev.bitloom.syntax.biop.ServiceLocation;
import dev.bitloom.syntax.biop.TaggedProfile;
import dev.bitloom.syntax.dsmcc.MessageSelectorView;
import dev.bitloom.syntax.dsmcc.Tap;
import java.util.ArrayList;
import org.jspecify.annotations.Nullable;

/** What an IOR says. */
sealed interface Reference {
  /**
   * An object in the same carousel.
   *
   * @param key the object key, one character for each byte
   * @param tag the association tag of the DII's stream, or {@link Attributes#ABSENT}
   * @param transactionId that of the DII, or {@link Attributes#ABSENT}
   * @param timeout how long to wait for the DII, in microseconds
   */
  record Local(long carouselId, int moduleId, String key, int tag, long transactionId, long timeout)
      implements Reference {}

  /** An object in another carousel. */
  record Remote(ObjectKind kind, ObjectLink link) implements Reference {}

  /** An IOR with no profile that a broadcast receiver can follow. */
  record Unusable() implements Reference {}

  /** Reads the first usable profile of an IOR. */
  final class Reader {
    private final BiopProfileBodyView biop = new BiopProfileBodyView();
    private final ObjectLocationView location = new ObjectLocationView();
    private final ConnBinderView binder = new ConnBinderView();
    private final MessageSelectorView selector = new MessageSelectorView();
    private final LiteOptionsProfileBodyView options = new LiteOptionsProfileBodyView();
    private final AtscCarouselNsapAddressView atsc = new AtscCarouselNsapAddressView();
    private final DvbCarouselNsapAddressView dvb = new DvbCarouselNsapAddressView();

    /** Returns whether {@link #read} would give a {@link Local}. Allocates nothing. */
    boolean isLocal(Ior ior) {
      for (TaggedProfile profile : ior.taggedProfiles()) {
        if (biop.tryWrap(profile) && findLocation()) {
          return true;
        }
      }
      return false;
    }

    Reference read(Ior ior) {
      if (isLocal(ior)) {
        return local();
      }
      for (TaggedProfile profile : ior.taggedProfiles()) {
        if (options.tryWrap(profile)) {
          return remote(
              ObjectKind.of(ior.typeId().toUtf8()),
              options.hasServiceLocation()
                  ? options.serviceLocation()
                  : options.longServiceLocation());
        }
      }
      return new Unusable();
    }

    private boolean findLocation() {
      for (LiteComponent component : biop.liteComponents()) {
        if (location.tryWrap(component)) {
          return true;
        }
      }
      return false;
    }

    private Local local() {
      Tap tap = deliveryTap();
      boolean selects = tap != null && selector.tryWrap(tap.selector());
      return new Local(
          location.carouselId(),
          location.moduleId(),
          Names.latin1(location.objectKey()),
          tap == null ? Attributes.ABSENT : tap.associationTag(),
          selects ? selector.transactionId() : Attributes.ABSENT,
          selects ? selector.timeout() : 0);
    }

    private @Nullable Tap deliveryTap() {
      for (LiteComponent component : biop.liteComponents()) {
        if (binder.tryWrap(component)) {
          for (Tap tap : binder.taps()) {
            if (tap.use() == Tap.BIOP_DELIVERY_PARA_USE) {
              return tap;
            }
          }
        }
      }
      return null;
    }

    private Reference remote(ObjectKind kind, ServiceLocation where) {
      var names = new ArrayList<String>();
      where.nameComponents().forEach(component -> names.add(Names.decode(component.id())));
      Bytes domain = where.serviceDomain();
      if (atsc.tryWrap(domain)) {
        return new Remote(
            kind,
            new ObjectLink(
                domain, atsc.carouselId(), atsc.transportStreamId(), atsc.programNumber(), names));
      }
      if (dvb.tryWrap(domain)) {
        return new Remote(
            kind,
            new ObjectLink(
                domain, dvb.carouselId(), dvb.transportStreamId(), dvb.serviceId(), names));
      }
      return new Unusable();
    }
  }
}
