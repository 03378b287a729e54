package madelung.storage;

/** Keeps Spark's and Hadoop's logs quiet, unless the user has set up their own. */
public final class Logs {
  private Logs() {}

  /** Takes effect if called before anything logs; spark-submit has always logged by then. */
  public static void quieten() {
    if (System.getProperty("log4j.configurationFile") == null) {
      System.getProperties().putIfAbsent("log4j2.configurationFile", "madelung/log4j2.properties");
    }
  }
}
