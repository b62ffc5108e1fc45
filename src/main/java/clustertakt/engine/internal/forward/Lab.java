package clustertakt.engine.internal.forward;

import clustertakt.io.ToolFiles;
import clustertakt.model.*;
import clustertakt.model.internal.Job;
import java.nio.file.*;
import java.util.*;

public class Lab {
    public static void main(String[] a) throws Exception {
        List<String> names = new ArrayList<>();
        List<Tool> tools = new ArrayList<>();
        List<Double> refs = new ArrayList<>();
        for (String l : Files.readAllLines(Path.of("/tmp/cases/refs"))) {
            String[] p = l.split(" ");
            if (!p[0].matches(a[0])) continue;
            names.add(p[0]);
            refs.add(Double.parseDouble(p[1]));
            tools.add(ToolFiles.read("c.json", Files.readAllBytes(Path.of("/tmp/cases/" + p[0] + ".json")))
                    .tool());
        }
        var mx = java.lang.management.ManagementFactory.getThreadMXBean();
        double[] all = new double[names.size()];
        Arrays.fill(all, 99);
        for (int c = 2; c < a.length; c++) {
            Map<String, Double> m = new HashMap<>();
            for (String kv : (a[1] + "," + a[c]).split(","))
                if (kv.contains("=")) m.put(kv.split("=")[0], Double.parseDouble(kv.split("=")[1]));
            Tune t = new Tune(m);
            long t0 = mx.getCurrentThreadCpuTime();
            long effort = 0;
            int deaths = 0;
            Map<String, double[]> sums = new TreeMap<>();
            StringBuilder sb = new StringBuilder();
            StringBuilder log = new StringBuilder();
            for (int i = 0; i < tools.size(); i++) {
                NumberedJob n = new NumberedJob(new Job(tools.get(i)));
                Deadlocks d = new Deadlocks(n);
                double best = 1.5 * refs.get(i);
                for (ReleaseOrder.Merge merge : ReleaseOrder.Merge.values()) {
                    State s = new State(n);
                    Beam b = new Beam(
                            n,
                            new ReleaseOrder(s, merge, 100000),
                            d,
                            new Strategy(
                                    (int) t.g("ahead", 5),
                                    t.g("slack", 0),
                                    t.g("soft", 0.5),
                                    t.g("early", 0.1),
                                    t.g("wip", 0),
                                    t.g("debt", 1),
                                    t.g("esoft", 1),
                                    t.g("eearly", 1),
                                    t.g("twin", 0.03),
                                    (int) t.g("few", 2),
                                    (int) t.g("span", 3),
                                    t.g("hold", 0.002),
                                    (int) t.g("again", 0),
                                    (int) t.g("arm", 0),
                                    (int) t.g("below", 1)),
                            (int) t.g("w", 16));
                    State e = b.run(s).orElse(null);
                    if (e != null) best = Math.min(best, e.times.values()[n.robot(1)]);
                    effort += b.effort();
                    if (tools.get(i).lots().stream().noneMatch(Lot::alongside)
                            || merge.ordinal() + 1 >= t.g("merges", 2)) break;
                }
                double r = 100 * (best / refs.get(i) - 1);
                all[i] = Math.min(all[i], r);
                String nm = names.get(i);
                int no = Integer.parseInt(nm.substring(1));
                double[] s = sums.computeIfAbsent(
                        nm.charAt(0) == 'd' ? (no < 14 ? "lots" : no < 22 ? "along" : "rev") : nm.substring(0, 1),
                        k -> new double[2]);
                s[0] += r;
                s[1]++;
                if (Math.abs(r) > t.g("show", 3)) sb.append(String.format(" %s:%.1f", nm, r));
                log.append(String.format(" %s:%.3f", nm, r));
            }
            System.out.printf(
                    "%-28s %5dms %4dM d%-3d",
                    a[c], (mx.getCurrentThreadCpuTime() - t0) / 1000000, effort / 1000000, deaths);
            sums.forEach((k, v) -> System.out.printf(" %s %5.2f", k, v[0] / v[1]));
            System.out.println(" |" + sb);
            Files.writeString(
                    Path.of("/tmp/cases/log"),
                    a[1] + "," + a[c] + " " + effort + log + "\n",
                    StandardOpenOption.APPEND,
                    StandardOpenOption.CREATE);
        }
        System.out.print("best of all:");
        for (int i = 0; i < all.length; i++) System.out.printf(" %s:%.1f", names.get(i), all[i]);
        System.out.println();
    }
}
