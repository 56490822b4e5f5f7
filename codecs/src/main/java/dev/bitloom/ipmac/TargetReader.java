package dev.bitloom.ipmac;

import dev.bitloom.runtime.LongLoop;
import dev.bitloom.syntax.dvb.*;
import dev.bitloom.transport.Discards;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;

/** Turns target descriptors into targets. */
final class TargetReader {
  private final TargetIpSlashDescriptorView ipv4Slash = new TargetIpSlashDescriptorView();
  private final TargetIpv6SlashDescriptorView ipv6Slash = new TargetIpv6SlashDescriptorView();
  private final TargetIpSourceSlashDescriptorView ipv4Source =
      new TargetIpSourceSlashDescriptorView();
  private final TargetIpv6SourceSlashDescriptorView ipv6Source =
      new TargetIpv6SourceSlashDescriptorView();
  private final TargetIpAddressDescriptorView ipv4 = new TargetIpAddressDescriptorView();
  private final TargetIpv6AddressDescriptorView ipv6 = new TargetIpv6AddressDescriptorView();
  private final TargetMacAddressDescriptorView mac = new TargetMacAddressDescriptorView();
  private final TargetMacAddressRangeDescriptorView macRange =
      new TargetMacAddressRangeDescriptorView();
  private final TargetSerialNumberDescriptorView serial = new TargetSerialNumberDescriptorView();
  private final TargetSmartcardDescriptorView card = new TargetSmartcardDescriptorView();
  private final List<Target> targets = new ArrayList<>();
  private final Discards<IntDiscard> discards;

  TargetReader(Discards<IntDiscard> discards) {
    this.discards = discards;
  }

  /** Returns the targets of a loop, in a list that is valid until the next call. */
  List<Target> read(Iterable<IntDescriptor> loop) {
    targets.clear();
    for (IntDescriptor descriptor : loop) {
      if (!readPrefixes(descriptor) && !readMasked(descriptor) && !readOthers(descriptor)) {
        countUnread(descriptor.descriptorTag());
      }
    }
    return targets;
  }

  private boolean readPrefixes(IntDescriptor descriptor) {
    if (ipv4Slash.tryWrap(descriptor)) {
      for (var row : ipv4Slash.addresses()) {
        addPrefix(Address.ipv4(row.ipv4Addr()), 0, row.ipv4SlashMask());
      }
    } else if (ipv6Slash.tryWrap(descriptor)) {
      for (var row : ipv6Slash.addresses()) {
        addPrefix(Address.ip(row.ipv6Addr()), 0, row.ipv6SlashMask());
      }
    } else if (ipv4Source.tryWrap(descriptor)) {
      for (var row : ipv4Source.addresses()) {
        var pair = Address.ipv4(row.ipv4DestAddr()).withSource(Address.ipv4(row.ipv4SourceAddr()));
        addPrefix(pair, row.ipv4SourceSlashMask(), row.ipv4DestSlashMask());
      }
    } else if (ipv6Source.tryWrap(descriptor)) {
      for (var row : ipv6Source.addresses()) {
        var pair = Address.ip(row.ipv6DestAddr()).withSource(Address.ip(row.ipv6SourceAddr()));
        addPrefix(pair, row.ipv6SourceSlashMask(), row.ipv6DestSlashMask());
      }
    } else {
      return false;
    }
    return true;
  }

  private boolean readMasked(IntDescriptor descriptor) {
    if (ipv4.tryWrap(descriptor)) {
      addMasked(ipv4.ipv4Addrs(), ipv4.ipv4AddrMask(), Address::ipv4);
    } else if (mac.tryWrap(descriptor)) {
      addMasked(mac.macAddrs(), mac.macAddrMask(), Address::mac);
    } else if (ipv6.tryWrap(descriptor)) {
      Address mask = Address.ip(ipv6.ipv6AddrMask());
      ipv6.addresses().forEach(row -> targets.add(Target.masked(Address.ip(row.ipv6Addr()), mask)));
    } else {
      return false;
    }
    return true;
  }

  private boolean readOthers(IntDescriptor descriptor) {
    if (macRange.tryWrap(descriptor)) {
      macRange.ranges().forEach(row -> addRange(row.macAddrLow(), row.macAddrHigh()));
    } else if (serial.tryWrap(descriptor)) {
      targets.add(Target.of(Address.serialNumber(serial.serialData())));
    } else if (card.tryWrap(descriptor)) {
      targets.add(Target.of(Address.smartcard(card.superCaSystemId(), card.privateData())));
    } else {
      return false;
    }
    return true;
  }

  private void addPrefix(Address address, int sourceLength, int length) {
    if (Math.max(sourceLength, length) > address.kind().bits) {
      discards.add(IntDiscard.IMPOSSIBLE_TARGET);
    } else if (address.key.hasSource) {
      targets.add(Target.sourcePrefix(address, sourceLength, length));
    } else {
      targets.add(Target.prefix(address, length));
    }
  }

  private void addMasked(LongLoop addresses, long maskBits, LongFunction<Address> kind) {
    Address mask = kind.apply(maskBits);
    for (int i = 0; i < addresses.size(); i++) {
      targets.add(Target.masked(kind.apply(addresses.get(i)), mask));
    }
  }

  private void addRange(long low, long high) {
    if (low > high) {
      discards.add(IntDiscard.IMPOSSIBLE_TARGET);
    } else {
      targets.add(Target.macRange(Address.mac(low), Address.mac(high)));
    }
  }

  private void countUnread(int tag) {
    switch (tag) {
      case PrivateDataSpecifierDescriptorView.TAG -> {}
      case TargetIpSlashDescriptorView.TAG,
          TargetIpv6SlashDescriptorView.TAG,
          TargetIpSourceSlashDescriptorView.TAG,
          TargetIpv6SourceSlashDescriptorView.TAG,
          TargetIpAddressDescriptorView.TAG,
          TargetIpv6AddressDescriptorView.TAG,
          TargetMacAddressDescriptorView.TAG,
          TargetMacAddressRangeDescriptorView.TAG,
          TargetSmartcardDescriptorView.TAG ->
          discards.add(IntDiscard.MALFORMED_DESCRIPTOR);
      default -> discards.add(IntDiscard.UNKNOWN_TARGET);
    }
  }
}
