package madelung.storage;

import java.net.URI;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.logging.log4j.core.config.Configurator;

/** Keeps Spark's and Hadoop's logs quiet, unless the user has set up their own. */
public final class Logs {
  private static final String OURS = "madelung/log4j2.properties";
  private static final String PROPERTY = "log4j2.configurationFile";

  private Logs() {}

  public static synchronized void quieten() {
    ClassLoader loader = Logs.class.getClassLoader();
    if (Stream.of(PROPERTY, "log4j.configurationFile").anyMatch(System.getProperties()::containsKey)
        || Stream.of("log4j2.properties", "log4j2.xml")
            .anyMatch(name -> loader.getResource(name) != null)) {
      return;
    }
    System.setProperty(PROPERTY, OURS);
    // spark-submit has logged already. A cluster's warnings, such as of lost executors, matter.
    if (Boolean.getBoolean("SPARK_SUBMIT")) {
      System.setProperty("madelung.log", "warn");
      Configurator.reconfigure(
          URI.create(Objects.requireNonNull(loader.getResource(OURS)).toString()));
    }
  }
}
