package io.github.bladedyn.examples.spark;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/**
 * A finished run of the shaded jar through Spark's own submitter, on loopback.
 *
 * @param children the ids of the processes that the driver was seen to start
 */
record Submission(int status, long driver, Set<Long> children, Path folder, String log) {
  static final Path TURBINE = Path.of(System.getProperty("sweep.turbine"));

  private static final String LIGHT_JVM = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";
  private static final long MOST_SECONDS = 240;

  /** Runs a sweep on two executors, whose logs go to the folder work of SPARK_HOME. */
  static Submission of(Path scratch, String... options) throws IOException, InterruptedException {
    Path folder = scratch.resolve("loads");
    Path log = scratch.resolve("driver.log");
    Path spark = Path.of(System.getProperty("sweep.spark"));

    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(LIGHT_JVM.split(" ")));
    command.addAll(List.of("-cp", spark.resolve("jars") + "/*"));
    command.addAll(
        List.of("org.apache.spark.deploy.SparkSubmit", "--master", "local-cluster[2,1,1024]"));
    for (String setting :
        List.of(
            "spark.ui.enabled=false",
            "spark.master.rest.enabled=false",
            "spark.driver.host=127.0.0.1",
            "spark.executor.extraJavaOptions=" + LIGHT_JVM,
            // Wait for both executors, or the first might take every case.
            "spark.cores.max=2",
            "spark.scheduler.minRegisteredResourcesRatio=1",
            "spark.scheduler.maxRegisteredResourcesWaitingTime=" + MOST_SECONDS + "s")) {
      command.addAll(List.of("--conf", setting));
    }
    command.addAll(List.of(System.getProperty("sweep.jar"), TURBINE.toString(), folder.toString()));
    command.addAll(List.of(options));

    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(scratch.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    Map<String, String> environment = builder.environment();
    environment.keySet().removeIf(name -> name.startsWith("SPARK_"));
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put("SPARK_HOME", spark.toString());
    environment.put("SPARK_SCALA_VERSION", "2.13");
    environment.put("SPARK_LOCAL_IP", "127.0.0.1");
    environment.put("SPARK_LOCAL_HOSTNAME", "127.0.0.1");
    environment.put("SPARK_LOCAL_DIRS", scratch.toString());

    Process driver = builder.start();
    Set<ProcessHandle> children = new HashSet<>();
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(MOST_SECONDS);
    try {
      while (!driver.waitFor(250, TimeUnit.MILLISECONDS) && deadline - System.nanoTime() > 0) {
        driver.descendants().forEach(children::add);
      }
      assertThat(driver.isAlive()).as("still running:%n%s", Files.readString(log)).isFalse();
    } finally {
      driver.destroyForcibly();
      children.forEach(ProcessHandle::destroyForcibly);
    }
    return new Submission(
        driver.exitValue(),
        driver.pid(),
        children.stream().map(ProcessHandle::pid).collect(Collectors.toSet()),
        folder,
        Files.readString(log));
  }

  List<NamedCsvRecord> table(String name) throws IOException {
    try (CsvReader<NamedCsvRecord> csv =
        CsvReader.builder().ofNamedCsvRecord(folder.resolve(name))) {
      return csv.stream().toList();
    }
  }
}
