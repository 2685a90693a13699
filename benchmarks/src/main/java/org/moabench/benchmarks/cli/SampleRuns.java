package org.moabench.benchmarks.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.moabench.instances.maps.DimacsExport;
import org.moabench.instances.maps.MapCatalogue;
import org.moabench.instances.store.DataFolder;

/**
 * Runs {@code solve} in its usual ways on a tiny map, so that the launcher learns which classes to
 * put in its class-data archive. The launcher names an empty folder in {@code MOA_DATA}.
 */
public final class SampleRuns {
  private SampleRuns() {}

  /** Exits with 1 if a run fails. */
  public static void main(String[] args) throws IOException {
    Path folder = DataFolder.fromEnvironment().root();
    writeRegion(folder.resolve("dimacs"));
    Path table = Files.writeString(folder.resolve("arcs.csv"), "from,to,km,toll\n1,200,0.5,2\n");
    List<List<String>> runs =
        List.of(
            List.of("--map", "bay-noise", "-k", "4", "--summary"),
            List.of("--map", "bay-noise", "-k", "4", "--prepare", "--paths"),
            List.of("--map", "bay-noise", "-k", "4", "--timeout", "60"),
            List.of("--map", "bay-noise", "-k", "4", "--algorithm", "nwmoa"),
            List.of("--map", "grid-3x67", "-k", "4", "--summary"),
            List.of("--map", "grid-3x67", "-k", "3", "--algorithm", "nwmoa"),
            List.of("--graph", table.toString()));
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    for (List<String> options : runs) {
      List<String> words = new ArrayList<>(List.of("solve", "--start", "1", "--goal", "200"));
      words.addAll(options);
      if (Main.run(
              nowhere,
              new PrintWriter(System.err, true, StandardCharsets.UTF_8),
              words.toArray(String[]::new))
          != ExitCode.DONE) {
        System.exit(ExitCode.FAILED);
      }
    }
  }

  /** A generated map under the names of a published region's files, so that they are checked. */
  private static void writeRegion(Path folder) throws IOException {
    List<Path> files =
        DimacsExport.of(MapCatalogue.fromEnvironment().find("roads-1000"), 2)
            .writeTo(folder, false, true);
    List<String> names = List.of("d.BAY.gr", "t.BAY.gr", "d.BAY.co");
    for (int i = 0; i < names.size(); i++) {
      Files.move(files.get(i), folder.resolve("USA-road-" + names.get(i) + ".gz"));
    }
  }
}
