package madelung.cli;

import java.io.PrintWriter;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --format} flag of every command that prints rows. */
final class RowFormat {
  private enum Kind {
    TABLE,
    CSV,
    JSON
  }

  @Option(
      names = "--format",
      paramLabel = "table|csv|json",
      description = "How to print rows; csv and json carry full precision. Default: table.")
  private Kind kind = Kind.TABLE;

  boolean isTable() {
    return kind == Kind.TABLE;
  }

  /** Prints rows of numbers, booleans, text and nulls, without holding them all. */
  void print(
      PrintWriter out,
      List<String> columns,
      Iterator<? extends List<? extends @Nullable Object>> rows) {
    switch (kind) {
      case TABLE -> TextTable.print(out, columns, rows);
      case CSV -> DataRows.printCsv(out, columns, rows);
      case JSON -> DataRows.printJson(out, columns, rows);
    }
    out.flush();
  }
}
