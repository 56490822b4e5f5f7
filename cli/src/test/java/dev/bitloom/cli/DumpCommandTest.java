package dev.bitloom.cli;

import static dev.bitloom.cli.Dumps.section;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bitloom.testsupport.Corpus;
import org.junit.jupiter.api.Test;

class DumpCommandTest {
  private static final String SDT = "42 f000 0001 c1 00 00 0002 ff 0003 fc 80";

  @Test
  void textIsALabelledTree() {
    byte[] tot =
        section("73 7000 c079124500 0015 580d 465241 02 0100 c079124500 0200 f004 4f4b1b00");
    assertThat(Cli.pipe(tot, "dump", "-").out())
        .startsWith(
            """
            time_offset
              table_id: 115 (0x73)
              section_syntax_indicator: false
              private_indicator: true
              section_length: 32
              utc_time: 1993-10-13T12:45:00Z
              ! reserved bits are 0000, not 1111
              descriptors_length: 21
              descriptors:
                [0] local_time_offset_descriptor
            """)
        .contains("          country_code: FRA\n", "      body: 4f 4b 1b 00  |OK..|\n");
  }

  @Test
  void streamTextCannotActOnATerminal() {
    byte[] section = section("e1 f000 0007 020a 071b5b32e280ae00 2200");
    assertThat(Cli.pipe(section, "dump", "-").out()).contains("name: \"\\u001b[2\\u202e\"");
    assertThat(Cli.pipe(section, "dump", "-", "--json").out()).contains("\"\\u001b[2\\u202e\"");
  }

  @Test
  void characterSetsChangeTheTextButNotTheBytes() {
    byte[] sdt = section(SDT + "08 4806 01 01e9 0205e9");
    for (String option : new String[] {"--default-charset", "--force-charset"}) {
      Cli dump = Cli.pipe(sdt, "dump", "-", "--json", option, "ISO-8859-5");
      assertThat(dump.out())
          .contains("\"service_provider_name\":\"щ\"")
          .contains("\"service_name\":\"" + (option.contains("force") ? "щ" : "é"));
      assertThat(Cli.pipe(dump.bytes(), "encode", "-", "-o", "-").bytes()).isEqualTo(sdt);
    }
    assertThat(Cli.pipe(sdt, "dump", "-", "--force-charset", "klingon").code()).isEqualTo(2);
  }

  @Test
  void selectsByPidAndTableId() {
    var file = Corpus.path("captures/hotbird-object-carousel.ts");
    assertThat(Cli.run("dump", file, "--json", "--pid", "0x76A", "--table-id", "0x3B").lines())
        .hasSize(194)
        .allMatch(line -> line.startsWith("{\"pid\":1898,\"table_id\":59,"));
    assertThat(Cli.run("dump", file, "--json", "--table-id", "0x3B,0x3C").lines().size())
        .isEqualTo(194 + 299);
    assertThat(Cli.run("dump", file, "--pid", "1").err()).contains("no intact section matches");
  }
}
