package madelung.job;

import java.io.Serializable;

/** Which ions get results: those of one cell, or up to {@code most} spread over the sites. */
public record TargetChoice(boolean basis, long most) implements Serializable {
  public static final TargetChoice BASIS = new TargetChoice(true, Long.MAX_VALUE);
  public static final TargetChoice ALL = sample(Long.MAX_VALUE);

  public static TargetChoice sample(long count) {
    return new TargetChoice(false, count);
  }
}
