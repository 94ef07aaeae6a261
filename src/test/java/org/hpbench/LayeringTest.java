package org.hpbench;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class LayeringTest {
  private static final List<String> LAYERS =
      List.of(
          "api",
          "param",
          "formula",
          "linalg",
          "basis",
          "mesh",
          "pde",
          "fem",
          "estimate",
          "adapt",
          "strategy",
          "problem",
          "plugin",
          "reference",
          "run",
          "contract",
          "job",
          "analysis",
          "store",
          "schedule",
          "spark",
          "report",
          "cli");

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.hpbench");

  private static String[] packages(List<String> layers) {
    return layers.stream().map(layer -> "org.hpbench." + layer + "..").toArray(String[]::new);
  }

  @Test
  void everyClassBelongsToALayer() {
    classes().should().resideInAnyPackage(packages(LAYERS)).check(PRODUCT);
  }

  @Test
  void noLayerUsesALaterOne() {
    for (int i = 1; i < LAYERS.size(); i++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(LAYERS.subList(0, i)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(LAYERS.subList(i, LAYERS.size())))
          .check(PRODUCT);
    }
  }

  @Test
  void theApiMentionsOnlyItselfAndTheJdk() {
    classes()
        .that()
        .resideInAPackage("org.hpbench.api..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("org.hpbench.api", "java..")
        .check(PRODUCT);
  }

  @Test
  void onlyOnePackageAdaptsTheApi() {
    noClasses()
        .that()
        .resideOutsideOfPackages("org.hpbench.api", "org.hpbench.plugin")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.hpbench.api")
        .check(PRODUCT);
  }

  @Test
  void onlyOnePackageKnowsSpark() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.hpbench.spark..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.apache.spark..")
        .check(PRODUCT);
  }

  @Test
  void onlyTheStoreKnowsHadoopAndParquet() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.hpbench.store..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.hadoop..", "org.apache.parquet..")
        .check(PRODUCT);
  }

  @Test
  void nothingDependsOnAVersionOfScala() {
    noClasses().should().dependOnClassesThat().resideInAPackage("scala..").check(PRODUCT);
  }
}
