package org.spindos.formats.internal.instance;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.spindos.formats.LoadedInstance;
import org.spindos.formats.Sign;
import org.spindos.formats.Vartype;
import org.spindos.formats.internal.json.JsonInput;
import org.spindos.formats.internal.text.Comments;
import org.spindos.formats.internal.text.Source;
import org.spindos.model.Duplicates;
import org.spindos.model.EnergyScale;
import org.spindos.model.Instance;
import org.spindos.model.InstanceBuilder;
import org.spindos.model.Notation;
import org.spindos.model.Rational;

/**
 * Collects the terms of a file as it gives them, and turns them into the native Hamiltonian. The file's energy is
 * scale x (offset +- the terms), over spins or over bits.
 */
final class TermCollector {
    private static final int MAX_UNLISTED_SPINS = 1_000_000;

    final List<String> warnings = new ArrayList<>();
    private final Source source;
    private final ReadSettings options;
    private final InstanceBuilder builder = Instance.builder();
    private final IntStream.Builder lines = IntStream.builder();
    private int count;
    private int couplings;
    private boolean hasSpins;
    private Optional<Sign> sign;
    private Optional<Vartype> vartype;
    private Rational offset = Rational.ZERO;
    private Rational scale = Rational.ONE;
    private Notation notation = Notation.PLAIN;

    TermCollector(Source source, ReadSettings options) {
        this.source = source;
        this.options = options;
        sign = options.sign();
        vartype = options.vartype();
        builder.duplicates(options.duplicates().orElse(Duplicates.REFUSE));
    }

    void spin(String label) {
        hasSpins = true;
        builder.spin(label);
    }

    /** Declares the spins 1 to N, of which rows have named so many. */
    void spinsUpTo(long spins, long listed, int line) {
        if (spins - listed > MAX_UNLISTED_SPINS) {
            throw source.error(
                    line,
                    "the header declares " + (spins - listed) + " spins that are in no row; the limit is "
                            + MAX_UNLISTED_SPINS);
        }
        LongStream.rangeClosed(1, spins).forEach(label -> spin(Long.toString(label)));
    }

    /** Adds a coupling, or a field if the labels are equal. */
    void add(String first, String second, BigDecimal value, int line) {
        if (first.equals(second)) {
            builder.field(first, value);
        } else {
            builder.coupling(first, second, value);
            couplings++;
        }
        lines.add(line);
        count++;
    }

    int count() {
        return count;
    }

    int couplings() {
        return couplings;
    }

    /** Takes what the file or its format fixes, which no option may contradict. */
    void fix(Sign fixed, String who) {
        if (sign.filter(other -> other != fixed).isPresent()) {
            throw source.error(who + " the sign " + word(fixed) + ", but "
                    + (options.sign().isPresent()
                            ? "--sign " + word(sign.get()) + " was given; drop the option"
                            : "the file states the other one; correct it"));
        }
        sign = Optional.of(fixed);
    }

    void fix(Vartype fixed) {
        if (vartype.filter(other -> other != fixed).isPresent()) {
            throw source.error(
                    "the file has the vartype " + fixed.name() + ", but the other one was asked for; drop --vartype");
        }
        vartype = Optional.of(fixed);
    }

    void offset(Rational value) {
        offset = value;
    }

    void scale(Rational value, int line) {
        if (value.signum() <= 0) {
            throw source.error(line, "the scale must be positive, not " + value);
        }
        scale = value;
    }

    /** Skips a member that its format does not define, and says so. */
    void skipMember(JsonInput in, String name) throws IOException {
        String warning = source.path() + ": the member " + Source.quote(name) + " is unknown, and is ignored";
        if (!warnings.contains(warning)) {
            warnings.add(warning);
        }
        in.skip();
    }

    void objective(Notation.Objective objective) {
        notation = notation.withObjective(objective);
    }

    void textLabels(Set<String> labels) {
        notation = notation.withTextLabels(labels);
    }

    /** Reads the graph as one to be cut. */
    void asMaxCut() {
        fix(Sign.PLUS, "max-cut files have");
        fix(Vartype.SPIN);
        objective(Notation.Objective.CUT);
    }

    /** Reads a bare graph as one to be cut, unless the sign or the vartype says otherwise. */
    void asMaxCutByDefault(String what) {
        if (sign.orElse(Sign.PLUS) == Sign.PLUS && vartype.orElse(Vartype.SPIN) == Vartype.SPIN) {
            if (sign.isEmpty() && options.needsSign()) {
                warnings.add(
                        source.path() + " is " + what
                                + ", and is read as max-cut, H = +sum w s s; pass --format maxcut to confirm, or --sign minus for H = -sum w s s");
            }
            asMaxCut();
        }
    }

