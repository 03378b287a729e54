package madelung.spark;

import java.io.Serializable;
import org.apache.spark.SparkContext;
import org.apache.spark.util.DoubleAccumulator;

/** Finished work in estimated core-seconds: computed now, or kept from an interrupted job. */
record Tally(DoubleAccumulator computed, DoubleAccumulator restored) implements Serializable {
  static Tally in(SparkContext spark) {
    return new Tally(spark.doubleAccumulator(), spark.doubleAccumulator());
  }
}
