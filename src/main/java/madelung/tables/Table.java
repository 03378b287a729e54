package madelung.tables;

import java.util.Locale;
import org.apache.spark.sql.types.StructType;

/** The stored tables. Columns may be added at the end; none may be renamed, retyped or dropped. */
public enum Table {
  RUNS,
  MADELUNG,
  IONS,
  CONVERGENCE;

  /** The name of its view and its folder. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  public StructType schema() {
    return switch (this) {
      case RUNS -> RunRows.COLUMNS.schema();
      case MADELUNG -> SiteRows.COLUMNS.schema();
      case IONS -> IonRows.COLUMNS.schema();
      case CONVERGENCE -> Convergence.COLUMNS.schema();
    };
  }
}