    /** Takes the sign and the vartype from comments; and the unit and the offset, where they can mean nothing else. */
    void follow(Comments comments) {
        comments.choice("sign", "minus", "plus")
                .ifPresent(plus -> fix(plus ? Sign.PLUS : Sign.MINUS, "the file states"));
        comments.choice("vartype", "spin", "binary").ifPresent(binary -> {
            fix(binary ? Vartype.BINARY : Vartype.SPIN);
            fix(Sign.PLUS, "dimod's files have");
        });
        if (comments.isNative()) {
            comments.number("offset").ifPresent(this::offset);
            comments.number("unit").ifPresent(unit -> {
                if (unit.signum() <= 0) {
                    throw source.error(comments.get("unit").orElseThrow().line(), "bad unit: it must be positive");
                }
                builder.unit(unit);
            });
        } else if (comments.get("vartype").isPresent() && comments.hasNumber("offset")) {
            comments.number("offset").ifPresent(this::offset);
        }
    }

    /** Takes the offset and the scale from the comments of a QUBO. */
    void followConstants(Comments comments) {
        if (comments.hasNumber("offset")) {
            comments.number("offset").ifPresent(this::offset);
        }
        if (comments.hasNumber("scale")) {
            scale(
                    comments.number("scale").orElseThrow(),
                    comments.get("scale").orElseThrow().line());
        }
    }

    /** Builds the instance. The hint ends the warning about a sign that nothing has stated. */
    LoadedInstance build(String signHint) {
        if (count == 0 && !hasSpins) {
            throw source.error("the file has no couplings or fields");
        }
        int[] places = lines.build().toArray();
        IntFunction<String> origin = term -> source.place(places[term]);
        dropNoise(builder, origin).ifPresent(warnings::add);
        Instance written = builder.build(origin);
        boolean binary = vartype.orElse(Vartype.SPIN) == Vartype.BINARY;
        Instance spins = binary ? BinaryVariables.toSpins(written, source, warnings::add) : written;
        // What is to be maximised is the sum as it is written.
        boolean asWritten = binary || options.maximises();
        Instance signed = sign.orElse(asWritten ? Sign.PLUS : Sign.MINUS) == Sign.PLUS ? spins.negated() : spins;
        if (sign.isEmpty() && !asWritten && options.needsSign() && !signed.isMirrorSymmetric()) {
            warnings.add(source.path()
                    + " does not state its sign, so H = -sum J s s - sum h s is assumed; pass --sign plus if it minimises +sum J s s + sum h s, as D-Wave and max-cut files do, or --sign minus to confirm"
                    + signHint);
        }
        if (source.guessedCodePage()
                && signed.graph().labels().stream()
                        .anyMatch(label -> label.chars().anyMatch(c -> c > '~'))) {
            warnings.add(source.path()
                    + " is not UTF-8, so its labels are read as Windows-1252; the energies do not depend on that");
        }
        return new LoadedInstance(rescaled(signed).withNotation(notation.withBits(binary)), warnings);
    }

    /** Sets rounding noise to 0, and returns the warning that says so. */
    static Optional<String> dropNoise(InstanceBuilder terms, IntFunction<String> origin) {
        int[] noise = terms.dropRoundingNoise();
        return noise.length == 0
                ? Optional.empty()
                : Optional.of(origin.apply(noise[0]) + ": this value"
                        + (noise.length > 1 ? " and " + (noise.length - 1) + " more are" : " is")
                        + " taken as 0: at 1e-12 of the largest or less, that is rounding noise; to keep such values, state a unit in a list with the line '# format: "
                        + Comments.NATIVE_FORMAT + " " + Comments.VERSION + "'");
    }

    private Instance rescaled(Instance instance) {
        if (offset.signum() == 0 && scale.equals(Rational.ONE)) {
            return instance;
        }
        EnergyScale own = instance.scale();
        EnergyScale wanted = new EnergyScale(
                own.unit().times(scale), own.offset().plus(offset).times(scale));
        double extreme =
                Math.abs(wanted.offset().doubleValue()) + wanted.unit().doubleValue() * (double) instance.bound();
        if (extreme > 1e300 || wanted.unit().doubleValue() < 1e-300) {
            throw source.error("the scale puts the energies out of range");
        }
        return instance.withScale(wanted);
    }

    private static String word(Sign sign) {
        return sign.name().toLowerCase(Locale.ROOT);
    }
}
