package clustertakt;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.ui.shell.App;
import clustertakt.ui.workspace.Selection;
import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.AccessTarget.CodeUnitAccessTarget;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses SOURCE = Product.CLASSES;

    /** A view is whatever uses the scene or a window. */
    private static final DescribedPredicate<JavaClass> SCENE_TYPES =
            resideInAnyPackage("javafx.scene..", "javafx.stage..", "org.controlsfx..");

    /** The document, and the ways to change it or to start work on it. {@link Selection} is only a value. */
    private static final DescribedPredicate<JavaClass> SHARED_STATE =
            resideInAPackage("..ui.workspace").and(not(belongToAnyOf(Selection.class)));

    /** Makes the workspace and hands it to the window's view model. */
    private static final Class<?> COMPOSITION_ROOT = App.class;

    @Test
    void eachLayerUsesOnlyThoseBelowIt() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("model")
                .definedBy("clustertakt.model..")
                .layer("engine")
                .definedBy("clustertakt.engine..")
                .layer("analysis")
                .definedBy("clustertakt.analysis..")
                .layer("drawing")
                .definedBy("clustertakt.drawing..")
                .layer("io")
                .definedBy("clustertakt.io..")
                .layer("cli")
                .definedBy("clustertakt.cli..")
                .layer("ui")
                .definedBy("clustertakt.ui..")
                .whereLayer("model")
                .mayNotAccessAnyLayer()
                .whereLayer("engine")
                .mayOnlyAccessLayers("model")
                .whereLayer("analysis")
                .mayOnlyAccessLayers("model", "engine")
                .whereLayer("drawing")
                .mayOnlyAccessLayers("model", "engine", "analysis")
                .whereLayer("io")
                .mayOnlyAccessLayers("model", "engine", "analysis", "drawing")
                .whereLayer("cli")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("ui")
                .mayNotBeAccessedByAnyLayer()
                .check(SOURCE);
    }

    @Test
    void theEngineHasOneFrontDoor() {
        noClasses()
                .that()
                .resideOutsideOfPackage("clustertakt.engine..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "..engine.closedform",
                        "..engine.optimal",
                        "..engine.rhythm",
                        "..engine.replay",
                        "..engine.internal..")
                .check(SOURCE);
    }

    @Test
    void drawingAndFilesUseOnlyTheEnginesResults() {
        noClasses()
                .that()
                .resideInAnyPackage("clustertakt.drawing..", "clustertakt.io..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("clustertakt.engine")
                .check(SOURCE);
    }

    @Test
    void theReplaySharesNoCodeWithThePlanners() {
        noClasses()
                .that()
                .resideInAPackage("..engine.replay")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "clustertakt.engine",
                        "..engine.closedform",
                        "..engine.optimal",
                        "..engine.rhythm",
                        "..engine.internal..",
                        "..model.internal")
                .check(SOURCE);
    }

    @Test
    void javaFxAppearsOnlyInTheWindow() {
        noClasses()
                .that()
                .resideOutsideOfPackage("clustertakt.ui..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx..", "org.controlsfx..")
                .check(SOURCE);
    }

    @Test
    void aViewReachesTheWorkspaceOnlyThroughAViewModel() {
        noClasses()
                .that(uses(SCENE_TYPES))
                .and()
                .doNotBelongToAnyOf(COMPOSITION_ROOT)
                .should()
                .dependOnClassesThat(SHARED_STATE)
                .orShould()
                .accessTargetWhere(describe(
                        "a method hands out the workspace",
                        access -> access.getTarget() instanceof CodeUnitAccessTarget method
                                && SHARED_STATE.test(method.getRawReturnType())))
                .check(SOURCE);
    }

    /** Whatever works on the workspace is a view model, also under another name, and so must not hold a view. */
    @Test
    void aViewModelUsesNeitherTheSceneNorAView() {
        noClasses()
                .that(uses(SHARED_STATE)
                        .or(SHARED_STATE)
                        .or(describe(
                                "are called a view model",
                                type -> type.getName().contains("ViewModel"))))
                .and()
                .doNotBelongToAnyOf(COMPOSITION_ROOT)
                .should()
                .dependOnClassesThat(SCENE_TYPES.or(uses(SCENE_TYPES)))
                .check(SOURCE);
    }

    private static DescribedPredicate<JavaClass> uses(DescribedPredicate<JavaClass> types) {
        return describe(
                "use classes that " + types.getDescription(),
                type -> type.getDirectDependenciesFromSelf().stream()
                        .anyMatch(dependency -> types.test(dependency.getTargetClass())));
    }

    /** The readers and writers behind io may use its public types, such as its exception. */
    @Test
    void packagesFormNoCycle() {
        slices().matching("clustertakt.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(resideInAPackage("clustertakt.io.internal.."), resideInAPackage("clustertakt.io"))
                .check(SOURCE);
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(SOURCE.stream().map(JavaClass::getPackage).distinct())
                .allMatch(it -> it.isAnnotatedWith(NullMarked.class));
    }
}
