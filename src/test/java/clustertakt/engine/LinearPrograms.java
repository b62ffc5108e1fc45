package clustertakt.engine;

import clustertakt.model.Cluster;
import clustertakt.model.ProcessStep;
import clustertakt.model.Step;
import clustertakt.model.Tool;
import java.util.OptionalDouble;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.optimisation.integer.IntegerStrategy;

/** ojAlgo's answers to the questions that the optimal planner answers. */
public final class LinearPrograms {
    /** Room for the solver's own rounding in rows that are exactly tight. */
    private static final double SLACK = 1e-8;

    private LinearPrograms() {}

    public static OptionalDouble cycleTime(Tool tool) {
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        addSteadyRows(
                model,
                tool,
                model.addVariable().lower(0).weight(1),
                model.addVariable().level(0));
        return value(model.minimise());
    }

    /** The tool must have a step with a residency limit. */
    public static double residencyMargin(Tool tool, double cycleTime) {
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        addSteadyRows(
                model,
                tool,
                model.addVariable().level(cycleTime + SLACK),
                model.addVariable().lower(-1).weight(1));
        return value(model.maximise()).orElseThrow();
    }

    private static void addSteadyRows(ExpressionsBasedModel model, Tool tool, Variable cycleTime, Variable margin) {
        Expression buffer = null;
        for (Cluster cluster : tool.clusters()) {
            double swap = 4 * cluster.robot().load() + 3 * cluster.robot().move();
            double work = 2
                    * (cluster.stepCount() + 1)
                    * (cluster.robot().load() + cluster.robot().move());
            Expression cycle = model.addExpression().level(work).set(cycleTime, 1);
            Variable lastWait = model.addVariable().lower(0);
            cycle.set(lastWait, -1);
            if (buffer != null) {
                buffer.set(lastWait, -1).lower(buffer.getLowerLimit().doubleValue() + swap);
            }
            for (Step step : cluster.steps()) {
                Variable wait = model.addVariable().lower(0);
                cycle.set(wait, -1);
                if (step instanceof ProcessStep process) {
                    model.addExpression()
                            .set(cycleTime, process.chambers())
                            .set(wait, -1)
                            .lower(process.process() + swap);
                    if (process.hasResidencyLimit()) {
                        model.addExpression()
                                .set(cycleTime, process.chambers())
                                .set(wait, -1)
                                .set(margin, 1)
                                .upper(process.longestStay() + swap);
                    }
                } else {
                    buffer = model.addExpression()
                            .set(cycleTime, 1)
                            .set(wait, -1)
                            .lower(swap);
                }
            }
        }
    }

    public static OptionalDouble lostTime(CleaningProgram program) {
        if (program.contradictory()) {
            return OptionalDouble.empty();
        }
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        for (int index = 0; index < program.variables(); index++) {
            model.addVariable().lower(0).weight(index == CleaningProgram.LOST_TIME ? 1 : 0);
        }
        for (CleaningProgram.Row row : program.rows()) {
            Expression expression = model.addExpression().lower(row.least() - SLACK);
            if (row.later() != CleaningProgram.ZERO) {
                expression.set(model.getVariable(row.later()), 1);
            }
            if (row.earlier() != CleaningProgram.ZERO) {
                expression.set(model.getVariable(row.earlier()), -1);
            }
        }
        return value(model.minimise());
    }

    /** The least cycle time over every order. */
    public static OptionalDouble cycleTime(RhythmProgram program) {
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        // With its cutting planes ojAlgo calls some feasible programs infeasible; no fraction passes this threshold.
        model.options.integer(IntegerStrategy.DEFAULT
                .withParallelism(() -> 1)
                .withGMICutConfiguration(new IntegerStrategy.GMICutConfiguration().withFractionality(0.5)));
        program.variables()
                .forEach(it -> model.addVariable()
                        .lower(it.least())
                        .upper(it.greatest())
                        .integer(it.whole()));
        model.getVariable(RhythmProgram.RATE).weight(1);
        for (RhythmProgram.Row row : program.rows()) {
            Expression expression = model.addExpression().lower(row.least());
            row.terms().forEach((variable, factor) -> expression.set(variable.intValue(), factor));
        }
        OptionalDouble rate = value(model.maximise());
        return rate.isPresent() ? OptionalDouble.of(RhythmProgram.UNIT / rate.getAsDouble()) : rate;
    }

    private static OptionalDouble value(Optimisation.Result result) {
        return result.getState().isOptimal() ? OptionalDouble.of(result.getValue()) : OptionalDouble.empty();
    }
}
