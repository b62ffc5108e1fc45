package clustertakt.io.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import clustertakt.Tools;
import clustertakt.analysis.Results;
import clustertakt.drawing.Palette;
import clustertakt.model.Place;
import clustertakt.model.Tool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportsTest {
    @TempDir
    Path folder;

    @Test
    void aGermanLocaleChangesNoExport() throws IOException {
        Tool tool = Exported.awkward()
                .withStep(new Place.OfStep(1, 1), step -> step.withProcess(154.5))
                .withWafers(1200);
        List<String> english = texts(tool);
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            assertThat(texts(tool).equals(english)).isTrue();
        } finally {
            Locale.setDefault(before);
        }
    }

    private List<String> texts(Tool tool) throws IOException {
        Exported exported = new Exported(tool, folder);
        List<String> texts = new ArrayList<>();
        for (Subject subject : Subject.values()) {
            for (Format format : subject.formats()) {
                if (EnumSet.of(Format.HTML, Format.SVG, Format.CSV, Format.JSON).contains(format)) {
                    texts.add(exported.text(subject, format));
                }
            }
        }
        return texts;
    }

    @Test
    void withNoSteadyStateAllThatNeedsNoRunIsStillWritten() throws IOException {
        Exported exported = new Exported(Tools.withoutSteadyState(), folder);
        for (Subject subject : Subject.values()) {
            for (Format format : subject.formats()) {
                if (subject.needsRun()) {
                    assertThatThrownBy(() -> exported.file(subject, format))
                            .isInstanceOf(IOException.class)
                            .hasMessageContaining("no run to show");
                } else {
                    assertThat(exported.file(subject, format)).isNotEmptyFile();
                }
            }
        }
    }

    @Test
    void theScheduleOfAnInfeasiblePlanComesWithAWarning() throws IOException {
        assertThat(new Exported(Exported.infeasible(), folder).notes(Subject.SCHEDULE, Format.CSV))
                .singleElement()
                .asString()
                .contains("must not be run");
        assertThat(new Exported(Tools.example1(), folder).notes(Subject.SCHEDULE, Format.CSV))
                .isEmpty();
    }

    @Test
    void aCancelledExportLeavesTheOldFile() {
        Results results = Results.of(Tools.example1());
        for (Subject subject : Subject.values()) {
            for (Format format : subject.formats()) {
                Path file = folder.resolve("old");
                assertThatThrownBy(() -> {
                            Files.writeString(file, "old");
                            Thread.currentThread().interrupt();
                            try {
                                Exports.write(subject, format, results, List.of(), Palette.LIGHT, file);
                            } finally {
                                Thread.interrupted();
                            }
                        })
                        .as("%s as %s", subject, format)
                        .isInstanceOf(CancellationException.class);
                assertThat(file).hasContent("old");
                assertThat(folder.toFile().list()).containsExactly("old");
            }
        }
    }
}
