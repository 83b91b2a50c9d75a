package org.earshot.server.experiments;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Optional;
import org.earshot.inference.live.history.Step;
import org.earshot.runtime.live.ExperimentSnapshot;
import org.earshot.sphere.Direction;
import org.jspecify.annotations.Nullable;

/** What the lab is to play, in its own coordinates. Once the experiment has finished, only that is said. */
@JsonInclude(JsonInclude.Include.NON_NULL)
record Next(
        @Nullable Integer trial,
        @JsonProperty("azi_target") @Nullable Double aziTarget,
        @JsonProperty("ele_target") @Nullable Double eleTarget,
        @JsonProperty("x_target") @Nullable Double xTarget,
        @JsonProperty("y_target") @Nullable Double yTarget,
        @JsonProperty("z_target") @Nullable Double zTarget,
        @Nullable String stimulus,
        @Nullable Boolean practice,
        boolean finished) {
    static final Next FINISHED = new Next(null, null, null, null, null, null, null, null, true);

    /** Empty while the lab has to wait. */
    static Optional<Next> of(ExperimentSnapshot snapshot, Setup setup) {
        return switch (ExperimentStatus.state(snapshot)) {
            case DONE -> Optional.of(FINISHED);
            case RUNNING -> snapshot.course().open().map(offer -> of(offer, setup));
            case PREPARING, PAUSED, FAILED -> Optional.empty();
        };
    }

    private static Next of(Step.Offered offer, Setup setup) {
        Direction target = offer.sound().direction();
        double[] vector = setup.coordinates().vector(target);
        return new Next(
                offer.trial(),
                tidy(setup.coordinates().azimuth(target)) % 360,
                tidy(target.elevation()),
                tidy(vector[0]),
                tidy(vector[1]),
                tidy(vector[2]),
                setup.stimulus(offer.sound()),
                offer.practice(),
                false);
    }

    /** 30 rather than 29.999999999999996 and 0 rather than −0, since a lab may look its loudspeakers up by angle. */
    static double tidy(double value) {
        return Math.round(value * 1e9) / 1e9;
    }
}
