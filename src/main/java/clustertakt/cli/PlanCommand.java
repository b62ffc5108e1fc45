package clustertakt.cli;

import clustertakt.analysis.Results;
import clustertakt.engine.Planner;
import clustertakt.engine.result.Plan;
import clustertakt.io.BadInputException;
import clustertakt.model.Tool;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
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
        int status = Cli.OK;
        for (String file : files) {
            try {
                status = Math.max(status, plan(file));
            } catch (ParameterException misuse) {
                throw misuse;
            } catch (BadInputException | RuntimeException | Error e) {
                // All that this file held is free again, so even after a lack of memory the next one can be planned.
                status = Math.max(status, Cli.failure(file, e, options.err()));
            }
        }
        return status;
    }

    private int plan(String file) throws BadInputException {
        PrintWriter out = options.out();
        Tool tool = options.read(file).tool();
        Plan plan;
        if (json) {
            plan = Planner.plan(tool);
            PlanJson.write(file, plan, out);
        } else {
            Results results = Results.of(tool);
            plan = results.chosen();
            PlanSummary.write(file, results, out);
        }
        out.flush();
        return plan.feasible() ? Cli.OK : Cli.INFEASIBLE;
    }
}
