package madelung.sums;

import madelung.crystal.Ions;

record ListedTargets(Ions ions) implements Targets {
  @Override
  public long count() {
    return ions.count();
  }

  @Override
  public int chunkCount() {
    return 1;
  }

  @Override
  public Ions chunk(int number) {
    return ions;
  }
}
