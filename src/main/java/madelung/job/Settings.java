package madelung.job;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What to compute for each run of a sweep, and how.
 *
 * @param targets null for the default, which depends on the displacement
 * @param engine null for {@code auto}
 */
public record Settings(
    @Nullable TargetChoice targets,
    @Nullable Engine engine,
    boolean ewald,
    double accuracy,
    double ewaldAccuracy,
    boolean forces,
    LengthUnit r0)
    implements Serializable {}
