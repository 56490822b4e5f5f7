package dev.bitloom.runtime.layout;

import dev.bitloom.runtime.layout.Catalog.Variant;
import dev.bitloom.runtime.layout.Step.Alternative;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Picks the layout for an object: the one that it names, or else the one that its keys suit. */
final class Choices {
  private Choices() {}

  static Plan section(Catalog catalog, Source source) {
    int tableId = source.get(Keys.TABLE_ID, given -> (int) Values.ranged(given, 8, false));
    var plans = new ArrayList<>(catalog.sections(tableId));
    if (!source.has(Keys.TABLE) && !plans.isEmpty() && !source.has(RawSection.PAYLOAD)) {
      return Collections.min(plans, source.byFit().thenComparing(source.byGaps()));
    }
    if (source.isSet(RawSection.SYNTAX_INDICATOR)) {
      plans.add(RawSection.WITH_CRC.plan());
    }
    RawSection.ALL.forEach(raw -> plans.add(raw.plan()));
    return Collections.min(
        named(plans, plan -> plan, Keys.TABLE, "table_id " + tableId, source),
        source.byFit().thenComparing(source.byGaps()));
  }

  static Variant variant(Catalog catalog, Frame union, Step body, Source source) {
    long tag = union.values[union.plan.tag];
    String tagged = union.plan.steps[union.plan.tag].name + " " + tag;
    List<Variant> variants = catalog.variants(union.plan.layout, tag);
    if (variants.isEmpty() && !source.has(Keys.VARIANT)) {
      throw source.mistake(body.name, "is missing, and no layout is known for " + tagged);
    }
    long specifier = catalog.specifierOr(union.specifier);
    return Collections.min(
        named(variants, Variant::plan, Keys.VARIANT, tagged, source),
        Comparator.comparing(Variant::plan, source.byFit())
            .thenComparing(variant -> !variant.appliesUnder(specifier))
            .thenComparing(Variant::plan, source.byGaps()));
  }

  static Plan alternative(Frame frame, Step step, Source source) {
    Function<Alternative, Plan> plan = alternative -> alternative.layout().plan();
    return plan.apply(
        Collections.min(
            named(step.alternatives, plan, Keys.AS, step.name, source),
            Comparator.comparing(plan, source.byFit())
                .thenComparing(alternative -> !frame.holds(alternative.condition()))
                .thenComparing(plan, source.byGaps())));
  }

  /** Narrows the candidates to those with the name at a key, if the object has that key. */
  private static <T> List<T> named(
      List<T> candidates, Function<T, Plan> plan, String key, String owner, Source source) {
    if (!source.has(key)) {
      return candidates;
    }
    String wanted = source.get(key, Values::string);
    Function<T, String> name = candidate -> plan.apply(candidate).layout.name();
    List<T> named = candidates.stream().filter(each -> name.apply(each).equals(wanted)).toList();
    if (named.isEmpty()) {
      String known = candidates.stream().map(name).distinct().collect(Collectors.joining(", "));
      throw source.mistake(
          key,
          Shown.quoted(wanted)
              + " is no layout for "
              + owner
              + ", which has "
              + (known.isEmpty() ? "none" : known));
    }
    return named;
  }
}
