package org.earshot.formats;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Path;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;
import org.earshot.problem.InputException;

/** Reads a WAV file of whole-number or floating-point samples. */
public final class WavReader {
    /** Over all channels: about three minutes of stereo at 48 kHz. */
    private static final int MOST_SAMPLES = 20_000_000;

    private static final int LOWEST_RATE = 1000;
    private static final int HIGHEST_RATE = 768_000;

    /** Samples by channel, with full scale at 1. */
    public record Sound(float[][] channels, double sampleRate) {}

    private WavReader() {}

    public static Sound read(Path file) {
        try (AudioInputStream stored = AudioSystem.getAudioInputStream(file.toFile())) {
            float rate = stored.getFormat().getSampleRate();
            int channels = stored.getFormat().getChannels();
            if (!(rate >= LOWEST_RATE && rate <= HIGHEST_RATE) || channels < 1) {
                throw unreadable();
            }
            AudioFormat floats = new AudioFormat(
                    AudioFormat.Encoding.PCM_FLOAT, rate, Float.SIZE, channels, channels * Float.BYTES, rate, false);
            byte[] bytes =
                    AudioSystem.getAudioInputStream(floats, stored).readNBytes((MOST_SAMPLES + channels) * Float.BYTES);
            if (bytes.length > MOST_SAMPLES * Float.BYTES) {
                throw new InputException("the sound has more than 20 million samples; a few seconds of it are enough");
            }
            return new Sound(
                    byChannel(
                            ByteBuffer.wrap(bytes)
                                    .order(ByteOrder.LITTLE_ENDIAN)
                                    .asFloatBuffer(),
                            channels),
                    rate);
        } catch (UnsupportedAudioFileException | IOException | IllegalArgumentException e) {
            throw unreadable();
        }
    }

    private static float[][] byChannel(FloatBuffer interleaved, int count) {
        float[][] channels = new float[count][interleaved.remaining() / count];
        for (int t = 0; t < channels[0].length; t++) {
            for (float[] channel : channels) {
                channel[t] = interleaved.get();
                if (!Float.isFinite(channel[t])) {
                    throw new InputException("sample " + (t + 1) + " is not a number; export the sound again");
                }
            }
        }
        return channels;
    }

    private static InputException unreadable() {
        return new InputException("this is not a WAV file that Earshot can read; save the sound as uncompressed WAV");
    }
}
