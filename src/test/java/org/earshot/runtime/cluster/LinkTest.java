package org.earshot.runtime.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinkTest {
    private final List<Wire.Frame> forth = new ArrayList<>();
    private final List<Wire.Frame> back = new ArrayList<>();
    private final Link sender = new Link(forth::add);
    private final Link receiver = new Link(back::add);
    private final List<byte[]> arrived = new ArrayList<>();

    private static void deliver(List<Wire.Frame> network, IntPredicate lost, Consumer<Wire.Frame> to) {
        List<Wire.Frame> frames = List.copyOf(network);
        network.clear();
        IntStream.range(0, frames.size())
                .filter(lost.negate())
                .mapToObj(frames::get)
                .forEach(to);
    }

    private void exchange(IntPredicate lost) {
        deliver(forth, lost, frame -> receiver.receive(frame).ifPresent(arrived::add));
        deliver(back, lost, frame -> assertThat(sender.receive(frame)).isEmpty());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void messagesArriveOnceAndInOrderWhateverIsLostOrRepeated(int seed) {
        Random random = new Random(seed);
        int[] sizes = {0, 1, 500, Link.FRAME_BYTES, Link.FRAME_BYTES + 1, 3 * Link.FRAME_BYTES};
        List<byte[]> sent = new ArrayList<>();
        for (int round = 0; round < 2000; round++) {
            if (round < 60) {
                byte[] message = new byte[sizes[random.nextInt(sizes.length)]];
                random.nextBytes(message);
                sent.add(message);
                sender.send(message);
            }
            if (random.nextInt(5) == 0) {
                forth.addAll(List.copyOf(forth));
            }
            exchange(frame -> random.nextInt(5) == 0);
            sender.tick();
            receiver.tick();
        }

        assertThat(arrived).containsExactlyElementsOf(sent);
        assertThat(forth).as("what is still being sent").isEmpty();
    }

    @Test
    void aLargeMessageWaitsForAcknowledgementsButNotForTicks() {
        sender.send(new byte[100 * Link.FRAME_BYTES]);
        assertThat(forth).hasSizeLessThan(50);
        for (int trip = 0; trip < 4; trip++) {
            exchange(frame -> false);
        }

        assertThat(arrived).hasSize(1);
    }
}
