package madelung.engine;

import java.io.Serializable;
import madelung.job.Engine;
import madelung.job.Run;
import madelung.sums.Targets;

/**
 * How a run will be computed, and at what estimated cost.
 *
 * @param id the same for runs that give the same results
 * @param averagedSeconds on one core, as is {@code ewaldSeconds}
 * @param meshBytes the heap that its mesh would need in a single task, or 0
 * @param slabBytes the same for one slab of that mesh
 */
public record Plan(
    String id,
    Run run,
    Engine engine,
    EwaldMethod ewald,
    double averagedSeconds,
    double ewaldSeconds,
    double meshBytes,
    double slabBytes)
    implements Serializable {

  /** A frame of more ions is not broadcast, but read in parallel and partitioned by grid cell. */
  public static final long LARGEST_BROADCAST = 2_000_000;

  /** Where the exact values come from. */
  public enum EwaldMethod {
    NONE,
    PLAIN,
    MESH
  }

  public double seconds() {
    return averagedSeconds + ewaldSeconds;
  }

  public boolean isPartitioned() {
    return run.source().cellIons() > LARGEST_BROADCAST;
  }

  public boolean usesMesh() {
    return engine == Engine.MESH || ewald == EwaldMethod.MESH;
  }

  /** The heap that a task needs if it does the whole run. */
  public double bytesInOneTask() {
    return meshBytes + 200.0 * run.source().cellIons() + 250.0 * run.targets();
  }

  /** The heap that a task needs when the run is spread. */
  public double bytesPerTask() {
    return Math.max(bytesPerPiece(), slabBytes);
  }

  /** The same without any mesh, whose true size is known only once the system is read. */
  public double bytesPerPiece() {
    double cell = isPartitioned() ? 0 : 72.0 * run.source().cellIons();
    return cell + 500.0 * Math.min(run.targets(), 262_144) + (4 << 20);
  }

  /** The temporary disk space of a spread run, over all executors. */
  public double shuffleBytes() {
    double share = run.settings().forces() ? 56 : 32;
    double ions = (double) run.ions();
    double sharesPerTarget =
        run.targets() == run.ions()
            ? Math.max(Math.sqrt(ions / 4096), ions / 262_144)
            : Math.min(1e5, seconds())
                / Math.ceil((double) run.targets() / Targets.SCATTERED_CHUNK);
    double pieces = engine == Engine.DIRECT ? share * run.targets() * sharesPerTarget : 0;
    return pieces + 2 * meshBytes + (isPartitioned() ? 140 * ions : 0);
  }

  /** The size of its rows in the {@code ions} table. */
  public double storedBytes() {
    return (run.settings().forces() ? 105.0 : 57.0) * run.targets();
  }
}
