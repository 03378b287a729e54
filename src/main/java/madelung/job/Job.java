package madelung.job;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import madelung.input.BadInputException;
import madelung.storage.InputFile;
import madelung.storage.Inputs;

/** Reads the sweeps of a job file or of flags. A flag replaces its key in every sweep of a file. */
public final class Job {
  private Job() {}

  /** Each flag is a sweep key with the words that followed it. */
  public static List<Sweep> fromFlags(Map<String, List<String>> flags) {
    if (!flags.containsKey("structure")) {
      throw new BadInputException("give a job file or --structure; see madelung run --help");
    }
    return List.of(new SweepReader(values(flags), "").read());
  }

  public static List<Sweep> fromFile(String path, Map<String, List<String>> flags) {
    InputFile file = Inputs.file(path);
    String text = file.text();
    Map<String, Value> overrides = values(flags);
    // YAML forbids tabs as indentation. A job is so shallow that only the width which the author's
    // editor used, or one that means the same, gives a valid one.
    BadInputException first = null;
    for (int tabWidth : text.contains("\t") ? new int[] {2, 4, 8} : new int[] {2}) {
      try {
        Value root = Yaml.parse(withoutTabs(text, tabWidth), line -> path + ":" + line);
        return sweeps(root, overrides, flags.containsKey("structure") ? "" : folder(file));
      } catch (BadInputException e) {
        first = first == null ? e : first;
      }
    }
    throw Objects.requireNonNull(first);
  }

  private static String folder(InputFile file) {
    int slash = file.path().lastIndexOf('/');
    return slash < 0 ? "" : file.path().substring(0, Math.max(1, slash));
  }

  private static List<Sweep> sweeps(Value root, Map<String, Value> overrides, String folder) {
    if (root instanceof Value.Word) {
      throw root.fault("not a job file, which starts with 'sweeps:'; is --structure missing?");
    }
    Value listed = Values.keys(root, "a job file", List.of("sweeps")).get("sweeps");
    if (listed == null) {
      throw root.fault("has no 'sweeps:'");
    }
    List<Sweep> sweeps = new ArrayList<>();
    for (Value sweep : Values.list(listed, "sweeps")) {
      Map<String, Value> values = Values.keys(sweep, "a sweep", SweepReader.KEYS);
      values.putAll(overrides);
      if (!values.containsKey("structure")) {
        throw sweep.fault("this sweep has no structure");
      }
      sweeps.add(new SweepReader(values, folder).read());
    }
    return sweeps;
  }

  private static Map<String, Value> values(Map<String, List<String>> flags) {
    Map<String, Value> values = new HashMap<>();
    flags.forEach((key, words) -> values.put(key, value(key, words)));
    return values;
  }

  private static Value value(String key, List<String> words) {
    String flag = "--" + key;
    if (key.equals("structure")) {
      return new Value.Items(
          flag, words.stream().<Value>map(word -> new Value.Word(flag, word, true)).toList());
    }
    String text = String.join(",", words).strip();
    return text.startsWith("{") || text.startsWith("[")
        ? Yaml.parse(text, line -> flag)
        : new Value.Word(flag, text, true);
  }

  private static String withoutTabs(String text, int width) {
    StringBuilder spaced = new StringBuilder();
    int lineStart = 0;
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      if (next == '\t') {
        spaced.append(" ".repeat(width - (spaced.length() - lineStart) % width));
      } else {
        // Text pasted from a web page is often indented with no-break spaces.
        spaced.append(next == '\u00a0' ? ' ' : next);
        lineStart = next == '\n' ? spaced.length() : lineStart;
      }
    }
    return spaced.toString();
  }
}
