package madelung.engine;

import java.io.Serializable;
import java.util.List;
import madelung.crystal.PeriodicSystem;
import madelung.crystal.Structure;
import madelung.crystal.Supercell;
import madelung.formats.Frame;
import madelung.job.Run;
import madelung.sums.AllTargets;
import madelung.sums.Targets;

/** The system and the targets of a run, once its input is read. */
public record Subject(PeriodicSystem system, Targets targets, double r0, List<String> warnings)
    implements Serializable {

  public static Subject of(Run run, Frame frame) {
    Structure cell = frame.structure();
    double r0 =
        run.settings().r0().of(frame.nearestDistance(), cell.box().volume() / cell.ionCount());
    Supercell system = new Supercell(cell, run.size(), run.displacement() * r0, run.seed());
    Targets targets =
        run.targetsBasis()
            ? ChosenTargets.basis(system)
            : run.targets() == run.ions()
                ? new AllTargets(system)
                : ChosenTargets.sample(system, run.targets(), run.seed());
    return new Subject(system, targets, r0, frame.warnings());
  }
}
