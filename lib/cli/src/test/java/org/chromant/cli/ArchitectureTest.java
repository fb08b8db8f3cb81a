package org.chromant.cli;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

/** Dependencies point one way: cli, lab, core. */
class ArchitectureTest {
  private static final String CLI = "org.chromant.cli..";
  private static final String LAB = "org.chromant.lab..";
  private static final DescribedPredicate<JavaClass> CORE = not(resideInAnyPackage(CLI, LAB));
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.chromant");

  @Test
  void coreKnowsNothingOfNotebooksOrTheCommand() {
    forbid(CORE, LAB, CLI, "tech.tablesaw..", "io.github.spencerpark..", "picocli..");
  }

  @Test
  void labKnowsNothingOfTheCommandAndLoadsWithoutAKernel() {
    forbid(resideInAnyPackage(LAB), CLI, "picocli..", "io.github.spencerpark..", "org.dflib..");
  }

  @Test
  void noSolverCanSeeTheBestKnownCounts() {
    forbid(
        CORE.and(not(resideInAnyPackage("org.chromant.instances.."))), "org.chromant.instances..");
  }

  @Test
  void onlySimdPackagesNeedTheVectorModule() {
    forbid(not(resideInAnyPackage("..simd..")), "jdk.incubator..");
  }

  @Test
  void theCommandIsNoLibrary() {
    classes()
        .that()
        .resideInAPackage(CLI)
        .and()
        .areTopLevelClasses()
        .and()
        .arePublic()
        .should()
        .be(Main.class)
        .check(PRODUCT);
  }

  private static void forbid(DescribedPredicate<JavaClass> sources, String... targets) {
    noClasses()
        .that(sources)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(targets)
        .check(PRODUCT);
  }
}
