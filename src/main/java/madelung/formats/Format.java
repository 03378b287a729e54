package madelung.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import madelung.input.TextLines;
import madelung.input.TextLines.Place;
import madelung.input.Words;
import org.jspecify.annotations.Nullable;

/** The file formats, and how each is recognised. */
enum Format {
  CIF,
  VASP,
  XYZ,
  LAMMPS_DATA,
  LAMMPS_DUMP;

  private static final int LINES_SAMPLED = 60;

  List<FrameRef> scan(TextLines lines, ReadOptions options) {
    return switch (this) {
      case CIF -> CifFrame.scan(lines, options);
      case VASP -> new VaspScanner(lines).scan();
      case XYZ -> new XyzScanner(lines).scan();
      case LAMMPS_DATA -> new DataScanner(lines).scan();
      case LAMMPS_DUMP -> new DumpScanner(lines).scan();
    };
  }

  /** Plain evidence in the content beats the name, since dumps are often called .xyz or .data. */
  static Format of(TextFile file) {
    try (TextLines lines = file.lines(Place.START)) {
      List<Sample> head = new ArrayList<>();
      while (head.size() < LINES_SAMPLED && lines.nextContent()) {
        head.add(Sample.of(lines.words(8)));
      }
      if (head.isEmpty()) {
        throw lines.error("the file is empty");
      }
      Format format = byContent(head);
      format = format == null ? byName(file.name()) : format;
      if (format != null) {
        return format;
      }
      if (head.get(0).words().size() == 1 && head.get(0).numbers() == 1) {
        return XYZ;
      }
      throw lines.error(
          1, "unknown format: not a CIF, POSCAR, XDATCAR, XYZ, or LAMMPS data or dump file");
    }
  }

  /** A line's first words in lower case, and how many of them in a row are numbers. */
  private record Sample(List<String> words, int numbers) {
    static Sample of(Words line) {
      List<String> words = line.all();
      words.replaceAll(word -> word.toLowerCase(Locale.ROOT));
      return new Sample(words, line.leadingNumbers());
    }

    String word(int place) {
      return place < words.size() ? words.get(place) : "";
    }
  }

  private static @Nullable Format byContent(List<Sample> head) {
    if (head.get(0).word(0).startsWith("item:")) {
      return LAMMPS_DUMP;
    }
    for (Sample line : head) {
      if (line.word(0).equals("loop_") || line.word(0).startsWith("_cell")) {
        return CIF;
      }
      if (line.word(2).equals("xlo") || line.word(3).equals("avec")) {
        return LAMMPS_DATA;
      }
      if (line.word(0).startsWith("item:")) {
        return LAMMPS_DUMP;
      }
    }
    if (hasVaspLattice(head, 0) || hasVaspLattice(head, 1) || isOldXdatcar(head)) {
      return VASP;
    }
    if (head.size() > 1 && head.get(0).numbers() == 1 && head.get(0).words().size() == 1) {
      Sample row = head.get(Math.min(2, head.size() - 1));
      if (row.words().size() >= 4) {
        return XYZ;
      }
    }
    return head.get(0).word(0).startsWith("data_") || head.get(0).word(0).startsWith("_")
        ? CIF
        : null;
  }

  private static boolean hasVaspLattice(List<Sample> head, int scale) {
    if (head.size() < scale + 4) {
      return false;
    }
    for (int edge = 1; edge <= 3; edge++) {
      if (head.get(scale + edge).numbers() != 3) {
        return false;
      }
    }
    return head.get(scale).numbers() > 0;
  }

  private static boolean isOldXdatcar(List<Sample> head) {
    return head.size() > 3 && head.get(1).numbers() == 5 && head.get(3).word(0).equals("car");
  }

  private static @Nullable Format byName(String path) {
    String name = path.substring(path.lastIndexOf('/') + 1).toLowerCase(Locale.ROOT);
    name = name.endsWith(".gz") ? name.substring(0, name.length() - 3) : name;
    return switch (name.substring(name.lastIndexOf('.') + 1)) {
      case "cif", "mcif", "mmcif" -> CIF;
      case "xyz", "extxyz", "exyz" -> XYZ;
      case "vasp" -> VASP;
      case "data", "lmp" -> LAMMPS_DATA;
      case "dump", "lammpstrj", "lammpsdump" -> LAMMPS_DUMP;
      default -> {
        if (name.contains("poscar") || name.contains("contcar") || name.contains("xdatcar")) {
          yield VASP;
        }
        yield name.startsWith("data.") ? LAMMPS_DATA : null;
      }
    };
  }
}
