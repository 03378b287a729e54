package madelung.job;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import madelung.crystal.Box;
import madelung.crystal.BuiltIns;
import madelung.formats.ReadOptions;
import madelung.input.BadInputException;
import madelung.input.Suggestions;
import madelung.storage.InputFile;
import madelung.storage.Inputs;
import org.jspecify.annotations.Nullable;

/** Checks the keys of one sweep and fills in their defaults. */
final class SweepReader {
  static final List<String> KEYS =
      List.of(
          "structure",
          "sizes",
          "displacement",
          "seeds",
          "targets",
          "engine",
          "ewald",
          "accuracy",
          "ewald-accuracy",
          "charges",
          "cell",
          "frames",
          "forces",
          "r0");

  private static final int LARGEST_SIZE = 2_000_000;
  private static final int MOST_POINTS = 100_000;
  private static final double LARGEST_DISPLACEMENT = 10_000;

  private final Map<String, Value> values;
  private final String folder;
  private final List<String> builtIns = new ArrayList<>();
  private final List<InputFile> files = new ArrayList<>();

  /** Paths are relative to {@code folder}. */
  SweepReader(Map<String, Value> values, String folder) {
    this.values = values;
    this.folder = folder;
  }

  Sweep read() {
    List<Double> displacements = get("displacement", SweepReader::displacements, List.of(0.0));
    Settings settings =
        new Settings(
            optional("targets", SweepReader::targets),
            optional("engine", SweepReader::engine),
            get("ewald", Values::truth, true),
            get("accuracy", SweepReader::accuracy, 1e-4),
            get("ewald-accuracy", SweepReader::accuracy, 1e-8),
            get("forces", Values::truth, false),
            get("r0", SweepReader::lengthUnit, LengthUnit.NEAREST));
    if (settings.engine() == Engine.ROWS
        && (settings.forces() || displacements.stream().anyMatch(spread -> spread > 0))) {
      throw required("engine")
          .fault("the rows engine takes perfect crystals only, and gives no forces; use auto");
    }
    Values.list(required("structure"), "structure").forEach(this::addStructure);
    return new Sweep(
        builtIns,
        files,
        new ReadOptions(
            get("charges", SweepReader::charges, Map.of()), optional("cell", SweepReader::cell)),
        get("frames", SweepReader::frames, FrameSelection.ALL),
        get("sizes", SweepReader::sizes, List.of(1)),
        displacements,
        get("seeds", SweepReader::seeds, List.of(1L)),
        settings);
  }

  private Value required(String key) {
    return Objects.requireNonNull(values.get(key));
  }

  private <T> T get(String key, BiFunction<Value, String, T> parser, T otherwise) {
    return Objects.requireNonNullElse(optional(key, parser), otherwise);
  }

  private <T> @Nullable T optional(String key, BiFunction<Value, String, @Nullable T> parser) {
    Value value = values.get(key);
    return value == null ? null : parser.apply(value, key);
  }

  private void addStructure(Value value) {
    String name = Values.text(value, "structure");
    try {
      BuiltIns.find(name)
          .ifPresentOrElse(builtIns::add, () -> files.addAll(Inputs.expand(folder, name)));
    } catch (BadInputException e) {
      // A comma may belong to a file's name or a glob, so it parts a list only if neither fits.
      List<Value> parts = Values.list(value, "structure");
      if (parts.size() == 1 || name.contains("{")) {
        throw value.fault(String.valueOf(e.getMessage()));
      }
      parts.forEach(this::addStructure);
    }
  }

  private static List<Integer> sizes(Value value, String key) {
    if (!(value instanceof Value.Entries)) {
      return Values.numbers(value, key).stream().map(SweepReader::size).distinct().toList();
    }
    Map<String, Value> range = Values.keys(value, key, List.of("from", "to", "points"));
    if (range.size() < 3) {
      throw value.fault("a range of sizes needs from, to and points");
    }
    int from = size(Objects.requireNonNull(range.get("from")));
    int to = size(Objects.requireNonNull(range.get("to")));
    Value count = Objects.requireNonNull(range.get("points"));
    int points = (int) Values.whole(count, "points", from == to ? 1 : 2, MOST_POINTS);
    if (to < from) {
      throw value.fault("a range of sizes cannot run from " + from + " down to " + to);
    }
    double steps = Math.max(1, points - 1);
    return IntStream.range(0, points)
        .mapToObj(i -> (int) Math.round(from * StrictMath.pow((double) to / from, i / steps)))
        .distinct()
        .toList();
  }

  private static int size(Value value) {
    return (int) Values.whole(value, "a size", 1, LARGEST_SIZE);
  }

  private static List<Double> displacements(Value value, String key) {
    return Values.numbers(value, key).stream()
        .map(item -> Values.number(item, key, 0, LARGEST_DISPLACEMENT))
        .distinct()
        .toList();
  }

  private static List<Long> seeds(Value value, String key) {
    return Values.numbers(value, key).stream()
        .map(item -> Values.whole(item, "a seed", Long.MIN_VALUE, Long.MAX_VALUE))
        .distinct()
        .toList();
  }

  private static TargetChoice targets(Value value, String key) {
    return switch (Values.text(value, key).toLowerCase(Locale.ROOT)) {
      case "basis" -> TargetChoice.BASIS;
      case "all" -> TargetChoice.ALL;
      default ->
          TargetChoice.sample(
              Values.whole(value, "targets, unless basis or all,", 1, 1_000_000_000_000L));
    };
  }

  private static @Nullable Engine engine(Value value, String key) {
    String name = Values.text(value, key).toLowerCase(Locale.ROOT);
    List<String> known = new ArrayList<>(List.of("auto"));
    Arrays.stream(Engine.values()).map(Engine::label).forEach(known::add);
    if (!known.contains(name)) {
      throw value.fault(
          "unknown engine '" + name + "'; did you mean " + Suggestions.nearest(name, known) + "?");
    }
    return name.equals("auto") ? null : Engine.valueOf(name.toUpperCase(Locale.ROOT));
  }

  private static double accuracy(Value value, String key) {
    return Values.number(value, key, 1e-14, 1);
  }

  private static LengthUnit lengthUnit(Value value, String key) {
    String text = Values.text(value, key);
    return Values.at(value, () -> LengthUnit.parse(text));
  }

  private static FrameSelection frames(Value value, String key) {
    String text = joined(value, key);
    return Values.at(value, () -> FrameSelection.parse(text));
  }

  private static Map<String, Double> charges(Value value, String key) {
    if (!(value instanceof Value.Entries mapping)) {
      String text = joined(value, key);
      return Values.at(value, () -> ReadOptions.parseCharges(text));
    }
    Map<String, Double> charges = new LinkedHashMap<>();
    mapping
        .entries()
        .forEach(
            (label, entry) -> {
              String pair = label + "=" + Values.text(entry.value(), "the charge of " + label);
              charges.putAll(Values.at(entry.value(), () -> ReadOptions.parseCharges(pair)));
            });
    return charges;
  }

  private static Box cell(Value value, String key) {
    List<Double> numbers =
        Values.numbers(value, key).stream().map(item -> Values.number(item, key, 0, 1e9)).toList();
    return Values.at(value, () -> ReadOptions.parseCell(numbers));
  }

  private static String joined(Value value, String key) {
    return Values.list(value, key).stream()
        .map(item -> Values.text(item, key))
        .collect(joining(","));
  }
}
