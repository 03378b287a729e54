package madelung.job;

import java.util.function.Consumer;
import madelung.crystal.BuiltIns;
import madelung.crystal.Ions;
import madelung.crystal.Structure;
import madelung.formats.ReadOptions;

/** Applies the options meant for files to a built-in structure. */
public final class BuiltInCharges {
  private BuiltInCharges() {}

  public static Structure load(String name, ReadOptions options, Consumer<String> warnings) {
    Structure cell = BuiltIns.load(name);
    Ions ions = cell.ions();
    options
        .charges()
        .forEach(
            (key, charge) -> {
              boolean used = false;
              for (int i = 0; i < ions.count(); i++) {
                if (cell.sites().get(ions.site()[i]).label().equalsIgnoreCase(key)) {
                  ions.charge()[i] = charge;
                  used = true;
                }
              }
              if (!used) {
                warnings.accept(name + ": the charge given for " + key + " matches no site");
              }
            });
    if (options.cell() != null) {
      warnings.accept(name + ": a built-in structure keeps its own cell");
    }
    return cell;
  }
}
