package dev.bitloom.check;

import dev.bitloom.carousel.TransactionId;
import dev.bitloom.syntax.biop.BiopProfileBodyView;
import dev.bitloom.syntax.biop.ConnBinderView;
import dev.bitloom.syntax.biop.Ior;
import dev.bitloom.syntax.biop.ObjectLocationView;
import dev.bitloom.syntax.dsmcc.MessageSelectorView;
import dev.bitloom.syntax.dsmcc.Tap;
import java.util.Optional;

/** Where an IOR with a BIOP profile says that its object is. The time-out is in microseconds. */
record ObjectReference(
    long carouselId, int moduleId, int associationTag, int identification, long timeout) {
  /** Reads an IOR whose first profile has a location, and a first tap that leads to a DII. */
  static Optional<ObjectReference> of(Ior ior) {
    var profile = new BiopProfileBodyView();
    var profiles = ior.taggedProfiles().iterator();
    if (!profiles.hasNext() || !profile.tryWrap(profiles.next())) {
      return Optional.empty();
    }
    var location = new ObjectLocationView();
    var binder = new ConnBinderView();
    var components = profile.liteComponents().iterator();
    if (!components.hasNext()
        || !location.tryWrap(components.next())
        || !components.hasNext()
        || !binder.tryWrap(components.next())
        || binder.taps().isEmpty()) {
      return Optional.empty();
    }
    Tap tap = binder.taps().iterator().next();
    var selector = new MessageSelectorView();
    if (tap.use() != Tap.BIOP_DELIVERY_PARA_USE || !selector.tryWrap(tap.selector())) {
      return Optional.empty();
    }
    return Optional.of(
        new ObjectReference(
            location.carouselId(),
            location.moduleId(),
            tap.associationTag(),
            TransactionId.identificationOf(selector.transactionId()),
            selector.timeout()));
  }
}
