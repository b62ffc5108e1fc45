package clustertakt.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import clustertakt.Tools;
import clustertakt.io.internal.toolfile.ToolReader;
import clustertakt.io.internal.toolfile.ToolWriter;
import clustertakt.model.BufferStep;
import clustertakt.model.Document;
import clustertakt.model.Handling;
import clustertakt.model.Method;
import clustertakt.model.Place;
import clustertakt.model.Robot;
import clustertakt.model.Scenario;
import clustertakt.model.Tool;
import clustertakt.model.WhatIf;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Format2Test {
    private final String everyField = Files.readString(Path.of("src/test/resources/files/format-2.json"));

    Format2Test() throws IOException {}

    @Test
    void aFileWithEveryFieldOpensWholeAndSavesAsItWas() throws BadInputException {
        Document document = ToolReader.read(everyField);
        Tool tool = document.tool();
        assertThat(tool.method()).isEqualTo(Method.FREE_ORDER);
        assertThat(tool.lot()).isTrue();
        assertThat(tool.margin()).isEqualTo(2);
        assertThat(tool.port()).isEqualTo(handling(4, 6));
        assertThat(tool.cluster(1).robot().unload()).isEqualTo(5);
        assertThat(tool.cluster(2).robot())
                .isEqualTo(new Robot(5, 2, OptionalDouble.empty(), 2, OptionalDouble.of(0.5), 30));
        assertThat(tool.buffer(1))
                .isEqualTo(new BufferStep(
                        "Locks",
                        2,
                        2,
                        Optional.of(new BufferStep.Lock(15, 20)),
                        new BufferStep.Passage(1, 300, handling(3, 4)),
                        new BufferStep.Passage(45, 200, handling(5.5, 6))));
        assertThat(tool.step(new Place.OfStep(2, 1)).spread()).isEqualTo(5);
        assertThat(tool.step(new Place.OfStep(2, 1)).handling()).isEqualTo(handling(9, 7));
        assertThat(document.whatIf().howOften())
                .contains(new WhatIf.Question(
                        new Place.OfStep(2, 1), 150, OptionalDouble.of(38.5), OptionalInt.of(12), OptionalInt.of(3)));
        assertThat(ToolWriter.write(document)).isEqualTo(everyField);
    }

    @Test
    void aDocumentIsSavedInTheLowestFormatThatHoldsIt() {
        Tool plain = Tools.example1();
        assertThat(ToolWriter.write(new Document(plain))).contains("\"format\": 1");
        assertThat(List.of(
                        new Document(plain.withMethod(Method.FREE_ORDER)),
                        new Document(plain).withWhatIf(WhatIf.NOTHING.withBaseline(OptionalInt.of(0))),
                        new Document(plain.withBuffer(1, it -> it.withLock(Optional.of(new BufferStep.Lock(0, 0))))),
                        new Document(plain, List.of(new Scenario("", plain.withMargin(1))))))
                .allSatisfy(document -> {
                    assertThat(ToolWriter.write(document)).contains("\"format\": 2");
                    assertThat(ToolReader.read(ToolWriter.write(document))).isEqualTo(document);
                });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "arms": 2     | "arms": 1      | cluster 2, robot: "swap" needs two arms, but the robot has one.
            "arms": 2     | "arms": 3      | cluster 2, robot: "arms" must be from 1 to 2, but is 3.
            "swap": 0.5   | "swap": 2.5    | cluster 2, robot: "swap" must be at most the move time of 2 s, but is 2.5.
            "slots": 2    | "slots": 3     | cluster 1, step 2: "slots" must be from 1 to 2, but is 3.
            "modules": 2  | "modules": 5   | cluster 1, step 2: "modules" must be from 1 to 4, but is 5.
            "modules": 2  | "chambers": 2  | cluster 1, step 2: a buffer has no "chambers"; it has "modules".
            "pump": 15    | "process": 15  | cluster 1, step 2: a buffer has no "process"; put it in "out" or "back".
            "vent": 20    | "vent": -1     | cluster 1, step 2: "vent" must be from 0 to 1,000,000 s, but is -1.
            "process": 45 | "proces": 45   | cluster 1, step 2, back: unknown field "proces". The nearest known field is "process".
            "spread": 5   | "spread": 280  | cluster 2, step 1: "spread" must be less than the process time of 280 s, but is 280.
            "spread": 5   | "pump": 5      | cluster 2, step 1: only a buffer has "pump", and this step lacks "buffer": true.
            "target": 38.5 | "target": 0   | whatIf, howOften: "target" must be more than 0 and at most 1,000,000 wafers/h, but is 0.
            "margin": 2   | "margin": -2   | "margin" must be from 0 to 1,000,000 s, but is -2.
            "format": 2   | "format": 1    | the method "free-order" needs "format": 2, but the file has "format": 1.
            """)
    void aBadFieldIsNamedWithItsPlace(String good, String bad, String message) {
        assertThatThrownBy(() -> ToolReader.read(everyField.replace(good, bad))).hasMessage(message);
    }

    @Test
    void aNewFieldInAFileOfFormat1IsNamedWithItsPlace() {
        String file = ToolWriter.write(new Document(Tools.example1()))
                .replace("\"process\": 180", "\"process\": 180, \"load\": 2");
        assertThatThrownBy(() -> ToolReader.read(file))
                .hasMessageStartingWith("cluster 2, step 2: \"load\" needs \"format\": 2");
    }

    private static Handling handling(double load, double unload) {
        return new Handling(OptionalDouble.of(load), OptionalDouble.of(unload));
    }
}
