package clustertakt.io;

import clustertakt.model.Document;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;

/** The sample tools that come with the program, from {@code sample-tools/}. */
public final class Samples {
    /** A sample, and a line on what to try with it. */
    public record Sample(String file, String title, String hint) {
        public Document document() {
            try (InputStream in = Samples.class.getResourceAsStream("/clustertakt/samples/" + file)) {
                return ToolFiles.read(file, Objects.requireNonNull(in, file).readAllBytes());
            } catch (IOException | BadInputException e) {
                throw new IllegalStateException("The sample " + file + " is damaged", e);
            }
        }
    }

    private Samples() {}

    /** Example 1 of the paper comes first. */
    public static List<Sample> all() {
        return List.of(
                new Sample(
                        "example-1.json",
                        "Example 1 of Zhu et al. 2023",
                        "Three clusters. Raise the cleaning time from 157 s to 163 s and see (19) and (20) fail."),
                new Sample(
                        "example-2.json",
                        "Example 2 of Zhu et al. 2023",
                        "Two clusters. Switch to Fixed order, and the cleaning costs 57 s instead of 71 s."),
                new Sample(
                        "two-armed-etcher.json",
                        "Two-armed etcher",
                        "A made-up etcher behind two load locks, with a cleaning. Take Robot 2's second arm away and lose 8 % of the wafers."),
                new Sample(
                        "two-products.json",
                        "Two products",
                        "A made-up etcher that is seasoned before each lot. Open the Lots tab, take an Etch chamber down, and see when each lot is done."),
                new Sample(
                        "looping-deposition.json",
                        "A route that loops",
                        "A made-up tool that deposits and treats each wafer three times. Select a stop in the Recipes tab to see the route."),
                new Sample(
                        "cooling-pass-through.json",
                        "Cooling pass-through",
                        "A made-up line of two vacuum clusters, with a cleaning. Cool for 60 s instead of 30 s, and the pass-through sets the pace."),
                new Sample(
                        "one-cluster.json",
                        "One cluster",
                        "A made-up PVD tool. TiN sets the cycle time: give it a third chamber and gain 19 % more wafers."),
                new Sample(
                        "five-clusters.json",
                        "Five clusters",
                        "A made-up gate stack with a cleaning in the middle of the line. Press F5 to present it."),
                new Sample(
                        "optimal-only.json",
                        "Beyond the closed form",
                        "A made-up etch line whose cleaning the closed form cannot plan, but Fixed order can. What-if maps where each works."),
                new Sample(
                        "overlapping-cleanings.json",
                        "Overlapping cleanings",
                        "A made-up etch line with three cleanings. Two of them run side by side: drag them in the Gantt chart."),
                new Sample(
                        "periodic-cleaning.json",
                        "Periodic cleaning",
                        "A made-up CVD tool that cleans every 8 and every 12 wafers. See in the What-if tab what longer periods gain."),
                new Sample(
                        "infeasible-recipe.json",
                        "An infeasible recipe",
                        "A made-up etch whose time varies by more than its residency limit, so no robot order can run it. Open Remedies and apply one."));
    }
}
