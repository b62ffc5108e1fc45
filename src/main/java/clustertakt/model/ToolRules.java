package clustertakt.model;

import java.util.List;

/** The rules that tie the parts of a {@link Tool} together. */
final class ToolRules {
    private ToolRules() {}

    static void check(int wafers, List<Cluster> clusters, List<Cleaning> cleanings) {
        Limits.requireCount("wafers", wafers, Limits.WAFERS);
        if (clusters.isEmpty() || clusters.size() > Limits.CLUSTERS) {
            throw new InvalidToolException(
                    "clusters", "must hold from 1 to " + Limits.CLUSTERS + " clusters, but holds " + clusters.size());
        }
        for (int cluster = 1; cluster <= clusters.size(); cluster++) {
            boolean last = cluster == clusters.size();
            if (clusters.get(cluster - 1).bufferStep().isPresent() == last) {
                throw new InvalidToolException(
                        "cluster " + cluster,
                        last
                                ? "is the last one, so it must not have a buffer"
                                : "needs a buffer step that leads to cluster " + (cluster + 1));
            }
        }
        if (cleanings.size() > Limits.CLEANINGS) {
            throw new InvalidToolException(
                    "cleanings", "must hold at most 1,000 cleanings, but holds " + cleanings.size());
        }
        for (int index = 0; index < cleanings.size(); index++) {
            Chamber chamber = cleanings.get(index).chamber();
            if (!exists(clusters, chamber)) {
                throw new InvalidToolException(
                        "cleaning " + (index + 1),
                        whyMissing(clusters, chamber, "only a process chamber can be cleaned"));
            }
        }
    }

    static boolean exists(List<Cluster> clusters, Place place) {
        if (place instanceof Place.OfCluster at) {
            return within(at.cluster(), clusters.size());
        } else if (place instanceof Place.OfRobot at) {
            return within(at.cluster(), clusters.size());
        } else if (place instanceof Station.Buffer at) {
            return within(at.cluster(), clusters.size() - 1)
                    && (at.module() == 0
                            || clusters.get(at.cluster() - 1).steps().stream()
                                    .anyMatch(step -> step instanceof BufferStep buffer
                                            && buffer.modules() > 1
                                            && within(at.module(), buffer.modules())));
        } else if (place instanceof Place.OfStep at) {
            return exists(clusters, new Chamber(at.cluster(), at.step(), 1));
        } else if (place instanceof Chamber at) {
            return within(at.cluster(), clusters.size())
                    && within(at.step(), clusters.get(at.cluster() - 1).stepCount())
                    && clusters.get(at.cluster() - 1).step(at.step()) instanceof ProcessStep step
                    && within(at.number(), step.chambers());
        }
        return true;
    }

    static String whyMissing(List<Cluster> clusters, Chamber at, String whyNoBuffer) {
        if (!within(at.cluster(), clusters.size())) {
            return "points at cluster " + at.cluster() + ", but the tool has " + clusters.size();
        }
        Cluster cluster = clusters.get(at.cluster() - 1);
        String step = "step " + at.step() + " of cluster " + at.cluster();
        if (!within(at.step(), cluster.stepCount())) {
            return "points at " + step + ", but that cluster has " + cluster.stepCount();
        }
        if (cluster.step(at.step()) instanceof ProcessStep process) {
            return "points at chamber " + at.number() + " of " + step + ", but that step has " + process.chambers();
        }
        return "points at " + step + ", which is a buffer; " + whyNoBuffer;
    }

    private static boolean within(int number, int count) {
        return number >= 1 && number <= count;
    }
}
