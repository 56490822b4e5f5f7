package dev.bitloom.ssu;

import static dev.bitloom.ssu.Air.*;
import static dev.bitloom.ssu.Reason.*;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bitloom.runtime.Bytes;
import java.time.Instant;
import org.junit.jupiter.api.Test;

/** What TS 102 006, 9.8, asks of a receiver, each with one that updates and one that does not. */
class InterworkingTest {
  private static final String ANY_BOX = forBox("", AT_TAG_7);
  private static final String BOX_ONLY = compatibility(hardware(3, 2));
  private static final String EITHER = compatibility(hardware(3, 2), entry(1, OTHER, 3, 2));
  private static final Device OTHER_MODEL = Device.of(0xACDE48, 9, 1);
  private static final Device TESTER = BOX.withSerialNumber(Bytes.ofUtf8("T"));
  private static final String TESTERS = descriptor(0x08, text("T"));

  @Test
  void clause9_8_everyReceiverKnowsTheSimpleProfile() {
    Air air =
        simple(OUI).dsi(group(1, 1, compatibility(hardware(3, 1)), ""), group(2, 1, BOX_ONLY, ""));

    assertThat(air.update(BOX).offer().number()).isEqualTo(2);
    assertThat(air.update(BOX.withSimpleProfile()).isAvailable()).isTrue();
    assertThat(air.refusals(OTHER_MODEL)).containsOnly(OTHER_HARDWARE);
  }

  @Test
  void clause9_8_theLinkageInTheNitLeadsToTheService() {
    Air air = simple(DVB).nit(linkage(1, OUI)).dsi(group(1, 1, EITHER, ""));

    assertThat(air.select(BOX).update()).isPresent();
    assertThat(air.select(BOX).notes()).isEmpty();
    assertThat(air.refusals(OTHER_BOX)).containsExactly(NOT_LINKED);
  }

  @Test
  void clause9_8_theLinkageInTheUpdateBatLeadsToTheServiceAndNoOtherBatCounts() {
    Air air =
        notifying(DVB)
            .bat("ff00", linkage(1, OUI))
            .bat("0001", linkage(1, OTHER))
            .unt("", ANY_BOX)
            .unt(
                UNT_PID, "01", OTHER, "c1 00 00", "ff", AT_TAG_7, device(EITHER, platform("", "")));

    assertThat(air.select(BOX).update()).isPresent();
    assertThat(air.refusals(OTHER_BOX)).containsExactlyInAnyOrder(NOT_LINKED, OTHER_OUI);
  }

  @Test
  void clause9_8_linkagesToOtherStreamsAreReported() {
    Air air =
        simple(OUI)
            .nit(linkage(1, DVB) + linkage(5, OTHER) + descriptor(0x4a, "0006 0001 0000 0a 02"))
            .dsi(group(1, 1, EITHER, ""));
    var bat = new Referral(Referral.Kind.BAT, 1, 6, 0);

    assertThat(air.select(BOX).update()).isPresent();
    assertThat(air.select(BOX).referrals()).containsExactly(bat);
    assertThat(air.refusals(OTHER_BOX)).containsExactly(NOT_SIGNALLED);
    assertThat(air.select(OTHER_BOX).referrals())
        .containsExactly(new Referral(Referral.Kind.SERVICE, 1, 5, 1), bat);
  }

  @Test
  void clause9_8_and_annexB_thePmtAloneWillDo() {
    Air air = notifying(OUI).unt("", ANY_BOX);

    assertThat(air.select(BOX).update()).isPresent();
    assertThat(air.select(BOX).notes()).contains("no linkage in a NIT or BAT points to service 1");
    assertThat(air.refusals(OTHER_MODEL)).containsExactly(OTHER_HARDWARE);
  }

  @Test
  void clause9_8_otherActionTypesAreIgnored() {
    Air air =
        notifying(OUI)
            .unt("", ANY_BOX)
            .unt(UNT_PID, "80", OUI, "c1 00 00", "00", AT_TAG_7, device("0000", platform("", "")));

    assertThat(air.update(BOX).offer().actionType()).isEqualTo(1);
    assertThat(air.refusals(OTHER_MODEL)).containsExactly(OTHER_ACTION, OTHER_HARDWARE);
  }

  @Test
  void clause9_8_processingOrder0xFFIsSupported() {
    Air air = notifying(OUI).unt("", ANY_BOX);

    assertThat(air.update(BOX).offer().processingOrder()).isEqualTo(Offer.NO_ORDER);
    assertThat(air.refusals(BOX.withSimpleProfile())).containsExactly(SIMPLE_PROFILE);
  }

