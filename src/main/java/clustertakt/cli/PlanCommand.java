package clustertakt.cli;

import clustertakt.engine.Planner;
import clustertakt.engine.result.Plan;
import clustertakt.io.BadInputException;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Plans each file in turn. */
@Command(
        name = "plan",
        description = "Plans each file and prints a summary, or the whole schedule as JSON.",
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {"0:all feasible", "1:some infeasible", "2:bad input", "3:the command could not finish"})
final class PlanCommand implements Callable<Integer> {
    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "A tool file (.json) or a recipe table (.csv, .tsv, .xlsx).")
    private List<String> files = List.of();

    @Mixin
    private ToolOptions options = new ToolOptions();

    @Option(names = "--json", description = "Print one JSON object a line for each file.")
    private boolean json;

    @Override
    public Integer call() {
        PrintWriter out = options.out();
        int status = Cli.OK;
        for (String file : files) {
            try {
                Plan plan = Planner.plan(options.read(file).tool());
                if (json) {
                    PlanJson.write(file, plan, out);
                } else {
                    PlanSummary.write(file, plan, out);
                }
                out.flush();
                status = Math.max(status, plan.feasible() ? Cli.OK : Cli.INFEASIBLE);
            } catch (BadInputException e) {
                options.warn(String.valueOf(e.getMessage()));
                status = Cli.BAD_INPUT;
            }
        }
        return status;
    }
}
