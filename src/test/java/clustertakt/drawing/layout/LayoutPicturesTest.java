package clustertakt.drawing.layout;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.RealTools;
import clustertakt.Tools;
import clustertakt.analysis.Results;
import clustertakt.analysis.RunIndex;
import clustertakt.drawing.Box;
import clustertakt.drawing.Palette;
import clustertakt.drawing.Picture;
import clustertakt.drawing.Recording;
import clustertakt.model.BufferStep;
import clustertakt.model.Cluster;
import clustertakt.model.Method;
import clustertakt.model.Place;
import clustertakt.model.Robot;
import clustertakt.model.Step;
import clustertakt.model.Tool;
import clustertakt.model.Transfer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LayoutPicturesTest {
    private static Set<String> textsOf(Picture picture) {
        return Recording.of(picture).pixels().keySet();
    }

    @Test
    void exampleOneShowsNamesTimesLoadsItsBottleneckAndItsCleaning() {
        assertThat(textsOf(LayoutPictures.of(Results.of(Tools.example1()), Palette.LIGHT)))
                .contains("Load locks", "R3", "B2", "C2.S2", "180 s", "100 % busy", "74 % busy", "Bottleneck", "157 s")
                .doesNotContain("Conflict");
    }

    @Property(tries = 25, seed = "7")
    void everyRealToolIsDrawnAtRestAndInMotion(@ForAll long seed) {
        Random random = new Random(seed);
        Results results = Results.of(RealTools.wild(random));
        assertThat(textsOf(LayoutPictures.of(results, Palette.LIGHT))).contains("R1");
        LayoutPainter painter = new LayoutPainter(new Floorplan(results.tool(), 1), Palette.DARK, Optional.empty());
        results.index().ifPresent(index -> {
            Recording drawn = new Recording();
            double time = random.nextDouble() * index.run().makespan();
            painter.paint(drawn, new Camera(0, 0, 1), painter.floorplan().bounds(), index, time);
            assertThat(drawn.texts()).anyMatch(text -> text.endsWith(" done"));
        });
    }

    @Test
    void aRealToolShowsItsPortsLocksTimesAndWholeNames() {
        Tool tool = RealTools.sample("two-armed-etcher")
                .withStep(new Place.OfStep(2, 2), it -> it.withName("Photoresist strip and ash"));
        assertThat(textsOf(LayoutPictures.of(Results.withoutFreeOrder(tool), Palette.LIGHT)))
                .contains("Load ports", "Load locks", "B1.1", "B1.2", "Pump", "15 s", "Vent", "20 s", "Front end")
                .contains("Dielectric etch", "135 ± 3 s", "Photoresist strip and ash");
    }

    @Test
    void aLockGoesThroughItsFourStatesInTurn() {
        Tool tool = RealTools.sample("two-armed-etcher").withBuffer(1, it -> it.withModules(1));
        RunIndex index = Results.withoutFreeOrder(tool).index().orElseThrow();
        Transfer into = index.transfersOfWafer(1).get(1);
        Transfer outOf = index.transfersOfWafer(1).get(2);
        assertThat(textsAt(index, into.loadAt())).contains("Vented");
        assertThat(textsAt(index, into.loadedAt() + 14)).contains("Pumping");
        assertThat(textsAt(index, outOf.unloadAt())).contains("Vacuum");
        assertThat(textsAt(index, index.transfersOfWafer(2).get(1).loadAt())).contains("Vented");
        assertThat(textsAt(index, outOf.unloadedAt() + 1)).contains("Venting");
    }

    private static List<String> textsAt(RunIndex index, double time) {
        LayoutPainter painter = new LayoutPainter(new Floorplan(index.tool(), 1), Palette.LIGHT, Optional.empty());
        Recording drawn = new Recording();
        painter.paint(drawn, new Camera(0, 0, 1), painter.floorplan().bounds(), index, time);
        return drawn.texts();
    }

    @Test
    void whatAMethodDoesNotCoverIsNoConflict() {
        Tool tool = RealTools.sample("two-armed-etcher").withMethod(Method.CLOSED_FORM);
        assertThat(textsOf(LayoutPictures.of(Results.of(tool), Palette.LIGHT)))
                .contains("Load locks")
                .doesNotContain("Conflict");
    }

    @Test
    void aConflictIsMarkedInWords() {
        Tool tool = Tools.withoutSteadyState();
        assertThat(textsOf(LayoutPictures.of(Results.of(tool), Palette.DARK))).contains("Conflict");
    }

    @Test
    void aMomentShowsTheCleaningAndTheResidencyCountdown() {
        RunIndex index = Results.of(Tools.example1()).index().orElseThrow();
        double time = index.run().timeline().cleanings().get(0).start() + 60;
        LayoutPainter painter = new LayoutPainter(new Floorplan(index.tool(), 1), Palette.LIGHT, Optional.empty());
        Recording texts = new Recording();
        painter.paint(texts, new Camera(0, 0, 1), painter.floorplan().bounds(), index, time);
        assertThat(texts.pixels().keySet()).contains("Clean", "97 s", "16 s left", "30 to go", "6 done");
    }

    @Test
    void sixClustersOfEightStepsKeepWholeNamesAtNinePixels() {
        List<Cluster> clusters = new ArrayList<>();
        for (int number = 1; number <= 6; number++) {
            List<Step> steps =
                    new ArrayList<>(Collections.nCopies(8, Tools.step(1, 60, 20).withName("Anneal")));
            if (number < 6) {
                steps.add(4, new BufferStep());
            }
            clusters.add(new Cluster("", new Robot(1, 1), steps));
        }
        Tool tool = Tools.line(clusters.toArray(Cluster[]::new));
        Box view = new Box(0, 0, 870, 270);
        Camera camera = Camera.fitting(tool, view, 1.5);
        Recording texts = new Recording();
        new LayoutPainter(new Floorplan(tool, camera.zoom()), Palette.LIGHT, Optional.empty())
                .paint(texts, camera, view);
        assertThat(texts.pixels().keySet()).noneMatch(text -> text.endsWith("…"));
        assertThat(texts.pixels().get("Anneal")).isGreaterThan(9);
        assertThat(texts.pixels().get("60 s")).isGreaterThan(9);
    }
}
