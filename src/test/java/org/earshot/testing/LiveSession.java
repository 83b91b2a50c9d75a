package org.earshot.testing;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.earshot.command.options.ExperimentOptions;
import org.earshot.inference.live.ExperimentRules;
import org.earshot.inference.live.Preparation;
import org.earshot.inference.live.Protocol;
import org.earshot.inference.live.history.Entry;
import org.earshot.inference.live.history.ExperimentState;
import org.earshot.inference.live.history.Step;
import org.earshot.inference.live.history.Turns;
import org.earshot.model.Parameters;
import org.earshot.option.Arguments;
import org.earshot.sphere.Direction;

/** An experiment on the calling thread, without actors or a store. */
public final class LiveSession {
    private final Protocol protocol;
    private final ExperimentRules conductor;
    private ExperimentState course = ExperimentState.START;

    /** @param prepared from a protocol with the same HRTFs and targets */
    public LiveSession(Protocol protocol, Preparation.Prepared prepared) {
        this.protocol = protocol;
        this.conductor = new ExperimentRules(protocol, prepared, TestWorkspace.SHARED);
        record(conductor.advance(course));
    }

    /** @param options names and values in turn */
    public static Protocol protocol(Path hrtf, String... options) {
        return protocol(Arguments.NONE.withFiles("hrtf", TestWorkspace.SHARED.offer(hrtf)), options);
    }

    public static Protocol protocol(Arguments files, String... options) {
        Arguments arguments = files.with("participant", "P1");
        for (int i = 0; i < options.length; i += 2) {
            arguments = arguments.with(options[i], options[i + 1]);
        }
        return ExperimentOptions.read(arguments.checkedAgainst(ExperimentOptions.ALL), TestWorkspace.SHARED);
    }

    public static Preparation.Prepared prepare(Protocol protocol) {
        return Loop.run(Preparation.plan(protocol, ExperimentState.START));
    }

    public ExperimentState course() {
        return course;
    }

    public LiveSession submit(Step request) {
        if (Turns.isNew(request, course)) {
            record(List.of(request));
            record(conductor.advance(course));
        }
        return this;
    }

    public LiveSession answer(Direction response) {
        return submit(new Step.Answered(course.open().orElseThrow().trial(), response, null, Map.of()));
    }

    /** A model listener answers this many trials, or until the end. */
    public LiveSession play(Parameters listener, int trials) {
        for (int i = 0; i < trials && course.open().isPresent(); i++) {
            answer(protocol.simulate(listener, course.open().get(), TestWorkspace.SHARED));
        }
        return this;
    }

    private void record(List<Step> steps) {
        course = course.after(steps.stream().map(step -> new Entry("", step)).toList());
    }
}
