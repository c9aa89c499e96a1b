package org.cutrank;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleName;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final String ROOT = "org.cutrank";
  private static final JavaClasses CODE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages(ROOT);
  private static final Set<String> PUBLIC = Set.of(ROOT, ROOT + ".graph", ROOT + ".heuristic");

  /** A package may use those on the lines above its own. The empty name is the root package. */
  private static final List<List<String>> LAYERS =
      List.of(
          List.of("graph", "io", "stats"),
          List.of("heuristic", "graphfile", "work", "timing", "ranking", "figure"),
          List.of("kernel"),
          List.of("catalog", "ensemble"),
          List.of("sampling", "benchmark", "restart", "runs"),
          List.of("diagram", "paper", "onegraph"),
          List.of("validation", "compare", ""),
          List.of("report"),
          List.of("study"),
          List.of("cli"));

  private static String topPackage(JavaClass type) {
    return (type.getPackageName() + "..").substring(ROOT.length() + 1).split("\\.", -1)[0];
  }

  private static int layer(JavaClass type) {
    for (int layer = 0; layer < LAYERS.size(); layer++) {
      if (LAYERS.get(layer).contains(topPackage(type))) {
        return layer;
      }
    }
    throw new AssertionError(type.getPackageName() + " has no layer");
  }

  @Test
  void packagesFlowOneWay() {
    assertThat(CODE).hasSizeGreaterThan(200);
    for (JavaClass type : CODE) {
      for (var dependency : type.getDirectDependenciesFromSelf()) {
        JavaClass used = dependency.getTargetClass();
        if (used.getPackageName().startsWith(ROOT) && !topPackage(used).equals(topPackage(type))) {
          assertThat(layer(used)).as(dependency.getDescription()).isLessThan(layer(type));
        }
      }
    }
  }

  @Test
  void subpackagesHaveNoCycles() {
    slices().matching(ROOT + ".(**)").should().beFreeOfCycles().check(CODE);
  }

  @Test
  void statisticsAndRankingKnowOnlyNumbers() {
    noClasses()
        .that()
        .resideInAnyPackage(ROOT + ".stats", ROOT + ".ranking")
        .should()
        .dependOnClassesThat(
            resideInAPackage(ROOT + "..")
                .and(not(resideInAnyPackage(ROOT + ".stats", ROOT + ".ranking")))
                .and(not(simpleName("InputException")))
                .or(resideInAPackage("java.nio.file..")))
        .check(CODE);
  }

  @Test
  void thePublicPackagesExposeNoInternalType() {
    var exposed =
        CODE.stream()
            .filter(type -> PUBLIC.contains(type.getPackageName()))
            .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
            .flatMap(type -> type.getMembers().stream())
            .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
            .map(JavaMember::getAllInvolvedRawTypes)
            .flatMap(Set::stream)
            .map(JavaClass::getPackageName)
            .filter(name -> !name.startsWith("java."));

    assertThat(exposed).isNotEmpty().isSubsetOf(PUBLIC);
  }
}
