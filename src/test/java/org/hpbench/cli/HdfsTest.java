package org.hpbench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hpbench.cli.Rigged.JOB;
import static org.hpbench.cli.Rigged.command;

import java.nio.file.Path;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.hdfs.MiniDFSCluster;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class HdfsTest {
  @TempDir Path folder;

  @Test
  void aJobSavesAllThatIsFinishedOnCtrlCAndResumes() throws Exception {
    Configuration settings = new Configuration();
    settings.set("dfs.datanode.hostname", "127.0.0.1");
    try (MiniDFSCluster hdfs =
        new MiniDFSCluster.Builder(settings, folder.resolve("hdfs").toFile()).build()) {
      String store = hdfs.getURI() + "/my results";
      List<String> command = command(folder, JOB, store);
      try (ChildJvm driver = new ChildJvm(folder, List.of("-Dhang=4"), Rigged.class, command)) {
        driver.awaitOutput(Rigged.HANGING);
        assertThat(driver.signal("INT")).isEqualTo(128 + 2);
        assertThat(driver.output())
            .endsWith(Rigged.HANGING + "\nInterrupted. The same command resumes the job.\n");
      }
      assertThat(countBySql(store)).isEqualTo("n\n3\n");
      assertThat(Rigged.finish(command).err()).startsWith("small: 36 runs, 3 stored, 33 to solve");
      assertThat(countBySql(store)).isEqualTo("n\n36\n");
      Rigged.assertUndisturbed(folder, store);
    }
  }

  private static String countBySql(String store) {
    String query = "SELECT count(*) n FROM runs JOIN steps USING (run_id) WHERE step = steps";
    return Invocation.of(Main.ENGINE, "sql", query, "--store", store, "--format", "csv").out();
  }
}
