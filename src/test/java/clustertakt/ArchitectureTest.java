package clustertakt;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("clustertakt");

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
                .resideInAnyPackage("..engine.closedform", "..engine.optimal", "..engine.rhythm", "..engine.replay")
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
    void theReplayUsesNeitherPlanner() {
        noClasses()
                .that()
                .resideInAPackage("..engine.replay")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("clustertakt.engine", "..engine.closedform", "..engine.optimal", "..engine.rhythm")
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
    void aViewModelUsesNoSceneType() {
        noClasses()
                .that()
                .haveNameMatching(".*ViewModel(\\$.*)?")
                .or()
                .resideInAPackage("..ui.workspace")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx.scene..", "javafx.stage..")
                .check(SOURCE);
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
