package dev.depthgauge.cli;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleName;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import dev.depthgauge.device.DeviceInfo;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.depthgauge");

  /** About as many as an editor lists without scrolling. */
  private static final int MOST_FILES_IN_A_PACKAGE = 24;

  private static void only(String user, String... used) {
    noClasses()
        .that()
        .resideOutsideOfPackage(user)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(used)
        .check(CLASSES);
  }

  private static void never(String user, String... used) {
    noClasses()
        .that()
        .resideInAPackage(user)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(used)
        .check(CLASSES);
  }

  @Test
  void onlyTheGlDeviceTouchesGl() {
    only(
        "dev.depthgauge.device.gl..",
        "org.lwjgl.opengl..",
        "org.lwjgl.egl..",
        "org.lwjgl.glfw..",
        "org.lwjgl.opengles..");
  }

  @Test
  void onlyTheVulkanDeviceTouchesVulkan() {
    only("dev.depthgauge.device.vulkan..", "org.lwjgl.vulkan..");
  }

  @Test
  void onlyTheBuildUsesShaderc() {
    noClasses()
        .that()
        .doNotHaveSimpleName("ShaderCompiler")
        .should()
        .dependOnClassesThat(
            resideInAPackage("org.lwjgl.util.shaderc").or(simpleName("ShaderCompiler")))
        .check(CLASSES);
  }

  @Test
  void onlyTheModelReaderTouchesAssimp() {
    only(
        "dev.depthgauge.cases.model.file..",
        "org.lwjgl.assimp..",
        "org.lwjgl.util.meshoptimizer..");
  }

  @Test
  void onlyMatrixTouchesContainers() {
    only("dev.depthgauge.containers", "org.testcontainers..", "com.github.dockerjava..");
  }

  @Test
  void onlyTheWorkerOpensADriver() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.depthgauge.device..")
        .and()
        .doNotHaveSimpleName("WorkerMain")
        .should()
        .dependOnClassesThat(
            resideInAnyPackage("..device.open", "..device.gl..", "..device.vulkan..")
                .and(not(resideInAPackage("..program"))))
        .check(CLASSES);
  }

  /** They run in the command's own process for {@code repro}, where no driver may be loaded. */
  @Test
  void decidingAndPrintingCallsNeedsNoDriver() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "..device..command",
            "..device..program",
            "..gl.call",
            "..gl.resource",
            "..vulkan.description",
            "..vulkan.shader")
        .and()
        .doNotHaveSimpleName("ShaderCompiler")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.lwjgl..",
            "..device..context",
            "..gl.player",
            "..vulkan.resource",
            "..device.gl",
            "..device.vulkan")
        .check(CLASSES);
  }

  @Test
  void theReferenceKnowsNoDriver() {
    never(
        "dev.depthgauge.reference..",
        "dev.depthgauge.device..",
        "dev.depthgauge.measure..",
        "dev.depthgauge.result");
  }

  @Test
  void reportsAreMadeFromResultsAlone() {
    never(
        "dev.depthgauge.reports..",
        "dev.depthgauge.cases..",
        "dev.depthgauge.reference..",
        "dev.depthgauge.runner");
  }

  @Test
  void onlyTheCommandLineUsesPicocli() {
    only("dev.depthgauge.cli..", "picocli..");
  }

  @Test
  void noVerdictDependsOnADriversName() {
    for (String name : List.of("renderer", "vendor", "version", "label", "software")) {
      noClasses()
          .that()
          .resideInAnyPackage("dev.depthgauge.measure..", "dev.depthgauge.cases..")
          .should()
          .callMethod(DeviceInfo.class, name)
          .check(CLASSES);
    }
  }

  /** Each package counts together with all that lie below it, once it is this deep. */
  @ParameterizedTest
  @ValueSource(ints = {3, 4, 5, 6, 7})
  void packagesHaveNoCycles(int depth) {
    SliceAssignment byPackage =
        new SliceAssignment() {
          @Override
          public SliceIdentifier getIdentifierOf(JavaClass type) {
            return type.getPackageName().startsWith("dev.depthgauge.")
                ? SliceIdentifier.of(
                    Stream.of(type.getPackageName().split("\\."))
                        .limit(depth)
                        .collect(Collectors.joining(".")))
                : SliceIdentifier.ignore();
          }

          @Override
          public String getDescription() {
            return "packages to a depth of " + depth;
          }
        };
    slices().assignedFrom(byPackage).should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void everyPackageCanBeTakenInAtAGlance() {
    Map<String, Long> files =
        CLASSES.stream()
            .filter(JavaClass::isTopLevelClass)
            .collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting()));
    assertThat(files)
        .allSatisfy(
            (name, count) ->
                assertThat(count).as(name).isLessThanOrEqualTo(MOST_FILES_IN_A_PACKAGE));
  }
}
