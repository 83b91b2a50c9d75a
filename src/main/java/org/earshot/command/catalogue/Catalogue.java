package org.earshot.command.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.earshot.command.Command;
import org.earshot.command.compare.CheckCommand;
import org.earshot.command.compare.CompareCommand;
import org.earshot.command.fit.DemoCommand;
import org.earshot.command.fit.FitCommand;
import org.earshot.command.fit.LikelihoodCommand;
import org.earshot.command.fit.SensitivityCommand;
import org.earshot.command.hrtf.CuesCommand;
import org.earshot.command.hrtf.TemplateCommand;
import org.earshot.command.metrics.MetricsCommand;
import org.earshot.command.posterior.PosteriorCommand;
import org.earshot.command.rank.EvaluateCommand;
import org.earshot.command.rank.RankCommand;
import org.earshot.command.simulate.RecoverCommand;
import org.earshot.command.simulate.SimulateCommand;
import org.earshot.command.simulate.StabilityCommand;

/** Every kind of run, in the order that help and forms list them. */
public final class Catalogue {
    private Catalogue() {}

    public static List<Command> commands() {
        List<Command> commands = new ArrayList<>();
        commands.add(new FitCommand());
        commands.add(new PosteriorCommand());
        commands.add(new LikelihoodCommand());
        commands.add(new SimulateCommand());
        commands.add(new CompareCommand());
        commands.add(new CheckCommand());
        commands.add(new RecoverCommand());
        commands.add(new StabilityCommand());
        commands.add(new SensitivityCommand());
        commands.add(new RankCommand());
        commands.add(new EvaluateCommand());
        commands.add(new CuesCommand());
        commands.add(new TemplateCommand());
        commands.add(new MetricsCommand());
        commands.add(new DemoCommand());
        return List.copyOf(commands);
    }

    public static Optional<Command> find(String name) {
        return commands().stream().filter(c -> c.name().equals(name)).findFirst();
    }
}
