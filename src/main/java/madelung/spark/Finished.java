package madelung.spark;

import java.util.List;
import madelung.engine.IonResults;
import madelung.engine.RunResult;
import org.apache.spark.api.java.JavaRDD;

/**
 * Runs that are computed and wait to be stored. Their ions stay on the executors.
 *
 * @param faults one line for each run whose input turned out to be bad
 * @param release frees what the executors hold for them
 */
record Finished(
    List<RunResult> runs, JavaRDD<IonResults> ions, List<String> faults, Runnable release) {}
