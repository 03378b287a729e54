package madelung.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.core.DD;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocumentedExampleTest {
  @Test
  void runsWithoutSparkAndPrintsWhatThePageShows(@TempDir Path folder) throws Exception {
    String page = Files.readString(Path.of("docs/java-api.md"));
    Path source =
        Files.writeString(folder.resolve("Example.java"), between(page, "```java\n", "```"));
    Path errors = folder.resolve("errors.txt");
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--add-modules=jdk.incubator.vector",
                "-Duser.language=en",
                "-Duser.country=US",
                "-cp",
                homesOf(
                    Crystal.class, DD.class, UniformRandomProvider.class, ZigguratSampler.class),
                source.toString())
            .redirectError(errors.toFile())
            .start();
    String printed = new String(java.getInputStream().readAllBytes(), UTF_8);
    assertThat(java.waitFor()).as(Files.readString(errors)).isZero();
    assertThat(printed)
        .isEqualToIgnoringNewLines(between(page, "madelung.jar Example.java\n", "```"));
  }

  private static String between(String text, String start, String end) {
    int from = text.indexOf(start) + start.length();
    return text.substring(from, text.indexOf(end, from));
  }

  private static String homesOf(Class<?>... types) throws URISyntaxException {
    List<String> homes = new ArrayList<>();
    for (Class<?> type : types) {
      homes.add(
          Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()).toString());
    }
    return String.join(File.pathSeparator, homes);
  }
}
