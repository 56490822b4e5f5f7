package dev.bitloom.ipmac;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.bitloom.runtime.Bytes;
import java.lang.management.ManagementFactory;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class IndexTest {
  private static final List<Address.Kind> KINDS = List.of(Address.Kind.values());

  /** A target, and the same rule in arithmetic that shares nothing with the index. */
  private record Rule(Target target, Predicate<Address> test) {}

  @Property(seed = "301192", tries = 30)
  void theIndexAgreesWithAPlainScan(@ForAll long seed) {
    var random = new Random(seed);
    var builder = new IntBuilder(1);
    var entries = new ArrayList<List<Rule>>();
    for (int tag = 0, count = 1 + random.nextInt(200); tag < count; tag++) {
      int size = random.nextInt(30) == 0 ? 0 : 1 + random.nextInt(5);
      List<Rule> rules = IntStream.range(0, size).mapToObj(i -> rule(random)).toList();
      entries.add(rules);
      builder.add(rules.stream().map(Rule::target).toList(), List.of(Ints.at(tag)));
    }
    IntTable table = IntTable.of(builder.sections());

    for (int i = 0; i < 60; i++) {
      Address address = address(random);
      List<Integer> scanned =
          IntStream.range(0, entries.size())
              .filter(
                  tag ->
                      entries.get(tag).isEmpty()
                          || entries.get(tag).stream().anyMatch(rule -> rule.test.test(address)))
              .boxed()
              .toList();
      assertThat(Ints.tags(table, address.toString())).as("%s", address).isEqualTo(scanned);
      assertThat(entries.stream().flatMap(List::stream))
          .allMatch(rule -> rule.target.contains(address) == rule.test.test(address));
    }
  }

  @Test
  void lookUpsAllocateNothing() {
    var random = new Random(1);
    var builder = new IntBuilder(1);
    for (int i = 0; i < 1000; i++) {
      builder.add(List.of(rule(random).target), List.of(Ints.at(1)));
    }
    IntTable table = IntTable.of(builder.sections());
    Address[] addresses =
        IntStream.range(0, 100).mapToObj(i -> address(random)).toArray(Address[]::new);
    Bytes ip = Bytes.of(new byte[16]);
    var matches = new Matches();
    var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    long allocated = 0;
    long found = 0;
    for (int round = 0; round < 2; round++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      for (int i = 0; i < 5000; i++) {
        found += table.resolve(addresses[i % addresses.length], matches).size();
        found += table.resolveIp(ip, ip, matches).size() + table.resolveMac(i, matches).size();
      }
      allocated = threads.getCurrentThreadAllocatedBytes() - before;
    }

    assertThat(found).isGreaterThan(10_000);
    assertThat(allocated).isLessThan(4000); // The JVM's own work may take a few bytes.
  }

  private static Rule rule(Random random) {
    Address base = address(random);
    int bits = base.bytes().length() * 8;
    Predicate<Address> sameKind = other -> other.kind() == base.kind();
    int length = random.nextInt(bits + 1);
    if (base.source().isPresent()) {
      int sourceLength = random.nextInt(bits + 1);
      return new Rule(
          Target.sourcePrefix(base, sourceLength, length),
          sameKind
              .and(other -> agree(base, other, length))
              .and(
                  other ->
                      other
                          .source()
                          .map(from -> agree(base.source().get(), from, sourceLength))
                          .orElse(true)));
    }
    if (base.kind() == Address.Kind.SERIAL_NUMBER || base.kind() == Address.Kind.SMARTCARD) {
      return new Rule(Target.of(base), other -> other.toString().equals(base.toString()));
    }
    Address operand = plain(base.kind(), random);
    if (random.nextInt(3) == 0) {
      return new Rule(
          Target.masked(base, operand),
          sameKind.and(other -> value(other).xor(value(base)).and(value(operand)).signum() == 0));
    }
    if (base.isIp()) {
      return new Rule(
          Target.prefix(base, length), sameKind.and(other -> agree(base, other, length)));
    }
    long low = Math.min(base.number(), operand.number());
    long high = Math.max(base.number(), operand.number());
    return new Rule(
        Target.macRange(Address.mac(low), Address.mac(high)),
        sameKind.and(other -> low <= other.number() && other.number() <= high));
  }

  private static boolean agree(Address a, Address b, int length) {
    return value(a).xor(value(b)).bitLength() <= a.bytes().length() * 8 - length;
  }

  private static BigInteger value(Address address) {
    return new BigInteger(1, address.bytes().toArray());
  }

  private static Address address(Random random) {
    Address plain = plain(KINDS.get(random.nextInt(KINDS.size())), random);
    return plain.isIp() && random.nextBoolean()
        ? plain.withSource(plain(plain.kind(), random))
        : plain;
  }

  /** Draws from a small space, so that near misses and hits are both common. */
  private static Address plain(Address.Kind kind, Random random) {
    return switch (kind) {
      case IPV4 -> Address.ip(sparse(4, random));
      case IPV6 -> Address.ip(sparse(16, random));
      case MAC -> Address.mac(new BigInteger(1, sparse(6, random).toArray()).longValue());
      case SERIAL_NUMBER -> Address.serialNumber(sparse(1 + random.nextInt(2), random));
      case SMARTCARD -> Address.smartcard(random.nextInt(2), sparse(1, random));
    };
  }

  private static Bytes sparse(int size, Random random) {
    byte[] bytes = new byte[size];
    for (int i = random.nextInt(3); i > 0; i--) {
      bytes[random.nextInt(size)] = (byte) (1 << random.nextInt(8));
    }
    return Bytes.of(bytes);
  }
}