  @Test
  void clause9_8_theSchedulingDescriptorSaysWhoMayUpdateNow() {
    String today = descriptor(0x01, "e5e1000000 e5e2000000 00 000000");
    String yesterday = descriptor(0x01, "e5e0000000 e5e1000000 80 000000");
    Air air = notifying(OUI).unt(AT_TAG_7 + today, forBox(TESTERS, yesterday), forBox("", ""));

    assertThat(air.update(BOX).window())
        .contains(
            new Window(
                Instant.parse("2020-01-01T00:00:00Z"), Instant.parse("2020-01-02T00:00:00Z")));
    assertThat(air.update(BOX).isAvailable()).isTrue();
    assertThat(air.update(TESTER).availability()).isEqualTo(Availability.EXPIRED);
    assertThat(air.update(TESTER).offer().schedules())
        .singleElement()
        .returns(true, Schedule::isFinal);
  }

  @Test
  void clause9_8_theLocationDescriptorNamesACarouselOnlyWithId0x000A() {
    Air air =
        notifying(OUI)
            .unt("", forBox(TESTERS, descriptor(0x03, "1234 0007")), ANY_BOX)
            .dsi(group(1, 1, BOX_ONLY, ""))
            .module(1, "", "x");

    assertThat(air.update(BOX).download().isComplete()).isTrue();
    assertThat(air.update(TESTER).location())
        .contains(new Location.Proprietary(0x1234, Bytes.of(new byte[] {0, 7})));
    assertThat(air.update(TESTER).download().images()).isEmpty();
  }

  @Test
  void clause9_8_theSubgroupDescriptorChoosesTheGroup() {
    String hidden = compatibility(wrapped(hardware(3, 2)));
    Air air =
        notifying(OUI)
            .unt(AT_TAG_7, forBox(TESTERS, descriptor(0x0b, OUI + "0002")), forBox("", ""))
            .dsi(
                group(1, 1, hidden, descriptor(0x0b, OUI + "0001")),
                group(2, 1, hidden, descriptor(0x0b, OTHER + "0002")),
                group(3, 1, hidden, descriptor(0x0b, OUI + "0002")));

    assertThat(air.update(TESTER).group().orElseThrow().groupId()).isEqualTo(0x80000006L);
    assertThat(air.update(BOX).group()).isEmpty();
    assertThat(air.update(BOX).availability()).isEqualTo(Availability.ANNOUNCED);
  }

  @Test
  void clause9_8_aPrivateDataSpecifierLeavesStandardDescriptorsAsTheyAre() {
    String privately = descriptor(0x5f, "00000028") + descriptor(0x88, text("X"));
    Air air = notifying(OUI).unt(privately, forBox(privately + TESTERS, privately + AT_TAG_7));

    assertThat(air.update(TESTER).location()).contains(new Location.Carousel(7));
    assertThat(air.refusals(BOX.withSerialNumber(Bytes.ofUtf8("X")))).containsExactly(NOT_TARGETED);
  }

  @Test
  void clause9_8_whatIsBrokenUnderAnotherOuiDoesNoHarm() {
    Air air =
        notifying(DVB)
            .unt(UNT_PID, "01", OTHER, "c1 00 00", "00", "", "ffff 00")
            .unt("", ANY_BOX)
            .dsi(
                group(1, 1, compatibility(entry(0x99, OTHER, 3, 2)), "ff"),
                group(2, 1, BOX_ONLY, ""));

    assertThat(air.update(BOX).group().orElseThrow().groupId()).isEqualTo(0x80000004L);
    assertThat(air.refusals(OTHER_BOX))
        .containsExactly(OTHER_OUI, UNKNOWN_COMPATIBILITY, OTHER_HARDWARE);
    assertThat(air.receiver.discards().count(UpdateDiscard.MALFORMED_SECTION)).isEqualTo(1);
  }

  @Test
  void clause8_1_anEmptyGroupIsAnnouncedAndGivesWayToOneOnAir() {
    Air air =
        simple(OUI)
            .dsi(
                group(1, 0, compatibility(hardware(3, 2), hardware(9, 1)), ""),
                group(2, 1, BOX_ONLY, ""));

    assertThat(air.update(BOX).offer().number()).isEqualTo(2);
    assertThat(reasons(air.select(BOX))).containsExactly(EMPTY_GROUP);
    assertThat(air.update(OTHER_MODEL).availability()).isEqualTo(Availability.ANNOUNCED);
  }

  @Test
  void clause8_1_1_aGroupThatNamesNobodyIsTakenOnlyFromAMakersOwnCarousel() {
    assertThat(simple(OUI).dsi(group(1, 1, "0000", "")).select(BOX).update()).isPresent();
    assertThat(simple(OUI, OTHER).dsi(group(1, 1, "0000", "")).refusals(BOX))
        .containsExactly(NO_COMPATIBILITY);
    assertThat(simple(DVB).dsi(group(1, 1, "0000", "")).refusals(BOX))
        .containsExactly(NO_COMPATIBILITY);
  }

  @Test
  void clause5_2_aProprietaryStreamIsReportedAndNotTaken() {
    Air air = new Air().service("", stream(CAROUSEL_PID, announcing(OUI, 0)));

    assertThat(air.refusals(BOX)).containsExactly(PROPRIETARY);
    assertThat(air.refusals(OTHER_BOX)).containsExactly(OTHER_OUI);
  }
}
