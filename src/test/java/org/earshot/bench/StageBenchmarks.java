package org.earshot.bench;

import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.earshot.benchmark.Stages;
import org.earshot.cues.CueSet;
import org.earshot.formats.sofa.Hrtf;
import org.earshot.inference.FitResult;
import org.earshot.model.likelihood.Likelihood;
import org.earshot.sampling.BareLoops;
import org.earshot.template.Interpolation;
import org.earshot.template.Template;
import org.earshot.testing.Loop;
import org.earshot.testing.SharedData;
import org.earshot.testing.TestWorkspace;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The stages of {@code earshot benchmark} under JMH, on a real HRTF. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(
        value = 1,
        jvmArgsAppend = {
            "--add-modules=jdk.incubator.vector",
            "-XX:+UseParallelGC",
            "-Xmn96m",
            // Inlined into JMH's own loop it outgrows the compiler's limits, and its vectors become objects.
            "-XX:CompileCommand=dontinline,org.earshot.sampling.BareLoops::multiplyAdd"
        })
public class StageBenchmarks {
    private final Path file = SharedData.hrtf("P0043");
    private final Stages stages = new Stages(file, TestWorkspace.SHARED.add(file));
    private final BareLoops bare = new BareLoops();

    @State(Scope.Thread)
    public static class Method {
        @Param({"BARUMERLI2023", "SH", "SHMAX", "BARYCENTRIC"})
        public Interpolation interpolation = Interpolation.SHMAX;
    }

    /** Compare the kernel with its bare loop by the rate of these. */
    @State(Scope.Thread)
    @AuxCounters
    public static class Counted {
        public long operations;
    }

    @Benchmark
    public Hrtf read() {
        return stages.read();
    }

    @Benchmark
    public CueSet readAndCues() {
        return stages.cues();
    }

    @Benchmark
    public Template template(Method method) {
        return stages.template(method.interpolation);
    }

    @Benchmark
    @BenchmarkMode(Mode.Throughput)
    public void projection(Counted counted) {
        counted.operations += stages.projection();
    }

    @Benchmark
    @BenchmarkMode(Mode.Throughput)
    public void bareMultiplyAdd(Counted counted) {
        counted.operations += bare.multiplyAdd();
    }

    @Benchmark
    @BenchmarkMode(Mode.Throughput)
    public void argmax(Counted counted) {
        counted.operations += stages.argmax();
    }

    @Benchmark
    @BenchmarkMode(Mode.Throughput)
    public void bareLoadAddMax(Counted counted) {
        counted.operations += bare.loadAddMax();
    }

    @Benchmark
    public Likelihood likelihood() {
        return stages.likelihood();
    }

    @Benchmark
    public double likelihoodDirect() {
        return stages.directLikelihood();
    }

    @Benchmark
    public FitResult fit() {
        return new Loop<FitResult>(stages.workspace()).drive(stages.fit(1).plan());
    }
}
