package dev.flagfall.api;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.conditions.ArchConditions.be;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.codeUnits;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.junit.AnalyzeClasses;
import com.tngtech.archunit.junit.ArchTest;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.library.GeneralCodingRules;
import dev.flagfall.config.Internal;
import dev.flagfall.simulation.engine.Agent;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import org.jspecify.annotations.NullMarked;

/** The boundaries of docs/architecture.md. Maven itself keeps the order of the modules. */
@AnalyzeClasses(packages = "dev.flagfall", importOptions = ImportOption.DoNotIncludeTests.class)
class ArchitectureTest {
    /** The methods of {@link Math} whose results may differ between machines or runs. */
    private static final Set<String> INEXACT = Set.of(
            "exp", "expm1", "log", "log10", "log1p", "pow", "cbrt", "hypot", "sin", "cos", "tan", "asin", "acos",
            "atan", "atan2", "sinh", "cosh", "tanh", "random");

    @ArchTest
    static final ArchRule packagesHaveNoCycles =
            slices().matching("dev.flagfall.(**)").should().beFreeOfCycles();

    @ArchTest
    static final ArchRule modelsTouchNoFileNetworkOrLog = noClasses()
            .that()
            .resideInAPackage("dev.flagfall.simulation..")
            .should()
            .dependOnClassesThat(describe("do input or output", ArchitectureTest::doesIo));

    @ArchTest
    static final ArchRule onlyCommandsPrint = GeneralCodingRules.NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS;

    @ArchTest
    static final ArchRule theOptimizerKnowsNothingOfTaxis = classes()
            .that()
            .resideInAPackage("dev.flagfall.optimizer..")
            .should()
            .onlyDependOnClassesThat()
            .resideInAnyPackage(
                    "dev.flagfall.optimizer..",
                    "dev.flagfall.config",
                    "dev.flagfall.config.study",
                    "dev.flagfall.simulation",
                    "dev.flagfall.simulation.engine",
                    "java..",
                    "org..",
                    "it.unimi..",
                    "com..",
                    "scala..");

    @ArchTest
    static final ArchRule theEngineKnowsNothingOfTaxis = noClasses()
            .that()
            .resideInAPackage("..simulation.engine")
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage("..simulation.(market|events|kpi)", "..config.*");

    @ArchTest
    static final ArchRule rulesAreWrittenOnceForBothHosts = noClasses()
            .that()
            .resideInAPackage("dev.flagfall.simulation..")
            .and()
            .resideOutsideOfPackage("..engine")
            .should()
            .dependOnClassesThat()
            .resideInAPackage("org.apache.pekko..");

    @ArchTest
    static final ArchRule strategiesHoldNoAgentCode = noClasses()
            .that()
            .resideInAPackage("..simulation.(dispatch|cruising|traffic|routing|demand)")
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage("..simulation.engine", "..simulation.market");

    @ArchTest
    static final ArchRule kpisComeFromEventsAlone = noClasses()
            .that()
            .resideInAPackage("..simulation.kpi")
            .should()
            .dependOnClassesThat()
            .resideInAPackage("..simulation.market");

    @ArchTest
    static final ArchRule noAgentHoldsAnother = noFields()
            .that()
            .areDeclaredInClassesThat()
            .resideInAPackage("..simulation.market")
            .should()
            .haveRawType(JavaClass.Predicates.assignableTo(Agent.class));

    @ArchTest
    static final ArchRule resultsAreTheSameOnEveryMachine = noClasses()
            .that()
            .resideOutsideOfPackage("dev.flagfall.api..")
            .should()
            .callMethodWhere(describe("the result may vary", ArchitectureTest::mayVary));

    @ArchTest
    static final ArchRule modelsUseNoHashOrderOrUncopyableGenerator = noClasses()
            .that()
            .resideInAPackage("dev.flagfall.simulation..")
            .should()
            .dependOnClassesThat()
            .belongToAnyOf(HashMap.class, HashSet.class, Random.class, SplittableRandom.class);

    @ArchTest
    static final ArchRule everyPackageButTheApiIsInternalAndNullMarked = classes()
            .that()
            .resideOutsideOfPackages("dev.flagfall", "dev.flagfall.plugin")
            .should(be(describe(
                    "in a package marked @Internal and @NullMarked",
                    (JavaClass type) -> type.getPackage().isAnnotatedWith(Internal.class)
                            && type.getPackage().isAnnotatedWith(NullMarked.class))));

    @ArchTest
    static final ArchRule theApiShowsNothingInternal = codeUnits()
            .that()
            .arePublic()
            .and()
            .areDeclaredInClassesThat()
            .resideInAnyPackage("dev.flagfall", "dev.flagfall.plugin")
            .should(be(describe(
                    "made of Java's types and the API's",
                    (JavaCodeUnit unit) -> unit.getAllInvolvedRawTypes().stream()
                            .allMatch(type -> type.isPrimitive()
                                    || type.getPackageName().matches("java\\..*|dev\\.flagfall(\\.plugin)?")))));

    private static boolean doesIo(JavaClass type) {
        return type.getName()
                        .matches(
                                "(java\\.(io|net|nio\\.file|nio\\.channels)|org\\.slf4j|org\\.apache\\.pekko\\.http|dev\\.flagfall\\.config\\.formats)\\..*")
                && !type.getSimpleName().matches("Path|Serializable");
    }

    private static boolean mayVary(JavaMethodCall call) {
        JavaClass owner = call.getTargetOwner();
        return (owner.isEquivalentTo(Math.class) && INEXACT.contains(call.getName()))
                || (owner.isEquivalentTo(System.class) && call.getName().matches("nanoTime|currentTimeMillis"));
    }
}
